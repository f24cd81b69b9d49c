package org.stockfold.planning.internal.own;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.Demands;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;

/** The policies one step from another: its levels moved, or its review cycle or type changed. */
final class PolicyShifts {
    /** Steps in the reorder point and in the highest level. */
    private static final int[][] DIRECTIONS = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}, {-1, -1}, {1, 1}, {1, -1}, {-1, 1}};

    private static final double SAFETY_FACTOR_STEP = 0.01;

    private PolicyShifts() {}

    /** The finest change in a level that is worth trying. */
    static double step(Item item) {
        if (item.step() > 0) {
            return item.step();
        }
        Distribution quantity = Demands.quantity(item.demand());
        return quantity.hasWholeValues() || quantity.mean() <= 0 ? 1 : Decimals.roundDown125(quantity.mean() / 50);
    }

    /** Not all of them need keep the item's ordering rules. A {@code stride} of 1 gives the nearest. */
    static List<Policy> around(Item item, Policy policy, int stride) {
        List<Policy> near = new ArrayList<>();
        double step = stride * step(item);
        double low = policy.reorderPoint();
        for (int[] direction : DIRECTIONS) {
            double reorderPoint = Decimals.tidy(low + direction[0] * step);
            switch (policy.type()) {
                case NONE -> {}
                case ORDER_UP_TO ->
                    near.add(Policy.orderUpTo(policy.safetyFactor() + direction[0] * stride * SAFETY_FACTOR_STEP));
                case MAKE_TO_ORDER -> near.add(Policy.makeToOrder(Math.max(step, -reorderPoint)));
                case FIXED_QUANTITY -> {
                    double lot = policy.orderQuantity()
                            + (direction[1] - direction[0]) * (item.packSize() > 0 ? stride * item.packSize() : step);
                    if (lot > 0) {
                        near.add(Policy.fixedQuantity(reorderPoint, Decimals.tidy(lot)));
                    }
                }
                default -> {
                    double top = Decimals.tidy(policy.orderUpTo() + direction[1] * step);
                    if (top >= 0 && top > reorderPoint) {
                        near.add(withLevels(policy, reorderPoint, top));
                    }
                }
            }
        }
        near.replaceAll(each -> each.withReviewCycle(policy.reviewCycle()));
        if (stride == 1) {
            item.reviewCycles().forEach(cycle -> near.add(policy.withReviewCycle(cycle)));
            near.addAll(otherType(item, policy));
        }
        return near.stream().distinct().filter(each -> !each.equals(policy)).toList();
    }

    private static Policy withLevels(Policy policy, double reorderPoint, double top) {
        return policy.type() == Policy.Type.CAPPED
                ? Policy.capped(reorderPoint, top, policy.maxOrder())
                : Policy.minMax(reorderPoint, top);
    }

    private static List<Policy> otherType(Item item, Policy policy) {
        OrderRule rule = OrderRule.of(item, policy);
        if (item.policies().size() == 1 || !(rule.lot() > 0) || rule.top() < 0) {
            return List.of();
        }
        return Stream.of(
                        Policy.minMax(rule.reorderPoint(), rule.top()),
                        Policy.fixedQuantity(rule.reorderPoint(), OrderRule.orderable(item, rule.lot())),
                        Policy.makeToOrder(rule.lot()))
                .filter(each -> each.type() != policy.type() && item.policies().contains(each.type()))
                .map(each -> each.withReviewCycle(policy.reviewCycle()))
                .toList();
    }
}
