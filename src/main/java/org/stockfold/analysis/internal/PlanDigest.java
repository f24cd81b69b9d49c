package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Policy;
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

    /** Whether a rule aims at no stock: it never orders, or orders only what is owed. */
    public static boolean isUnstocked(Policy policy) {
        return policy.topStock() == 0;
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

    /**
     * The limits that have no groups, in the plan's order. Of a calendar's many slots, only up to {@code most} that are
     * broken or dearest.
     */
    public List<LimitUse> singleLimits(int most) {
        Set<LimitUse> reviews = plan.limits().stream()
                .filter(use -> use.kind() == LimitUse.Kind.CAPACITY)
                .sorted(Comparator.comparing(LimitUse::isKept).thenComparingDouble(use -> -use.price()))
                .limit(most)
                .collect(Collectors.toSet());
        return plan.limits().stream()
                .filter(use -> use.kind() == LimitUse.Kind.CAPACITY ? reviews.contains(use) : use.group() == null)
                .toList();
    }

    /** The rows of each limit that has groups: those that are broken, then the dearest, then the fullest. */
    public List<List<LimitUse>> groupedLimits() {
        Map<String, List<LimitUse>> byName = new LinkedHashMap<>();
        plan.limits().stream()
                .filter(use -> use.group() != null)
                .forEach(use -> byName.computeIfAbsent(use.name(), name -> new ArrayList<>())
                        .add(use));
        Comparator<LimitUse> tightest = Comparator.comparing(LimitUse::isKept)
                .thenComparingDouble(use -> isPriced() ? -use.price() : 0)
                .thenComparingDouble(use -> -excess(use, use.used()));
        return byName.values().stream()
                .map(rows -> rows.stream().sorted(tightest).toList())
                .toList();
    }

    /** How far a value lies past a limit: in points for a fill rate, and otherwise as a share of the limit. */
    public static double excess(LimitUse use, double value) {
        return use.isFillRate()
                ? use.limit() - value
                : (value - use.limit()) / Math.max(Double.MIN_NORMAL, use.limit());
    }

    /** Null unless the items' unit costs make it another figure than the fill rate by units. */
    public @Nullable Double fillRateByValue() {
        return plan.items().stream().map(ItemPlan::unitCost).distinct().limit(2).count() > 1
                ? plan.fillRateByValue()
                : null;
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
