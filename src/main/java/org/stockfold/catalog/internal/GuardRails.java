package org.stockfold.catalog.internal;

import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;

/**
 * An item's guard rails as two bounds on a policy, in units. A bound that the item does not set is infinite.
 *
 * @param lowestReorderPoint no reorder point is below it
 * @param highestPosition no order lifts the position above it, even when it is rounded up
 */
public record GuardRails(double lowestReorderPoint, double highestPosition) {
    private static final double ROUNDING = 1e-12;

    /**
     * Cover and shelf life count at the mean demand. The last unit of the highest position is sold once that much has
     * been demanded, and spends the first lead time of that wait on its way.
     */
    public static GuardRails of(Item item) {
        Double lowest = item.minReorderPoint();
        Double stock = item.maxStock();
        Double cover = item.maxCover();
        Double life = item.shelfLife();
        double highest = stock == null ? Double.POSITIVE_INFINITY : stock;
        if (cover != null) {
            highest = Math.min(highest, cover * item.demand().mean());
        }
        if (life != null) {
            highest = Math.min(
                    highest, (life + item.leadTime().mean()) * item.demand().mean());
        }
        return new GuardRails(lowest == null ? Double.NEGATIVE_INFINITY : lowest, highest);
    }

    /** Whether there is a lowest reorder point. */
    public boolean hasFloor() {
        return lowestReorderPoint > Double.NEGATIVE_INFINITY;
    }

    /** Whether there is a highest position. */
    public boolean hasCeiling() {
        return highestPosition < Double.POSITIVE_INFINITY;
    }

    /**
     * Whether a rule keeps both bounds. {@link Policy#none()} keeps them unless it must reorder at 0 or above.
     *
     * @param quantum a quantity of which every demand is a multiple, or 0 if there is none
     */
    public boolean allow(OrderRule rule, double quantum) {
        return keepsFloor(rule) && keepsCeiling(rule, quantum);
    }

    /** Whether the rule reorders early enough. */
    public boolean keepsFloor(OrderRule rule) {
        return rule.neverOrders()
                ? lowestReorderPoint < 0
                : rule.reorderPoint() >= lowestReorderPoint - ROUNDING * Math.abs(lowestReorderPoint);
    }

    /** Whether the rule's position stays low enough; {@code quantum} is as in {@link #allow}. */
    public boolean keepsCeiling(OrderRule rule, double quantum) {
        return rule.highestPosition(quantum) <= highestPosition * (1 + ROUNDING);
    }
}
