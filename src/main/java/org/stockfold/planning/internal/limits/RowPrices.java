package org.stockfold.planning.internal.limits;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A price on each row's sum of means and on its sum of variances, in money per time unit and unit of the row. */
public final class RowPrices {
    public final double[] mean;
    public final double[] variance;
    private final SharedLimits limits;
    /** The sums over each pattern's rows, at the pattern's number plus one. */
    final double[] patternMean;

    final double[] patternVariance;

    public RowPrices(SharedLimits limits, double[] mean, double[] variance) {
        this.mean = mean;
        this.variance = variance;
        this.limits = limits;
        int[][] patterns = limits.capacity == null ? new int[0][] : limits.capacity.patterns;
        patternMean = new double[patterns.length + 1];
        patternVariance = new double[patterns.length + 1];
        for (int p = 0; p < patterns.length; p++) {
            for (int row : patterns[p]) {
                patternMean[p + 1] += mean[row];
                patternVariance[p + 1] += variance[row];
            }
        }
    }

    public static RowPrices zero(SharedLimits limits) {
        return new RowPrices(limits, new double[limits.rows.length], new double[limits.rows.length]);
    }

    public boolean isZero() {
        return Arrays.stream(mean).allMatch(price -> price == 0);
    }

    public RowPrices times(IntToDoubleFunction factor) {
        double[] means = new double[mean.length];
        double[] variances = new double[mean.length];
        Arrays.setAll(means, r -> mean[r] * factor.applyAsDouble(r));
        Arrays.setAll(variances, r -> variance[r] * factor.applyAsDouble(r));
        return new RowPrices(limits, means, variances);
    }

    /** What the item pays for one unit of each gauge. */
    double[] byGauge(ItemWeights item) {
        double[] prices = new double[limits.gauges.size()];
        for (int k = 0; k < item.rows.length; k++) {
            charge(item.rows[k], item.weights[k], prices);
        }
        return prices;
    }

    /** Adds what one row charges an item of this weight to its prices by gauge. */
    void charge(int row, double weight, double[] byGauge) {
        byGauge[limits.meanGauge[row]] += mean[row] * weight;
        if (limits.varianceGauge[row] >= 0) {
            byGauge[limits.varianceGauge[row]] += variance[row] * weight * weight;
        }
    }

    /** The option's cost plus the price of all that it draws. */
    public double of(Option option) {
        return of(option, byGauge(option.weights));
    }

    private double of(Option option, double[] byGauge) {
        double priced = option.cost;
        for (int g = 0; g < byGauge.length; g++) {
            priced += byGauge[g] * option.readings[g];
        }
        return priced + onCapacity(option);
    }

    private double onCapacity(Option option) {
        return onCapacity(option.pattern, option.orderMean, option.orderVariance);
    }

    double onCapacity(int pattern, double orderMean, double orderVariance) {
        return patternMean[pattern + 1] * orderMean + patternVariance[pattern + 1] * orderVariance;
    }

    /** The value of the load that a switch between two options of an item moves, in whichever direction. */
    public double moved(Option from, Option to) {
        int[] rows = from.weights.rows;
        double moved = 0;
        for (int k = 0; k < rows.length; k++) {
            moved += Math.abs(mean[rows[k]] * (limits.mean(to, k) - limits.mean(from, k))
                    + variance[rows[k]] * (limits.variance(to, k) - limits.variance(from, k)));
        }
        double before = onCapacity(from);
        double after = onCapacity(to);
        return moved + (from.pattern == to.pattern ? Math.abs(after - before) : after + before);
    }

    /** The first option of least priced cost. */
    public Option cheapest(Option[] menu) {
        Option best = menu[0];
        double[] byGauge = byGauge(best.weights);
        double least = of(best, byGauge);
        for (int k = 1; k < menu.length; k++) {
            double priced = of(menu[k], byGauge);
            if (priced < least) {
                least = priced;
                best = menu[k];
            }
        }
        return best;
    }

    public Option[] cheapest(Option[][] menus) {
        Option[] choice = new Option[menus.length];
        Arrays.setAll(choice, i -> cheapest(menus[i]));
        return choice;
    }

    /** The sum over the items of their least priced cost. */
    public double leastTotal(Option[][] menus) {
        return Arrays.stream(menus).mapToDouble(menu -> of(cheapest(menu))).sum();
    }
}
