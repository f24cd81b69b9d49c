package org.stockfold.planning.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.support.internal.SparseCholesky;

/**
 * Solves the linear programme in which every item mixes its options, for hundreds or thousands of rows. Cutting planes
 * need more steps the more rows there are; this needs a few dozen however many there are.
 *
 * <p>It minimizes c·x + u·e subject to A x + w - e = b, where each item's shares x sum to 1, w is a row's slack, and e
 * its excess, which is bought at the ceiling price u. The prices p lie between 0 and u, and s is an option's priced cost
 * above its item's level. Mehrotra's predictor-corrector method drives x s, w p and e (u - p) to 0 together. The items
 * drop out of each Newton step, which leaves one sparse system in the prices.
 */
final class InteriorPoint {
    private static final int MOST_STEPS = 150;
    private static final double TOLERANCE = 1e-9;
    /** How far a step goes towards the nearest bound. */
    private static final double REACH = 0.995;

    /** One item: its rows, and for each option its cost and, row by row, its draw. */
    static final class Block {
        final int[] rows;
        final double[] cost;
        final double[][] draws;
        /** The solution: the share of each option. */
        final double[] x;

        private final double[] s;
        private final double[] dx;
        private final double[] ds;
        /** The mean draw on each row, with the options weighted by x / s. */
        private final double[] centre;

        Block(int[] rows, double[] cost, double[][] draws) {
            this.rows = rows;
            this.cost = cost;
            this.draws = draws;
            x = new double[cost.length];
            s = new double[cost.length];
            dx = new double[cost.length];
            ds = new double[cost.length];
            centre = new double[rows.length];
        }
    }

    private final List<Block> blocks;
    private final double[] b;
    private final double[] p;
    /** u - p, kept apart because p may be within rounding of u. */
    private final double[] q;

    private final double[] w;
    private final double[] e;
    private final double[] dp;
    private final double[] dw;
    private final double[] de;
    private final double[] residual;
    /** Each row's place in the system: narrow rows first. */
    private final int[] place;

    private final SparseCholesky system;
    private final long pairs;

    /** The total cost and every amount should be of the order of 1. */
    InteriorPoint(List<Block> blocks, double[] amounts, double[] ceilings, double[] start) {
        this.blocks = blocks;
        b = amounts;
        int rows = b.length;
        p = new double[rows];
        q = new double[rows];
        w = new double[rows];
        e = new double[rows];
        dp = new double[rows];
        dw = new double[rows];
        de = new double[rows];
        residual = new double[rows];
        int[] members = new int[rows];
        blocks.forEach(block -> Arrays.stream(block.rows).forEach(r -> members[r]++));
        place = new int[rows];
        int next = 0;
        for (int r : IntStream.range(0, rows)
                .boxed()
                .sorted(Comparator.comparingInt(r -> members[r]))
                .toList()) {
            place[r] = next++;
            double ceiling = Math.max(1e-14, ceilings[r]);
            p[r] = Math.min(ceiling / 2, Math.max(start[r], 0.01 * (members[r] + 1) / blocks.size()));
            q[r] = ceiling - p[r];
        }
        system = new SparseCholesky(
                rows,
                () -> blocks.stream()
                        .map(block ->
                                Arrays.stream(block.rows).map(r -> place[r]).toArray())
                        .iterator());
        pairs = 2L * rows + blocks.stream().mapToLong(block -> block.x.length).sum();
        start();
    }

    private void start() {
        double margin = (1 + Arrays.stream(p).sum()) / blocks.size();
        for (Block block : blocks) {
            for (int j = 0; j < block.x.length; j++) {
                block.s[j] = block.cost[j];
                for (int k = 0; k < block.rows.length; k++) {
                    block.s[j] += p[block.rows[k]] * block.draws[k][j];
                }
            }
            double least = Arrays.stream(block.s).min().orElseThrow();
            Arrays.setAll(block.s, j -> block.s[j] - least + margin);
            double sum = Arrays.stream(block.s).map(each -> 1 / each).sum();
            Arrays.setAll(block.x, j -> 1 / (block.s[j] * sum));
        }
        Arrays.setAll(w, r -> margin / p[r]);
        Arrays.setAll(e, r -> margin / q[r]);
    }

    /** Returns the prices; a row that is left slack has none. The shares are then in the blocks. */
    double[] solve() {
        for (int step = 0; step < MOST_STEPS; step++) {
            double gap = gap(0, 0);
            if (isSolved(gap)) {
                break;
            }
            factor();
            direction(0, false);
            double centring = Math.pow(gap(primalStep(), dualStep()) / gap, 3);
            direction(Math.min(1, centring) * gap / (double) pairs, true);
            if (!Arrays.stream(dp).allMatch(Double::isFinite)) {
                break;
            }
            move(REACH * primalStep(), REACH * dualStep());
        }
        return IntStream.range(0, p.length)
                .mapToDouble(r -> p[r] < 1e-3 * w[r] && p[r] < 1e-7 ? 0 : p[r])
                .toArray();
    }

    /** Also brings the residuals up to date. */
    private boolean isSolved(double gap) {
        Arrays.setAll(residual, r -> b[r] - w[r] + e[r]);
        double value = 0;
        for (Block block : blocks) {
            for (int j = 0; j < block.x.length; j++) {
                value += block.cost[j] * block.x[j];
                for (int k = 0; k < block.rows.length; k++) {
                    residual[block.rows[k]] -= block.draws[k][j] * block.x[j];
                }
            }
        }
        double worst = 0;
        for (int r = 0; r < b.length; r++) {
            value += p[r] * e[r];
            worst = Math.max(worst, Math.abs(residual[r]) / (1 + Math.abs(b[r]) + e[r]));
        }
        double enough = TOLERANCE * (1e-6 + Math.abs(value));
        return gap <= enough && (worst <= 1e-8 || gap <= 1e-6 * enough);
    }

    private void factor() {
        system.clear();
        for (int r = 0; r < b.length; r++) {
            system.add(place[r], place[r], w[r] / p[r] + e[r] / q[r]);
        }
        for (Block block : blocks) {
            // The direction is not needed any more, so its room holds the weights.
            double[] weight = block.dx;
            double total = 0;
            int heaviest = 0;
            for (int j = 0; j < weight.length; j++) {
                weight[j] = block.x[j] / block.s[j];
                total += weight[j];
                heaviest = weight[j] > weight[heaviest] ? j : heaviest;
            }
            for (int k = 0; k < block.rows.length; k++) {
                double[] draws = block.draws[k];
                double above = 0;
                for (int j = 0; j < weight.length; j++) {
                    above += weight[j] * (draws[j] - draws[heaviest]);
                }
                block.centre[k] = draws[heaviest] + above / total;
                for (int l = 0; l <= k; l++) {
                    double sum = 0;
                    for (int j = 0; j < weight.length; j++) {
                        sum += weight[j] * (draws[j] - block.centre[k]) * (block.draws[l][j] - block.centre[l]);
                    }
                    system.add(place[block.rows[k]], place[block.rows[l]], sum);
                }
            }
        }
        system.factor();
    }

    /** The Newton step towards products of {@code target}; a corrector allows for the second-order terms of the last. */
    private void direction(double target, boolean corrector) {
        double[] side = new double[b.length];
        for (int r = 0; r < b.length; r++) {
            dw[r] = (target - (corrector ? dw[r] * dp[r] : 0)) / p[r] - w[r];
            de[r] = (target + (corrector ? de[r] * dp[r] : 0)) / q[r] - e[r];
            side[place[r]] = dw[r] - de[r] - residual[r];
        }
        for (Block block : blocks) {
            for (int j = 0; j < block.x.length; j++) {
                block.dx[j] = (target - (corrector ? block.dx[j] * block.ds[j] : 0)) / block.s[j] - block.x[j];
                for (int k = 0; k < block.rows.length; k++) {
                    side[place[block.rows[k]]] += (block.draws[k][j] - block.centre[k]) * block.dx[j];
                }
            }
        }
        system.solve(side);
        for (int r = 0; r < b.length; r++) {
            dp[r] = side[place[r]];
            dw[r] -= w[r] / p[r] * dp[r];
            de[r] += e[r] / q[r] * dp[r];
        }
        blocks.forEach(this::follow);
    }

    /** Completes an item's direction, once that of the prices is known. */
    private void follow(Block block) {
        double wanted = 0;
        double total = 0;
        for (int j = 0; j < block.x.length; j++) {
            wanted += block.dx[j];
            total += block.x[j] / block.s[j];
        }
        int largest = 0;
        double sum = 0;
        for (int j = 0; j < block.x.length; j++) {
            block.ds[j] = wanted / total;
            for (int k = 0; k < block.rows.length; k++) {
                block.ds[j] += (block.draws[k][j] - block.centre[k]) * dp[block.rows[k]];
            }
            block.dx[j] -= block.x[j] / block.s[j] * block.ds[j];
            sum += block.dx[j];
            largest = block.x[j] > block.x[largest] ? j : largest;
        }
        // The largest share has the largest rounding error, so it is the one that keeps the sum at 1.
        block.dx[largest] -= sum;
    }

    private double primalStep() {
        double step = longest(e, de, 1, longest(w, dw, 1, 1));
        for (Block block : blocks) {
            step = longest(block.x, block.dx, 1, step);
        }
        return step;
    }

    private double dualStep() {
        double step = longest(q, dp, -1, longest(p, dp, 1, 1));
        for (Block block : blocks) {
            step = longest(block.s, block.ds, 1, step);
        }
        return step;
    }

    /** The longest step, up to {@code most}, that leaves no value negative. */
    private static double longest(double[] values, double[] direction, int sign, double most) {
        double step = most;
        for (int j = 0; j < values.length; j++) {
            if (values[j] + step * sign * direction[j] < 0) {
                step = -values[j] / (sign * direction[j]);
            }
        }
        return step;
    }

    /** The sum of all products after steps of these lengths. */
    private double gap(double primal, double dual) {
        double sum = 0;
        for (int r = 0; r < b.length; r++) {
            sum += (w[r] + primal * dw[r]) * (p[r] + dual * dp[r]) + (e[r] + primal * de[r]) * (q[r] - dual * dp[r]);
        }
        for (Block block : blocks) {
            for (int j = 0; j < block.x.length; j++) {
                sum += (block.x[j] + primal * block.dx[j]) * (block.s[j] + dual * block.ds[j]);
            }
        }
        return sum;
    }

    private void move(double primal, double dual) {
        for (int r = 0; r < b.length; r++) {
            w[r] += primal * dw[r];
            e[r] += primal * de[r];
            p[r] += dual * dp[r];
            q[r] -= dual * dp[r];
        }
        for (Block block : blocks) {
            for (int j = 0; j < block.x.length; j++) {
                block.x[j] += primal * block.dx[j];
                block.s[j] += dual * block.ds[j];
            }
        }
    }
}
