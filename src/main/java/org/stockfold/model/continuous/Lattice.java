package org.stockfold.model.continuous;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stockfold.probability.internal.Masses;

/**
 * A mass function on a window of a grid. One that grows too long moves to a grid twice as coarse, which keeps its mean,
 * so a sum of a billion sizes takes no more room than a sum of a thousand.
 */
final class Lattice {
    private static final int EXACT_POINTS = 1 << 15;
    private static final int COARSE_POINTS = 1 << 12;

    /** The grid index of the first mass: a whole number, which may exceed a long. */
    private final double first;

    private final double step;
    private final double[] mass;
    private final boolean exact;

    /** Drops negligible masses at both ends, and scales the rest to sum to 1. */
    Lattice(double first, double step, double[] weights, boolean exact) {
        double total = Arrays.stream(weights).sum();
        int from = 0;
        int to = weights.length;
        while (weights[from] < 1e-15 * total) {
            from++;
        }
        while (weights[to - 1] < 1e-15 * total) {
            to--;
        }
        this.first = first + from;
        this.step = step;
        this.mass =
                Arrays.stream(weights, from, to).map(weight -> weight / total).toArray();
        this.exact = exact;
    }

    /** Weighted whole numbers, on the finest grid that holds them in about {@code points} points. */
    static Lattice ofCounts(double[] counts, double[] weights, int points) {
        double least = Arrays.stream(counts).min().orElseThrow();
        double most = Arrays.stream(counts).max().orElseThrow();
        double step = 1;
        while (most - least > step * points) {
            step *= 2;
        }
        double first = Math.floor(least / step);
        double[] mass = new double[(int) (most / step - first) + 2];
        for (int i = 0; i < counts.length; i++) {
            double place = counts[i] / step - first;
            int below = (int) place;
            mass[below] += weights[i] * (below + 1 - place);
            mass[below + 1] += weights[i] * (place - below);
        }
        return new Lattice(first, step, mass, step == 1);
    }

    int length() {
        return mass.length;
    }

    double step() {
        return step;
    }

    double mass(int index) {
        return mass[index];
    }

    double value(int index) {
        return (first + index) * step;
    }

    double top() {
        return value(mass.length - 1);
    }

    /** Whether every possible value lies on the grid. */
    boolean isExact() {
        return exact;
    }

    double mean() {
        return (first + Masses.mean(mass)) * step;
    }

    double sd() {
        double centre = Masses.mean(mass);
        double sum = 0;
        for (int i = 0; i < mass.length; i++) {
            sum += mass[i] * (i - centre) * (i - centre);
        }
        return Math.sqrt(sum) * step;
    }

    /** Other weights on the same points. */
    Lattice reweighted(double[] weights) {
        return new Lattice(first, step, weights, exact);
    }

    /** The sum with an independent quantity, on the coarser of the two grids. */
    Lattice plus(Lattice other) {
        if (step != other.step) {
            return step < other.step ? coarser().plus(other) : plus(other.coarser());
        }
        return new Lattice(first + other.first, step, Masses.convolve(mass, other.mass), exact && other.exact);
    }

    /** The same quantity in at most so many points. */
    Lattice within(int points) {
        return mass.length <= points ? this : coarser().within(points);
    }

    private Lattice bounded() {
        return exact && mass.length <= EXACT_POINTS ? this : within(COARSE_POINTS);
    }

    private Lattice coarser() {
        int odd = (int) (first % 2);
        double[] merged = new double[mass.length / 2 + 2];
        for (int i = 0; i < mass.length; i++) {
            merged[(i + odd) / 2] += mass[i] / 2;
            merged[(i + odd + 1) / 2] += mass[i] / 2;
        }
        return new Lattice((first - odd) / 2, 2 * step, merged, false);
    }

    /** The sum of a whole number of independent copies. */
    private Lattice times(double copies) {
        if (copies <= 1) {
            return copies == 1 ? this : new Lattice(0, step, new double[] {1}, exact);
        }
        Lattice half = times(Math.floor(copies / 2));
        Lattice even = half.plus(half).bounded();
        return copies % 2 == 0 ? even : even.plus(this).bounded();
    }

    /** The sum of a random number of independent copies. */
    Lattice compound(Lattice count) {
        // The work grows with the square of the count's length.
        Lattice counts = count.exact ? count : count.within(512);
        Lattice certain = times(counts.value(0));
        int most = counts.length() - 1;
        if (most == 0) {
            return certain;
        }
        Lattice block = times(counts.step);
        double reach =
                Math.min(most * block.top(), most * block.mean() + 8 * Math.sqrt(most) * block.sd() + block.top());
        while (reach / block.step > Math.max(32 * most, block.exact ? EXACT_POINTS : 4 * COARSE_POINTS)) {
            block = block.coarser();
        }
        return certain.plus(block.generate(counts, (int) (reach / block.step) + 4))
                .bounded();
    }

    /** Applies the generating function of {@code counts}, read as 0, 1, 2 and so on, in the Fourier domain. */
    private Lattice generate(Lattice counts, int points) {
        int size = 2 * Integer.highestOneBit(points);
        double[][] data = new double[2][size];
        System.arraycopy(mass, 0, data[0], (int) first, mass.length);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k <= size / 2; k++) {
            double powerReal = 1;
            double powerImaginary = 0;
            double real = 0;
            double imaginary = 0;
            for (int n = 0; n < counts.length() && Math.abs(powerReal) + Math.abs(powerImaginary) > 1e-18; n++) {
                real += counts.mass[n] * powerReal;
                imaginary += counts.mass[n] * powerImaginary;
                double next = powerReal * data[0][k] - powerImaginary * data[1][k];
                powerImaginary = powerReal * data[1][k] + powerImaginary * data[0][k];
                powerReal = next;
            }
            data[0][(size - k) % size] = real;
            data[1][(size - k) % size] = -imaginary;
            data[0][k] = real;
            data[1][k] = imaginary;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] sum = Arrays.stream(data[0], 0, points)
                .map(value -> Math.max(0, value))
                .toArray();
        return new Lattice(0, step, sum, exact && counts.exact);
    }
}
