package org.stockfold.planning.internal.limits;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The cost of a set of options, and its sums in each row. */
public final class Load {
    public final double[] mean;
    public final double[] variance;
    public double cost;
    private final SharedLimits limits;

    public Load(SharedLimits limits) {
        this.limits = limits;
        mean = new double[limits.rows.length];
        variance = new double[limits.rows.length];
    }

    public static Load of(SharedLimits limits, Option[] choice) {
        Load load = new Load(limits);
        for (Option option : choice) {
            load.add(option, 1);
        }
        return load;
    }

    public void add(Option option, double weight) {
        cost += weight * option.cost;
        int[] own = option.weights.rows;
        for (int k = 0; k < own.length; k++) {
            mean[own[k]] += weight * limits.mean(option, k);
            variance[own[k]] += weight * limits.variance(option, k);
        }
        for (int row : limits.capacityRows(option)) {
            mean[row] += weight * option.orderMean;
            variance[row] += weight * option.orderVariance;
        }
    }

    public void add(Load other, double weight) {
        cost += weight * other.cost;
        for (int r = 0; r < mean.length; r++) {
            mean[r] += weight * other.mean[r];
            variance[r] += weight * other.variance[r];
        }
    }

    public void replace(Option leaving, Option entering) {
        add(leaving, -1);
        add(entering, 1);
    }

    public void clear() {
        cost = 0;
        Arrays.fill(mean, 0);
        Arrays.fill(variance, 0);
    }

    public double used(int row) {
        return limits.rows[row].used(mean[row], variance[row]);
    }

    /** What is left of a row, negative if it is broken. Stricter than the score, which has the last word. */
    public double slack(int row) {
        return limits.rows[row].amount() * (1 + Row.ROUNDING / 2) - used(row);
    }

    public boolean keepsAll() {
        return IntStream.range(0, mean.length).allMatch(row -> slack(row) >= 0);
    }

    /** The sum of each row's excess times its weight. */
    public double excess(double[] weights) {
        double sum = 0;
        for (int r = 0; r < mean.length; r++) {
            sum += weights[r] * Math.max(0, -slack(r));
        }
        return sum;
    }
}
