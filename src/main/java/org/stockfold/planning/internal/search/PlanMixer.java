package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The master problem of the cutting-plane method, in its Dantzig-Wolfe form: the cheapest weighted mean of whole plans,
 * where each row's excess may be bought at a ceiling price. Its dual values are the next prices to try.
 *
 * <p>A revised simplex that keeps its basis as plans are added; a library solver would start afresh each time.
 */
final class PlanMixer {
    private static final double PIVOT = 1e-11;

    /** The price of one unit of each row's excess. The caller may raise it between solves. */
    final double[] ceiling;

    private final int rows;
    /** Each row's slack, then each row's excess, then the plans. The last element of a column sums the weights. */
    private final List<double[]> columns = new ArrayList<>();

    private final List<Double> planCosts = new ArrayList<>();
    private final int[] basis;
    private final double[][] inverse;
    private final double[] duals;

    PlanMixer(double[] ceiling) {
        this.ceiling = ceiling;
        rows = ceiling.length;
        basis = new int[rows + 1];
        inverse = new double[rows + 1][rows + 1];
        duals = new double[rows + 1];
        for (int j = 0; j < 2 * rows; j++) {
            double[] column = new double[rows + 1];
            column[j % rows] = j < rows ? 1 : -1;
            columns.add(column);
        }
    }

    /** Adds a plan by its cost and by how much it passes each row. */
    void add(double cost, double[] excess) {
        double[] column = Arrays.copyOf(excess, rows + 1);
        column[rows] = 1;
        columns.add(column);
        planCosts.add(cost);
        if (planCosts.size() == 1) {
            for (int r = 0; r < rows; r++) {
                double sign = excess[r] > 0 ? -1 : 1;
                basis[r] = excess[r] > 0 ? rows + r : r;
                inverse[r][r] = sign;
                inverse[r][rows] = -sign * excess[r];
            }
            basis[rows] = 2 * rows;
            inverse[rows][rows] = 1;
        }
    }

    /** Returns the least cost, excess included. */
    double solve() {
        for (int pivots = 0; ; pivots++) {
            int entering = entering();
            if (entering < 0 || pivots > 50 + 10 * rows || !pivot(entering)) {
                return duals[rows];
            }
        }
    }

    double price(int row) {
        return Math.min(ceiling[row], Math.max(0, -duals[row]));
    }

    /** The weight of each plan in the mean, by the order in which they were added. Most are left out as 0. */
    Map<Integer, Double> weights() {
        Map<Integer, Double> weights = new TreeMap<>();
        for (int b = 0; b <= rows; b++) {
            if (basis[b] >= 2 * rows && inverse[b][rows] > 0) {
                weights.put(basis[b] - 2 * rows, inverse[b][rows]);
            }
        }
        return weights.isEmpty() ? Map.of(planCosts.size() - 1, 1.0) : weights;
    }

    private double cost(int column) {
        if (column < 2 * rows) {
            return column < rows ? 0 : ceiling[column - rows];
        }
        return planCosts.get(column - 2 * rows);
    }

    private int entering() {
        Arrays.fill(duals, 0);
        boolean[] basic = new boolean[columns.size()];
        for (int b = 0; b <= rows; b++) {
            basic[basis[b]] = true;
            double cost = cost(basis[b]);
            for (int r = 0; r <= rows; r++) {
                duals[r] += cost * inverse[b][r];
            }
        }
        int entering = -1;
        double least = 0;
        for (int j = 0; j < basic.length; j++) {
            double[] column = columns.get(j);
            double reduced = cost(j);
            double size = Math.abs(reduced);
            for (int r = 0; r <= rows; r++) {
                reduced -= duals[r] * column[r];
                size += Math.abs(duals[r] * column[r]);
            }
            if (!basic[j] && reduced < least && reduced < -1e-13 * size) {
                least = reduced;
                entering = j;
            }
        }
        return entering;
    }

    private boolean pivot(int entering) {
        double[] column = columns.get(entering);
        double[] direction = new double[rows + 1];
        double size = 0;
        for (int b = 0; b <= rows; b++) {
            for (int r = 0; r <= rows; r++) {
                direction[b] += inverse[b][r] * column[r];
                size = Math.max(size, Math.abs(inverse[b][r] * column[r]));
            }
        }
        // An entry is measured against the whole column, since its own terms may be nothing but rounding error.
        int leaving = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int b = 0; b <= rows; b++) {
            double ratio = Math.max(0, inverse[b][rows]) / direction[b];
            if (direction[b] > PIVOT * size && (ratio < step || (ratio == step && direction[b] > direction[leaving]))) {
                step = ratio;
                leaving = b;
            }
        }
        if (leaving < 0) {
            return false;
        }
        for (int r = 0; r <= rows; r++) {
            inverse[leaving][r] /= direction[leaving];
        }
        for (int b = 0; b <= rows; b++) {
            for (int r = 0; b != leaving && r <= rows; r++) {
                inverse[b][r] -= direction[b] * inverse[leaving][r];
            }
        }
        basis[leaving] = entering;
        return true;
    }
}
