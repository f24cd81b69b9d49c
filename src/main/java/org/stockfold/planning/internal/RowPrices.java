package org.stockfold.planning.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A price on each row's sum of means and on its sum of variances, in money per time unit and unit of the row. */
public final class RowPrices {
    final double[] mean;
    final double[] variance;
    final double budgetMean;
    final double budgetVariance;
    final double unfilled;
    /** The sums over each pattern's rows, at the pattern's number plus one. */
    final double[] patternMean;

    final double[] patternVariance;

    RowPrices(SharedLimits limits, double[] mean, double[] variance) {
        this.mean = mean;
        this.variance = variance;
        budgetMean = limits.budgetRow < 0 ? 0 : mean[limits.budgetRow];
        budgetVariance = limits.budgetRow < 0 ? 0 : variance[limits.budgetRow];
        unfilled = limits.fillRow < 0 ? 0 : mean[limits.fillRow];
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

    static RowPrices zero(SharedLimits limits) {
        return new RowPrices(limits, new double[limits.rows.length], new double[limits.rows.length]);
    }

    boolean isZero() {
        return Arrays.stream(mean).allMatch(price -> price == 0);
    }

    RowPrices times(SharedLimits limits, IntToDoubleFunction factor) {
        double[] means = new double[mean.length];
        double[] variances = new double[mean.length];
        Arrays.setAll(means, r -> mean[r] * factor.applyAsDouble(r));
        Arrays.setAll(variances, r -> variance[r] * factor.applyAsDouble(r));
        return new RowPrices(limits, means, variances);
    }

    /** The option's cost plus the price of all that it draws. */
    double of(Option option) {
        return option.cost
                + budgetMean * option.budgetMean
                + budgetVariance * option.budgetVariance
                + unfilled * option.unfilled
                + patternMean[option.pattern + 1] * option.orderMean
                + patternVariance[option.pattern + 1] * option.orderVariance;
    }

    /** The first option of least priced cost. */
    Option cheapest(Option[] menu) {
        Option best = menu[0];
        double least = of(best);
        for (int k = 1; k < menu.length; k++) {
            double priced = of(menu[k]);
            if (priced < least) {
                least = priced;
                best = menu[k];
            }
        }
        return best;
    }

    Option[] cheapest(Option[][] menus) {
        Option[] choice = new Option[menus.length];
        Arrays.setAll(choice, i -> cheapest(menus[i]));
        return choice;
    }

    /** The sum over the items of their least priced cost. */
    double leastTotal(Option[][] menus) {
        return Arrays.stream(menus).mapToDouble(menu -> of(cheapest(menu))).sum();
    }
}
