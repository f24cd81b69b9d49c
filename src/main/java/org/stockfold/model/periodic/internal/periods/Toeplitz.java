package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** Linear systems whose matrix is constant along each diagonal. */
final class Toeplitz {
    private Toeplitz() {}

    /** The x for which, in every row i, the sum over j of diagonal(j - i) x[j] is 1. Levinson's recursion. */
    static double[] solveForOnes(int size, IntToDoubleFunction diagonal) {
        int main = size - 1;
        double[] entries = new double[2 * size - 1];
        Arrays.setAll(entries, k -> diagonal.applyAsDouble(k - main));
        double[] forward = new double[size];
        double[] backward = new double[size];
        double[] solution = new double[size];
        forward[0] = 1 / entries[main];
        backward[0] = forward[0];
        solution[0] = forward[0];
        for (int n = 1; n < size; n++) {
            double forwardError = 0;
            double backwardError = 0;
            double reached = 0;
            for (int j = 0; j < n; j++) {
                forwardError += entries[main + j - n] * forward[j];
                backwardError += entries[main + j + 1] * backward[j];
                reached += entries[main + j - n] * solution[j];
            }
            double pivot = 1 - forwardError * backwardError;
            if (!(Math.abs(pivot) > 1e-7 && Math.abs(pivot) < 1e7)) {
                return byElimination(size, entries);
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

    /** The recursion cannot pivot, so it fails where a leading block is singular. */
    private static double[] byElimination(int size, double[] entries) {
        double[][] rows = new double[size][];
        Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, size - 1 - i, 2 * size - 1 - i));
        return new LUDecomposition(new Array2DRowRealMatrix(rows, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(size, 1))
                .toArray();
    }
}
