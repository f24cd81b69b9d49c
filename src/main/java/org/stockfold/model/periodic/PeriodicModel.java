package org.stockfold.model.periodic;

import java.util.Set;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.UnusedCosts;
import org.stockfold.model.periodic.internal.periods.PerPeriodEvaluators;

/** Stock that is reviewed at fixed intervals, under min-max, fixed-quantity and make-to-order policies. */
public final class PeriodicModel implements InventoryModel {
    /** The model has no state. */
    public PeriodicModel() {}

    @Override
    public String name() {
        return "periodic";
    }

    @Override
    public Set<Measure> measures(Item item) {
        return Set.of(Measure.MEAN_STOCK, Measure.PEAK_STOCK, Measure.FILL_RATE, Measure.ORDER_QUANTITY);
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return UnusedCosts.prepare(item, item.shortage(), charged -> evaluator(charged, settings));
    }

    private static ItemEvaluator evaluator(Item item, ModelSettings settings) {
        return item.demand() instanceof Demand.PerPeriod demand
                ? PerPeriodEvaluators.prepare(item, demand, settings)
                : OrdersEvaluators.prepare(item, settings);
    }
}
