package org.stockfold.model.periodic;

import java.util.Set;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.UnusedCosts;
import org.stockfold.model.periodic.internal.PeriodicTraits;
import org.stockfold.model.periodic.internal.orders.CustomerOrders;
import org.stockfold.model.periodic.internal.periods.PerPeriodEvaluators;

/** Stock that is reviewed at fixed intervals, under min-max, fixed-quantity and make-to-order policies. */
public final class PeriodicModel implements InventoryModel {
    private static final ModelTraits TRAITS = new PeriodicTraits();

    /** The model has no state. */
    public PeriodicModel() {}

    @Override
    public String name() {
        return TRAITS.name();
    }

    @Override
    public Set<Measure> measures(Item item) {
        return Set.of(
                Measure.MEAN_STOCK,
                Measure.PEAK_STOCK,
                Measure.FILL_RATE,
                Measure.ORDER_QUANTITY,
                Measure.ORDER_RATE,
                Measure.TOP_STOCK);
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return UnusedCosts.prepare(item, TRAITS, charged -> evaluator(charged, settings));
    }

    private static ItemEvaluator evaluator(Item item, ModelSettings settings) {
        return item.demand() instanceof Demand.PerPeriod demand
                ? PerPeriodEvaluators.prepare(item, demand, settings, TRAITS)
                : CustomerOrders.prepare(item, (Demand.Orders) item.demand(), settings, TRAITS);
    }
}
