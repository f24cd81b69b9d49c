package org.stockfold.analysis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/**
 * What is worth showing of a plan, so that the terminal and the report pick the same things.
 *
 * @param solved whether the policies were chosen, as against those in use
 */
public record PlanDigest(Plan plan, boolean solved) {
    /** An item without demand has nothing to miss. */
    public static boolean missesTarget(ItemPlan item) {
        return item.demandMean() > 0 && shortfall(item) > 0;
    }

    private static double shortfall(ItemPlan item) {
        return item.performance().service().shortfall(item.targets());
    }

    /** Whether shadow prices and the gap have a meaning. */
    public boolean isPriced() {
        return solved && plan.status() == Plan.Status.FEASIBLE;
    }

    public boolean hasStockValue() {
        return plan.items().stream().anyMatch(item -> item.unitCost() > 0);
    }

    public boolean hasFillRate() {
        return plan.items().stream()
                .anyMatch(item -> item.performance().service().fillRate() != null);
    }

    /** Null unless policies were chosen and some item has one in use. */
    public @Nullable Saving saving() {
        return solved ? Saving.of(plan) : null;
    }

    /** Up to {@code most} limits, in the plan's order. Of a calendar's many slots, those that are broken or dearest. */
    public List<LimitUse> tightestLimits(int most) {
        Set<LimitUse> shown = plan.limits().stream()
                .sorted(Comparator.comparing((LimitUse use) -> use.kind() == LimitUse.Kind.CAPACITY)
                        .thenComparing(LimitUse::isKept)
                        .thenComparingDouble(use -> -use.price()))
                .limit(most)
                .collect(Collectors.toSet());
        return plan.limits().stream().filter(shown::contains).toList();
    }

    /** The items that fall short of a target of their own, the largest miss first. */
    public List<ItemPlan> missingTargets() {
        return plan.items().stream()
                .filter(PlanDigest::missesTarget)
                .sorted(Comparator.comparingDouble((ItemPlan item) -> -shortfall(item))
                        .thenComparing(ItemPlan::id))
                .toList();
    }

    /** The items, the dearest first. */
    public List<ItemPlan> byCost() {
        return plan.items().stream()
                .sorted(Comparator.comparingDouble(
                                (ItemPlan item) -> -item.performance().cost())
                        .thenComparing(ItemPlan::id))
                .toList();
    }
}
