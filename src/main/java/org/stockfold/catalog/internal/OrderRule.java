package org.stockfold.catalog.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.support.internal.Decimals;

/**
 * What a policy orders for an item, given the item's pack, minimum order and batches. Quantities are in units.
 *
 * <p>The <em>position</em> is stock on hand, plus on order, less backorders. The <em>top</em> is the position that the
 * rule aims at, and the <em>deficit</em> is how far the position lies below the top. A review orders once the deficit
 * has reached the <em>lot</em>.
 */
public final class OrderRule {
    /** What the item and the caller's arithmetic add to a policy. A pack or least order of 0 is none. */
    private record Conditions(double pack, double leastOrder, double cap, boolean oneBatch, double tolerance) {}

    private final Conditions conditions;
    private final boolean fixed;
    private final double reorderPoint;
    private final double lot;
    private final double top;
    /** The least deficit at which a review orders; infinite if none does. */
    private final double trigger;

    private OrderRule(
            Conditions conditions, boolean orders, boolean fixed, double reorderPoint, double lot, double top) {
        this.conditions = conditions;
        this.fixed = fixed;
        this.reorderPoint = reorderPoint;
        this.lot = lot;
        this.top = top;
        trigger = orders
                ? Math.max(lot - conditions.tolerance, Math.nextUp(conditions.tolerance))
                : Double.POSITIVE_INFINITY;
    }

    /**
     * The rule as a buyer runs it: every order is raised to the minimum order, and then to whole packs. A cap is
     * rounded down to whole packs, and gives way to the least order.
     */
    public static OrderRule of(Item item, Policy policy) {
        double minimum = item.minOrder();
        double pack = item.packSize();
        boolean fixed = policy.type() == Policy.Type.FIXED_QUANTITY;
        double reorderPoint = policy.type() == Policy.Type.ORDER_UP_TO ? policy.orderUpTo() : policy.reorderPoint();
        double lot =
                fixed ? inPacks(Math.max(policy.orderQuantity(), minimum), pack) : policy.orderUpTo() - reorderPoint;
        double top = fixed ? reorderPoint + lot : policy.orderUpTo();
        double demand = item.demand() instanceof Demand.PerPeriod given
                ? given.quantity().mean()
                : item.demand().mean();
        Conditions conditions = new Conditions(
                pack,
                minimum > 0 ? inPacks(minimum, pack) : 0,
                policy.type() == Policy.Type.CAPPED
                        ? capOf(policy.maxOrder(), minimum, pack)
                        : Double.POSITIVE_INFINITY,
                item.batches() == Item.Batches.ONE,
                1e-11 * (Math.max(Math.abs(top), Math.abs(reorderPoint)) + demand));
        return new OrderRule(conditions, policy.type() != Policy.Type.NONE, fixed, reorderPoint, lot, top);
    }

    /** The least quantity from {@code units} up that meets the item's minimum order in whole packs. */
    public static double orderable(Item item, double units) {
        return orderable(units, item.minOrder(), item.packSize());
    }

    /** The same, for a caller that has a plan and no item. */
    public static double orderable(double units, double minOrder, double packSize) {
        return inPacks(Math.max(units, minOrder), packSize);
    }

    /**
     * Whether every min-max order meets the item's minimum once it is rounded up to whole packs, so that none has to
     * be raised further. The least order is the {@code lot}, S - s.
     */
    public static boolean reachesMinimum(Item item, double lot) {
        return inPacks(lot, item.packSize()) >= item.minOrder() * (1 - Decimals.ROUNDING);
    }

    /** The least multiple of {@code step}, from one step up, that is a lot which {@link #reachesMinimum}. */
    public static double leastLot(Item item, double step) {
        double pack = item.packSize();
        long steps = pack == 0
                ? Decimals.ceil(item.minOrder() / step)
                : Decimals.floor((orderable(item, 0) - pack) / step) + 1;
        return Decimals.tidy((double) Math.max(1, steps) * step);
    }

    /** The most that a capped policy orders: whole packs, and no less than the least order. */
    public static double capOf(double maxOrder, double minOrder, double pack) {
        return orderable(pack == 0 ? maxOrder : pack * (double) Decimals.floor(maxOrder / pack), minOrder, pack);
    }

    private static double inPacks(double units, double pack) {
        return pack == 0 ? units : pack * Math.max(1, Math.ceil(Decimals.snap(units / pack)));
    }

    /** The same rule for a caller whose running sums may be off by {@code tolerance} units. */
    public OrderRule withTolerance(double tolerance) {
        Conditions wider =
                new Conditions(conditions.pack, conditions.leastOrder, conditions.cap, conditions.oneBatch, tolerance);
        return new OrderRule(wider, !neverOrders(), fixed, reorderPoint, lot, top);
    }

    /**
     * Another rule for the same item and with the same tolerance, for a search that has no policy yet. A fixed lot must
     * be a quantity that can be ordered.
     */
    public OrderRule withLevels(boolean fixedQuantity, double newLot, double newTop) {
        return new OrderRule(conditions, true, fixedQuantity, newTop - newLot, newLot, newTop);
    }

    /** Whether this is the policy none, whose levels all read as 0. */
    public boolean neverOrders() {
        return trigger == Double.POSITIVE_INFINITY;
    }

    /** Whether orders are multiples of the lot, instead of filling up to the top. */
    public boolean isFixed() {
        return fixed;
    }

    /** Whether a review orders one fixed lot at most, and so may leave the position at or below the reorder point. */
    public boolean ordersOneBatch() {
        return fixed && conditions.oneBatch;
    }

    /** The position at or below which to order: s, or S for a policy that orders at every review. */
    public double reorderPoint() {
        return reorderPoint;
    }

    /** S - s, or the fixed quantity Q as it is ordered. */
    public double lot() {
        return lot;
    }

    /** The minimum order in whole packs; 0 if the item has no minimum. */
    public double leastOrder() {
        return conditions.leastOrder;
    }

    /** The most that one review orders under a capped policy; otherwise infinite. */
    public double cap() {
        return conditions.cap;
    }

    /** S, or s + Q. */
    public double top() {
        return top;
    }

    /** Quantities that differ by less than this are equal but for rounding error. */
    public double tolerance() {
        return conditions.tolerance;
    }

    /** Whether a review that finds this position orders. */
    public boolean isDue(double position) {
        return isDueAtDeficit(top - position);
    }

    /** What a review that finds this position orders; 0 if nothing. */
    public double order(double position) {
        return orderAtDeficit(top - position);
    }

    /** As {@link #isDue}, for a caller that follows the deficit. */
    public boolean isDueAtDeficit(double deficit) {
        return deficit >= trigger;
    }

    /** As {@link #order}, for a caller that follows the deficit. */
    public double orderAtDeficit(double deficit) {
        if (!isDueAtDeficit(deficit)) {
            return 0;
        }
        if (fixed) {
            return conditions.oneBatch ? lot : lot * Math.max(1, Math.floor((deficit + conditions.tolerance) / lot));
        }
        double pack = conditions.pack;
        double units = pack == 0 ? deficit : pack * Math.ceil((deficit - conditions.tolerance) / pack);
        return units < conditions.leastOrder ? conditions.leastOrder : Math.min(units, conditions.cap);
    }

    /**
     * A position that no order passes. It lies above the top where orders are rounded up.
     *
     * @param quantum a quantity of which every demand is a multiple, or 0 if there is none
     */
    public double highestPosition(double quantum) {
        if (fixed || neverOrders()) {
            return top;
        }
        return Math.max(top + overshoot(conditions.pack, quantum), reorderPoint + conditions.leastOrder);
    }

    /** How far rounding up to whole packs can lift the position above S; {@code quantum} as in {@link #highestPosition}. */
    public static double overshoot(double pack, double quantum) {
        return pack == 0 || quantum == 0 ? pack : Math.max(0, pack - Decimals.gcd(pack, quantum));
    }

    /** Rules that order alike are equal, so a search can keep its scores by rule. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderRule that
                && fixed == that.fixed
                && reorderPoint == that.reorderPoint
                && lot == that.lot
                && top == that.top
                && trigger == that.trigger
                && conditions.equals(that.conditions);
    }

    @Override
    public int hashCode() {
        // Adding 0.0 turns -0.0, which hashes differently, into 0.0.
        return 31 * Double.hashCode(lot + 0.0) + Double.hashCode(top + 0.0);
    }
}
