package org.stockfold.model.continuous;

import java.util.function.DoubleUnaryOperator;
import org.stockfold.support.internal.Decimals;

/**
 * Where the position lies below its highest value, S or s + Q. That depends on the span alone, so one of these scores
 * every level of the policy.
 *
 * @param span S - s, or Q
 * @param demands the mean number of demands from one replenishment order to the next
 * @param held the depth in the long run
 * @param afterOrder the depth just after an order
 */
record Positions(double span, double demands, Depths held, Depths afterOrder) {
    /** A cycle starts at S, and the renewal function counts its demands down to each depth. */
    static Positions minMax(Sizes sizes, double span) {
        double deepest = sizes.depth(span);
        Depths held = sizes.resolves(span)
                ? Depths.atoms(sizes.unit(), (int) (deepest / sizes.unit()) + 1, sizes::demands)
                : Depths.cells(deepest, sizes.cells(deepest), sizes::demands);
        return new Positions(span, sizes.demands(deepest), held, Depths.TOP);
    }

    /**
     * The position is uniform over the levels that it can reach from s + Q. A demand of size D causes an order with
     * probability min(D, Q) / Q, which ends at depth u with density P(D &gt; u) / Q.
     */
    static Positions fixedQuantity(Sizes sizes, double quantity) {
        double spacing = sizes.isExact() ? Decimals.gcd(sizes.divisor(), quantity) : 0;
        DoubleUnaryOperator uniform = depth -> Math.max(spacing, depth + spacing / 2);
        DoubleUnaryOperator ordered = depth -> sizes.meanUpTo(uniform.applyAsDouble(depth));
        double landing = Math.min(quantity, sizes.positive().top());
        double demands = quantity / sizes.meanUpTo(quantity);
        return quantity < spacing * Sizes.POINTS
                ? new Positions(
                        quantity,
                        demands,
                        Depths.atoms(spacing, (int) Math.round(quantity / spacing), uniform),
                        Depths.atoms(spacing, (int) Math.round(landing / spacing), ordered))
                : new Positions(
                        quantity,
                        demands,
                        Depths.cells(quantity - spacing / 2, Depths.USUAL_CELLS, uniform),
                        Depths.cells(landing - spacing / 2, Depths.USUAL_CELLS, ordered));
    }

    /** The long-run mean of a function of the position. */
    double mean(Curve curve, double top) {
        return held.mean(curve, top);
    }
}
