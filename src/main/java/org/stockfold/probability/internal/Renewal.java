package org.stockfold.probability.internal;

import java.util.Arrays;

/**
 * The renewal masses of a quantity on a grid: element j is the expected number of draws, the start included, after
 * which the running sum is j. The draws must not all be 0. The table grows on demand, so one thread uses it at a time.
 */
public final class Renewal {
    private final long first;
    private final double[] mass;
    /** The probability that a draw is above 0. */
    private final double moving;

    private double[] visits = new double[0];

    public Renewal(Pmf draw) {
        this(draw.first, draw.mass, draw.positive());
    }

    private Renewal(long first, double[] mass, double moving) {
        this.first = first;
        this.mass = mass;
        this.moving = moving;
    }

    /** Exactly {@code length} renewal masses, of a mass function that starts at 0. */
    public static double[] visits(double[] mass, int length) {
        return Arrays.copyOf(new Renewal(0, mass, Masses.aboveZero(mass)).upTo(length), length);
    }

    /** At least {@code length} renewal masses. The caller must not change them. */
    public double[] upTo(int length) {
        int known = visits.length;
        if (known < length) {
            double[] grown = Arrays.copyOf(visits, Math.max(length, known + 8));
            for (int n = known; n < grown.length; n++) {
                grown[n] = n == 0 ? 1 / moving : arrivals(grown, n) / moving;
            }
            visits = grown;
        }
        return visits;
    }

    /** The expected number of draws that bring the sum to {@code n}. Four sums keep the processor busy. */
    private double arrivals(double[] visited, int n) {

        int back = (int) Math.max(-1, n - first);
        int last = Math.min(back, mass.length - 1);
        double[] sums = {0, 0, 0, 0};
        int k = first > 0 ? 0 : 1;
        for (; k + 3 <= last; k += 4) {
            sums[0] += mass[k] * visited[back - k];
            sums[1] += mass[k + 1] * visited[back - k - 1];
            sums[2] += mass[k + 2] * visited[back - k - 2];
            sums[3] += mass[k + 3] * visited[back - k - 3];
        }
        for (; k <= last; k++) {
            sums[0] += mass[k] * visited[back - k];
        }
        return sums[0] + sums[1] + sums[2] + sums[3];
    }
}
