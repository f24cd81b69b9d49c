package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import org.stockfold.probability.internal.Pmf;

/**
 * How far ordering falls behind when a review may order only one batch: the stationary W of Lindley's recursion W' =
 * max(0, W + demand - batch). The walk's ladder heights come from iterating its Wiener-Hopf factors.
 */
final class Arrears {
    static final int MOST_POINTS = 100_000;
    private static final int MOST_ROUNDS = 2000;

    private Arrears() {}

    /** The mass function of W, for a batch above the mean demand. */
    static double[] of(Pmf demand, int batch) {
        if (demand.last() <= batch) {
            return new double[] {1};
        }
        double[] rises = ascendingLadder(demand, batch);
        double[] mass = new double[Math.min(MOST_POINTS, 2 * rises.length)];
        mass[0] = 1 - Arrays.stream(rises).sum();
        double total = mass[0];
        int n = 1;
        for (; n < MOST_POINTS && 1 - total > 1e-12; n++) {
            if (n == mass.length) {
                mass = Arrays.copyOf(mass, 2 * n);
            }
            double sum = 0;
            for (int k = Math.min(n, rises.length - 1); k > 0; k--) {
                sum += rises[k] * mass[n - k];
            }
            mass[n] = sum;
            total += sum;
        }
        return Arrays.copyOf(mass, n);
    }

    private static double[] ascendingLadder(Pmf demand, int batch) {
        double[] rises = new double[(int) (demand.last() - batch) + 1];
        double[] falls = new double[(int) (batch - demand.first) + 1];
        double change = 1;
        for (int round = 0; round < MOST_ROUNDS && change > 1e-13; round++) {
            double total = 0;
            for (int k = falls.length - 1; k >= 0; k--) {
                falls[k] = demand.at(batch - k) + overlap(rises, falls, k);
                total += falls[k];
            }
            // The walk drifts down, so it is sure to fall. Imposing that speeds the iteration up.
            for (int k = 0; k < falls.length; k++) {
                falls[k] /= total;
            }
            change = 0;
            for (int k = rises.length - 1; k > 0; k--) {
                double rise = (demand.at((long) batch + k) + overlap(falls, rises, k)) / (1 - falls[0]);
                change += Math.abs(rise - rises[k]);
                rises[k] = rise;
            }
        }
        return rises;
    }

    /** The sum over j from 1 of near[j] far[j + shift]. */
    private static double overlap(double[] near, double[] far, int shift) {
        double sum = 0;
        for (int j = Math.min(near.length, far.length - shift) - 1; j > 0; j--) {
            sum += near[j] * far[j + shift];
        }
        return sum;
    }
}
