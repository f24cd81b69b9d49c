package org.stockfold.model.continuous;

import java.util.Set;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.Words;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.probability.Distribution;

/**
 * Continuous review: demands arrive as a renewal process, the position is reviewed at each of them, and shortages are
 * backordered. Replenishment orders may overlap, but do not overtake each other.
 */
public final class ContinuousModel implements InventoryModel {
    /** Counts of demands stay whole in a double. */
    private static final double MOST_DEMANDS = 1e14;

    @Override
    public String name() {
        return "continuous";
    }

    @Override
    public Set<Measure> measures(Item item) {
        return Set.of(Measure.MEAN_STOCK, Measure.FILL_RATE, Measure.PEAK_STOCK);
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        Demand.Orders demand = orders(item);
        Costs costs = item.costs();
        Distribution gaps = demand.interarrival();
        refuse(item, demand.monthlyCounts() != null, "demand.monthlyCounts", "Give rate or interarrival");
        refuse(item, item.shortage() == Item.Shortage.LOST_SALES, "shortage lostSales", "Use the model periodic");
        refuse(item, costs.lostSale() > 0, "costs.lostSale", "Shortages are backordered, so give costs.perUnitShort");
        refuse(item, costs.late() > 0, "costs.late", "Give costs.backorder, or use the model periodic");
        refuse(item, costs.running() > 0, "costs.running", "Remove it, or use the model production");
        refuse(item, costs.idle() > 0, "costs.idle", "Remove it, or use the model production");
        refuse(item, item.line() != null, "line", "Remove it, or use the model production");
        refuse(item, !item.reviewCycles().isEmpty(), "reviewCycles", "Remove them, or use the model periodic");
        refuse(item, item.batches() == Item.Batches.ONE, "batches", "Remove it, or use the model periodic");
        refuse(
                item,
                item.packSize() > 0 && !(item.packSize() == 1 && demand.size().hasWholeValues() && item.step() % 1 == 0),
                "packSize",
                "Give minOrder or step, or use the model periodic");
        for (Policy.Type type : item.policies()) {
            refuse(item, type != Policy.Type.MIN_MAX, Words.key(type) + " in policies", "List only minMax");
        }
        refuse(
                item,
                demand.rate() * (item.leadTime().mean() + item.leadTime().sd()) > MOST_DEMANDS,
                "a leadTime that spans more than " + Words.number(MOST_DEMANDS) + " customer orders",
                "Check the units of leadTime and demand");
        refuse(
                item,
                gaps != null && gaps.sd() > 30 * gaps.mean(),
                "a demand.interarrival whose sd is over 30 times its mean",
                "Give each burst as one customer order");
        return demand.rate() * demand.size().loss(0) > 0 ? new ContinuousEvaluator(item, demand, settings) : new NoDemand(item);
    }

    /** The item's demand as customer orders. A quantity per period is one order at constant gaps. */
    static Demand.Orders orders(Item item) {
        return item.demand() instanceof Demand.PerPeriod periods
                ? Demand.renewalOrders(Distribution.constant(periods.period()), periods.quantity())
                : (Demand.Orders) item.demand();
    }

    /** Refuses a policy that the model cannot run. */
    static void check(Item item, Policy policy) {
        refuse(
                item,
                policy.type() == Policy.Type.FIXED_QUANTITY || policy.type() == Policy.Type.ORDER_UP_TO,
                "a policy of type " + Words.key(policy.type()),
                "Give a minMax policy");
        refuse(item, policy.reviewCycle() > 0, "a policy with a reviewCycle", "Remove it, or use the model periodic");
    }

    private static void refuse(Item item, boolean given, String field, String fix) {
        if (given) {
            throw InvalidInputException.forItem(item.id(), field + " cannot be used with the model continuous. " + fix + ".");
        }
    }
}
