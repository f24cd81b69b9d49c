package org.stockfold.model.periodic.internal.periods;

/** The long-run distribution of the position after a review. It depends on a policy's lot, never on its level. */
final class Spread {
    /** Element j is the probability of a position j points below the highest. */
    final double[] weights;
    /** The points by which whole packs can lift the position above the order-up-to level. */
    final int overshoot;
    /** The probability that a review orders. */
    final double orders;
    /** Of the quantity ordered at a review, in squared points. */
    final double orderVariance;

    final boolean exact;

    Spread(double[] weights, int overshoot, double orders, double orderVariance, boolean exact) {
        this.weights = weights;
        this.overshoot = overshoot;
        this.orders = orders;
        this.orderVariance = Math.max(0, orderVariance);
        this.exact = exact;
    }
}
