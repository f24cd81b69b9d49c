package org.stockfold.model.continuous;

import java.util.Set;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.continuous.internal.ContinuousTraits;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.NoDemand;
import org.stockfold.model.internal.UnusedCosts;
import org.stockfold.probability.Distribution;

/**
 * Continuous review: demands arrive as a renewal process, the position is reviewed at each of them, and shortages are
 * backordered. Replenishment orders may overlap, but do not overtake each other.
 */
public final class ContinuousModel implements InventoryModel {
    private static final ModelTraits TRAITS = new ContinuousTraits();

    @Override
    public String name() {
        return TRAITS.name();
    }

    @Override
    public Set<Measure> measures(Item item) {
        return Set.of(Measure.MEAN_STOCK, Measure.FILL_RATE, Measure.PEAK_STOCK, Measure.ORDER_RATE, Measure.TOP_STOCK);
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return UnusedCosts.prepare(item, TRAITS, charged -> evaluator(charged, settings));
    }

    private static ItemEvaluator evaluator(Item item, ModelSettings settings) {
        Demand.Orders demand = orders(item);
        ContinuousChecks.check(item, demand, TRAITS);
        return demand.rate() * demand.size().loss(0) > 0
                ? new ContinuousEvaluator(item, demand, settings)
                : new NoDemand(item, TRAITS, policy -> ContinuousChecks.check(item, policy));
    }

    /** The item's demand as customer orders. A quantity per period is one order at constant gaps. */
    static Demand.Orders orders(Item item) {
        return item.demand() instanceof Demand.PerPeriod periods
                ? Demand.renewalOrders(Distribution.constant(periods.period()), periods.quantity())
                : (Demand.Orders) item.demand();
    }
}
