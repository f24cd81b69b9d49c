package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * How often a min-max order in whole packs lands at each height above the order-up-to level.
 *
 * <p>An order leaves the position's remainder by the pack unchanged, so in the long run all remainders are equally
 * likely. The reviews spent at remainder i in a cycle that starts at height j depend on j - i alone, which makes that
 * condition a Toeplitz system.
 */
final class PackStarts {
    private static final double MOST_WORK = 2e7;

    private static final int MOST_ELIMINATED = 300;

    /** Demand with more remainders than this forgets its start, but slowly, so an even start is nearer the long run. */
    private static final int FEW_REMAINDERS = 16;

    private final int size;
    private final double[] diagonals;
    /** The remainder of height 0. */
    private final int base;

    /** False if {@link #solve} had to stop short. */
    boolean settled = true;

    /** {@code visits} are the renewal masses, in the same steps as the pack's {@code size} and the lot. */
    PackStarts(int size, int lot, IntToDoubleFunction visits) {
        this.size = size;
        base = (lot - 1) % size;
        double[] folded = new double[lot + 2 * size - 1];
        for (int j = size; j < folded.length; j++) {
            folded[j] = visits.applyAsDouble(j - size) + folded[j - size];
        }
        diagonals = Arrays.copyOfRange(folded, lot, folded.length);
    }

    /** Weights in proportion to the frequencies. {@code remainders} is the mass function of demand modulo the pack. */
    double[] solve(Supplier<double[]> remainders) {
        double[] starts = byLevinson();
        if (!isSound(starts) && size <= MOST_ELIMINATED) {
            starts = byElimination();
        }
        return isSound(starts) ? starts : byFollowing(remainders.get());
    }

    private static boolean isSound(double[] starts) {
        double most = Arrays.stream(starts).max().orElse(0);
        return most > 0 && Arrays.stream(starts).allMatch(start -> start > -1e-10 * most);
    }

    /** Empty where the system is singular, so that the long run depends on the start. */
    private double[] byElimination() {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(diagonals, size - 1 - i, 2 * size - 1 - i));
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(rows, false), 1e-7).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(size, 1)).toArray()
                : new double[0];
    }

    /** Levinson's recursion; empty where a leading block is singular, as it can be under very regular demand. */
    private double[] byLevinson() {
        int main = size - 1;
        double[] forward = new double[size];
        double[] backward = new double[size];
        double[] solution = new double[size];
        forward[0] = 1 / diagonals[main];
        backward[0] = forward[0];
        solution[0] = forward[0];
        for (int n = 1; n < size; n++) {
            double forwardError = 0;
            double backwardError = 0;
            double reached = 0;
            for (int j = 0; j < n; j++) {
                forwardError += diagonals[main + j - n] * forward[j];
                backwardError += diagonals[main + j + 1] * backward[j];
                reached += diagonals[main + j - n] * solution[j];
            }
            double pivot = 1 - forwardError * backwardError;
            if (!(Math.abs(pivot) > 1e-7 && Math.abs(pivot) < 1e7)) {
                return new double[0];
            }
            for (int j = n; j >= 0; j--) {
                double shifted = j == 0 ? 0 : backward[j - 1];
                backward[j] = (shifted - backwardError * forward[j]) / pivot;
                forward[j] = (forward[j] - forwardError * shifted) / pivot;
                solution[j] += (1 - reached) * backward[j];
            }
        }
        return solution;
    }

    /** Follows the cycles until their distribution repeats (Brent's method), and sums one round. */
    private double[] byFollowing(double[] remainders) {
        int[] taken = IntStream.range(0, size).filter(r -> remainders[r] > 0).toArray();
        double[] starts = new double[size];
        int heights = taken.length > FEW_REMAINDERS ? size : 1;
        Arrays.fill(starts, 0, heights, 1.0 / heights);
        double work = 0;
        for (int window = 1; ; window *= 2) {
            double[] mark = starts;
            double[] sum = new double[size];
            for (int round = 0; round < window; round++) {
                starts = next(starts, remainders, taken);
                double distance = 0;
                for (int height = 0; height < size; height++) {
                    sum[height] += starts[height];
                    distance += Math.abs(starts[height] - mark[height]);
                    work += taken.length + (starts[height] > 0 ? size : 0);
                }
                if (distance < 1e-9) {
                    return sum;
                }
            }
            if (work > MOST_WORK / 4) {
                settled = false;
                return sum;
            }
        }
    }

    /** A cycle ends where it began, less every remainder that it visits, plus where demand takes each of those. */
    private double[] next(double[] starts, double[] remainders, int[] taken) {
        double[] visited = new double[size];
        for (int height = 0; height < size; height++) {
            for (int i = 0; i < size && starts[height] > 0; i++) {
                visited[(i - base + size) % size] += starts[height] * diagonals[size - 1 + height - i];
            }
        }
        double[] next = new double[size];
        for (int height = 0; height < size; height++) {
            double share = starts[height] - visited[height];
            for (int remainder : taken) {
                share += visited[(height + remainder) % size] * remainders[remainder];
            }
            next[height] = share < 1e-12 ? 0 : share;
        }
        return next;
    }
}
