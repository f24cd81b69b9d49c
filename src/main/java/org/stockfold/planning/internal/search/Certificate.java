package org.stockfold.planning.internal.search;

import java.util.Arrays;
import org.stockfold.planning.internal.limits.Row;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * Prices at which every model was asked for its best policy, with the sum of those least priced costs. It bounds the
 * cost of every plan that keeps the limits, whatever their amounts.
 */
public record Certificate(RowPrices prices, double leastTotal) {
    /**
     * A lower bound for the plans whose pooled standard deviations lie between {@code low} and {@code high}.
     *
     * <p>Such a plan has M + z sqrt(V) &le; amount in each row, so its cost is at least {@code leastTotal} plus, for
     * each row, p (z sqrt(V) - amount) - q V, with p and q the prices on M and V. That is concave in V, so it is least
     * at one end of the range: the chord.
     */
    public double bound(SharedLimits limits, double[] low, double[] high) {
        double bound = leastTotal;
        for (int r = 0; r < low.length; r++) {
            Row row = limits.rows[r];
            bound += Math.min(margin(row, r, low[r]), margin(row, r, high[r]))
                    - prices.mean[r] * row.amount() * (1 + Row.ROUNDING);
        }
        return bound;
    }

    /** A lower bound for every plan that keeps the limits and has at least these standard deviations. */
    public double bound(SharedLimits limits, double[] low) {
        return bound(limits, low, widest(limits, low));
    }

    /** No plan that keeps a row has a larger standard deviation in it, since no mean is negative. */
    public static double[] widest(SharedLimits limits, double[] low) {
        double[] high = new double[low.length];
        Arrays.setAll(
                high,
                r -> limits.rows[r].isPooled()
                        ? Math.max(low[r], limits.rows[r].amount() * (1 + Row.ROUNDING) / limits.rows[r].z())
                        : 0);
        return high;
    }

    private double margin(Row row, int index, double sd) {
        return prices.mean[index] * row.z() * sd - prices.variance[index] * sd * sd;
    }
}
