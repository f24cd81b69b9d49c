package org.stockfold.planning.internal.search;

import java.util.Arrays;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Row;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/** For each pooled row, a straight line {@code intercept + slope * V} in place of z times the root of the variance V. */
record RootLines(double[] intercept, double[] slope) {
    /** The chords between two standard deviations for each row. Between them a chord lies below the root. */
    static RootLines chords(SharedLimits limits, double[] low, double[] high) {
        double[] intercept = new double[low.length];
        double[] slope = new double[low.length];
        for (int r = 0; r < low.length; r++) {
            if (limits.rows[r].isPooled() && high[r] > 0) {
                slope[r] = limits.rows[r].z() / (low[r] + high[r]);
                intercept[r] = slope[r] * low[r] * high[r];
            }
        }
        return new RootLines(intercept, slope);
    }

    /** The tangents at these variances. They lie above the root: good for finding plans, never for a bound. */
    static RootLines tangents(SharedLimits limits, Scales scales, double[] variance) {
        double[] sd = new double[variance.length];
        Arrays.setAll(sd, r -> Math.max(Math.sqrt(Math.max(0, variance[r])), 1e-6 * scales.rows()[r]));
        return chords(limits, sd, sd);
    }

    RowPrices prices(SharedLimits limits, double[] mean) {
        double[] variance = new double[mean.length];
        Arrays.setAll(variance, r -> mean[r] * slope[r]);
        return new RowPrices(limits, mean, variance);
    }

    /** By how much a load passes a row's amount when the line stands for the root. */
    double excess(SharedLimits limits, Load load, int row) {
        return load.mean[row]
                + intercept[row]
                + slope[row] * load.variance[row]
                - limits.rows[row].amount() * (1 + Row.ROUNDING);
    }
}
