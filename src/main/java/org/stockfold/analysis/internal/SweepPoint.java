package org.stockfold.analysis.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;

/**
 * What a sweep keeps of one plan.
 *
 * @param value of the swept limit
 * @param used the tightest value that the plan would still keep
 * @param meanUsed the same, were the load spread over all of a limit's reviews or groups
 * @param price the cost per time unit saved by easing the limit by 1, at the margin
 * @param items empty unless the catalogue is small
 */
public record SweepPoint(
        double value,
        Plan.Status status,
        double cost,
        Map<CostPart, Double> parts,
        double halfWidth,
        Method method,
        @Nullable Double gap,
        double used,
        double meanUsed,
        double price,
        double stockValue,
        @Nullable Double fillRate,
        List<ItemPlan> items) {
    /** The most items whose rules are followed along a sweep; a chart tells no more lines apart. */
    static final int MOST_ITEMS = 8;

    static SweepPoint of(Plan plan, SweptLimit limit, double value) {
        Map<CostPart, Double> parts = new TreeMap<>();
        for (CostPart part : CostPart.values()) {
            parts.put(part, part.of(plan.items()));
        }
        SweptLimit.Use use = limit.use(plan, value);
        return new SweepPoint(
                value,
                plan.status(),
                plan.cost(),
                parts,
                plan.halfWidth(),
                plan.method(),
                plan.gap(),
                use.tightest(),
                use.mean(),
                use.price(),
                plan.stockValue(),
                new PlanDigest(plan, true).hasFillRate() ? plan.fillRate() : null,
                plan.items().size() <= MOST_ITEMS ? plan.items() : List.of());
    }

    /** The same plan under another value that it keeps. */
    SweepPoint at(double other) {
        return new SweepPoint(
                other, status, cost, parts, halfWidth, method, gap, used, meanUsed, price, stockValue, fillRate, items);
    }

    public boolean hasPlan() {
        return status == Plan.Status.FEASIBLE;
    }

    public double part(CostPart part) {
        return parts.getOrDefault(part, 0.0);
    }
}
