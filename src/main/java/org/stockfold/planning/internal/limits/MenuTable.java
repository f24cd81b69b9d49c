package org.stockfold.planning.internal.limits;

import java.util.Arrays;

/**
 * The figures of all menus side by side in flat arrays. Pricing a large catalogue dozens of times is limited by memory,
 * and reading these in order is several times faster than visiting each option.
 */
public final class MenuTable {
    private final SharedLimits limits;
    private final int gauges;
    /** By item, its first option and its first row; one more entry marks the end. */
    private final int[] firstOption;

    private final int[] firstRow;
    private final int[] rows;
    private final double[] weights;
    private final double[] costs;
    /** By gauge and option. */
    private final double[][] readings;
    /** By option, and empty without a capacity. */
    private final int[] patterns;

    private final double[] orderMeans;
    private final double[] orderVariances;

    public MenuTable(SharedLimits limits, Option[][] menus) {
        this.limits = limits;
        gauges = limits.gauges.size();
        firstOption = new int[menus.length + 1];
        firstRow = new int[menus.length + 1];
        for (int i = 0; i < menus.length; i++) {
            firstOption[i + 1] = firstOption[i] + menus[i].length;
            firstRow[i + 1] = firstRow[i] + menus[i][0].weights.rows.length;
        }
        rows = new int[firstRow[menus.length]];
        weights = new double[rows.length];
        costs = new double[firstOption[menus.length]];
        readings = new double[gauges][costs.length];
        patterns = new int[limits.capacity == null ? 0 : costs.length];
        orderMeans = new double[patterns.length];
        orderVariances = new double[patterns.length];
        for (int i = 0, j = 0; i < menus.length; i++) {
            ItemWeights own = menus[i][0].weights;
            System.arraycopy(own.rows, 0, rows, firstRow[i], own.rows.length);
            System.arraycopy(own.weights, 0, weights, firstRow[i], own.rows.length);
            for (Option option : menus[i]) {
                put(j++, option);
            }
        }
    }

    private void put(int index, Option option) {
        costs[index] = option.cost;
        for (int g = 0; g < gauges; g++) {
            readings[g][index] = option.readings[g];
        }
        if (patterns.length > 0) {
            patterns[index] = option.pattern;
            orderMeans[index] = option.orderMean;
            orderVariances[index] = option.orderVariance;
        }
    }

    /** The load of {@link RowPrices#cheapest(Option[][])}. */
    public Load cheapest(RowPrices prices) {
        Load load = new Load(limits);
        double[] byGauge = new double[gauges];
        for (int i = 0; i + 1 < firstOption.length; i++) {
            Arrays.fill(byGauge, 0);
            for (int k = firstRow[i]; k < firstRow[i + 1]; k++) {
                prices.charge(rows[k], weights[k], byGauge);
            }
            int best = firstOption[i];
            double least = Double.POSITIVE_INFINITY;
            for (int j = best; j < firstOption[i + 1]; j++) {
                double priced = costs[j];
                for (int g = 0; g < gauges; g++) {
                    priced += byGauge[g] * readings[g][j];
                }
                if (patterns.length > 0) {
                    priced += prices.onCapacity(patterns[j], orderMeans[j], orderVariances[j]);
                }
                if (priced < least) {
                    least = priced;
                    best = j;
                }
            }
            add(load, i, best);
        }
        return load;
    }

    private void add(Load load, int item, int option) {
        load.cost += costs[option];
        for (int k = firstRow[item]; k < firstRow[item + 1]; k++) {
            int row = rows[k];
            load.mean[row] += weights[k] * readings[limits.meanGauge[row]][option];
            if (limits.varianceGauge[row] >= 0) {
                load.variance[row] += weights[k] * weights[k] * readings[limits.varianceGauge[row]][option];
            }
        }
        if (limits.capacity != null && patterns[option] >= 0) {
            for (int row : limits.capacity.patterns[patterns[option]]) {
                load.mean[row] += orderMeans[option];
                load.variance[row] += orderVariances[option];
            }
        }
    }
}
