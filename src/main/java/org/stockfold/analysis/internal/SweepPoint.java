package org.stockfold.analysis.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/**
 * What a sweep keeps of one plan.
 *
 * @param value of the swept limit
 * @param used the tightest value that the plan would still keep
 * @param meanUsed the same, were a capacity's load spread over all its reviews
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

    static SweepPoint of(Plan plan, LimitUse.Kind kind, double value) {
        Map<CostPart, Double> parts = new TreeMap<>();
        for (CostPart part : CostPart.values()) {
            parts.put(part, part.of(plan.items()));
        }
        double most = 0;
        double used = 0;
        double shares = 0;
        double price = 0;
        for (LimitUse use : plan.limits()) {
            // A row's share of the swept value; only a capacity's can differ from 1.
            double share = value > 0 ? use.limit() / value : 1;
            if (use.kind() == kind && share > 0) {
                most = Math.max(most, use.used() / share);
                used += use.used();
                shares += share;
                price += use.price() * share;
            }
        }

        return new SweepPoint(
                value,
                plan.status(),
                plan.cost(),
                parts,
                plan.halfWidth(),
                plan.method(),
                plan.gap(),
                most,
                shares > 0 ? used / shares : 0,
                price,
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
