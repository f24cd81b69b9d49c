package org.stockfold.planning.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.junit.jupiter.api.Test;

/**
 * The two hand-written solvers of linear programmes. Each must give shares and prices of the same value, which proves
 * both optimal, and agree with the simplex of Commons Math. That one is left out where options tie, as it can then
 * return a point that is not optimal.
 */
class PriceSolversTest {
    /** Shares that sum to 1 in each block, with each row's excess bought at its ceiling. */
    private static double reference(List<InteriorPoint.Block> blocks, double[] amounts, double[] ceilings) {
        int rows = amounts.length;
        int size = rows + blocks.stream().mapToInt(block -> block.cost.length).sum();
        double[] cost = Arrays.copyOf(ceilings, size);
        double[][] matrix = new double[rows][size];
        List<LinearConstraint> constraints = new ArrayList<>();
        int column = rows;
        for (InteriorPoint.Block block : blocks) {
            double[] ones = new double[size];
            for (int j = 0; j < block.cost.length; j++, column++) {
                ones[column] = 1;
                cost[column] = block.cost[j];
                for (int k = 0; k < block.rows.length; k++) {
                    matrix[block.rows[k]][column] = block.draws[k][j];
                }
            }
            constraints.add(new LinearConstraint(ones, Relationship.EQ, 1));
        }
        for (int r = 0; r < rows; r++) {
            matrix[r][r] = -1;
            constraints.add(new LinearConstraint(matrix[r], Relationship.LEQ, amounts[r]));
        }
        return new SimplexSolver(1e-10, 10, 1e-12)
                .optimize(
                        new LinearObjectiveFunction(cost, 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true),
                        PivotSelectionRule.BLAND)
                .getValue();
    }

    /** The Lagrangian dual, which reaches the optimum only at optimal prices. */
    private static double dual(List<InteriorPoint.Block> blocks, double[] amounts, double[] prices) {
        double value = -IntStream.range(0, prices.length)
                .mapToDouble(r -> prices[r] * amounts[r])
                .sum();
        for (InteriorPoint.Block block : blocks) {
            value += IntStream.range(0, block.cost.length)
                    .mapToDouble(j -> block.cost[j]
                            + IntStream.range(0, block.rows.length)
                                    .mapToDouble(k -> prices[block.rows[k]] * block.draws[k][j])
                                    .sum())
                    .min()
                    .orElseThrow();
        }
        return value;
    }

    private static void assertOptimal(
            List<InteriorPoint.Block> blocks,
            double[] amounts,
            double[] ceilings,
            double[] prices,
            boolean ties,
            double percent) {
        double primal = 0;
        double[] used = new double[amounts.length];
        for (InteriorPoint.Block block : blocks) {
            assertThat(Arrays.stream(block.x).sum()).isCloseTo(1, within(1e-9));
            for (int j = 0; j < block.x.length; j++) {
                assertThat(block.x[j]).isNotNegative();
                primal += block.x[j] * block.cost[j];
                for (int k = 0; k < block.rows.length; k++) {
                    used[block.rows[k]] += block.x[j] * block.draws[k][j];
                }
            }
        }
        for (int r = 0; r < used.length; r++) {
            assertThat(prices[r]).isBetween(0.0, ceilings[r] * (1 + 1e-12));
            // Rounding in a sum must not be bought at a ceiling of a billion.
            primal += (used[r] - amounts[r] > 1e-7 ? ceilings[r] : prices[r]) * Math.max(0, used[r] - amounts[r]);
        }
        assertThat(dual(blocks, amounts, prices)).isCloseTo(primal, withinPercentage(percent));
        if (!ties) {
            assertThat(primal).isCloseTo(reference(blocks, amounts, ceilings), withinPercentage(percent));
        }
    }

    /** Coarse values make ties, and so degenerate programmes. */
    private static double[] values(Random random, int count, double low, double high, boolean coarse) {
        return random.doubles(count, low, high)
                .map(value -> coarse ? Math.rint(4 * value) / 4 : value)
                .toArray();
    }

    @Test
    void mixerFollowsTheOptimumAsPlansAreAdded() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 200); seed++) {
            Random random = new Random(seed);
            int rows = 1 + random.nextInt(12);
            int plans = 1 + random.nextInt(40);
            boolean coarse = seed % 2 == 0;
            double[] ceilings = random.doubles(rows, -2, 3)
                    .map(power -> Math.pow(10, power))
                    .toArray();
            double[] cost = values(random, plans, 1, 2, coarse);
            double[][] excess = Stream.generate(() -> values(random, plans, -0.6, 0.6, coarse))
                    .limit(rows)
                    .toArray(double[][]::new);
            PlanMixer mixer = new PlanMixer(ceilings.clone());
            double value = 0;
            for (int j = 0; j < plans; j++) {
                int plan = j;
                mixer.add(
                        cost[j],
                        Arrays.stream(excess).mapToDouble(row -> row[plan]).toArray());
                value = mixer.solve();
            }
            List<InteriorPoint.Block> one =
                    List.of(new InteriorPoint.Block(IntStream.range(0, rows).toArray(), cost, excess));
            mixer.weights().forEach((plan, weight) -> one.get(0).x[plan] = weight);
            double[] prices = IntStream.range(0, rows).mapToDouble(mixer::price).toArray();
            assertThat(value).isCloseTo(dual(one, new double[rows], prices), withinPercentage(1e-6));
            assertOptimal(one, new double[rows], ceilings, prices, coarse, 1e-6);
        }
    }

    @Test
    void interiorPointFindsOptimalPricesForSparseRows() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 120); seed++) {
            Random random = new Random(seed);
            int count = 2 + random.nextInt(20);
            int rows = 3 + random.nextInt(12);
            boolean coarse = seed % 2 == 0;
            double[] amounts = new double[rows];
            List<InteriorPoint.Block> blocks = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                int options = 1 + random.nextInt(5);
                int[] own = IntStream.concat(IntStream.of(0), random.ints(2, 1, rows))
                        .distinct()
                        .toArray();
                double[][] draws = Stream.generate(() -> values(random, options, 0, 1, coarse))
                        .limit(own.length)
                        .toArray(double[][]::new);
                Arrays.stream(own).forEach(r -> amounts[r] += coarse ? 0.5 : random.nextDouble(0.3, 0.7));
                blocks.add(new InteriorPoint.Block(own, values(random, options, 0.25, 1, coarse), draws));
            }
            double highest = seed % 3 == 0 ? 9 : 2;
            double[] ceilings = random.doubles(rows, -1, highest)
                    .map(power -> Math.pow(10, power))
                    .toArray();

            double[] prices = new InteriorPoint(blocks, amounts, ceilings, new double[rows]).solve();

            assertOptimal(blocks, amounts, ceilings, prices, coarse, 1e-4);
        }
    }
}
