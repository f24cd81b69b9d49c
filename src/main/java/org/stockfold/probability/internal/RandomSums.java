package org.stockfold.probability.internal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Sums of a random number of independent sizes. A sum that grows too long moves to twice the unit, which keeps its
 * mean, so a sum of a billion sizes takes no more room than a sum of a thousand.
 */
public final class RandomSums {
    private static final int EXACT_POINTS = 1 << 15;
    private static final int COARSE_POINTS = 1 << 12;

    private RandomSums() {}

    /** The sum of two independent quantities whose units differ by a power of two, on the coarser of them. */
    public static Pmf plus(Pmf left, Pmf right) {
        if (left.unit == right.unit) {
            return left.convolve(right);
        }
        return left.unit < right.unit ? plus(left.coarser(), right) : plus(left, right.coarser());
    }

    /** The sum of {@code count} independent draws of {@code size}. */
    public static Pmf compound(Pmf size, Pmf count) {
        // The work grows with the square of the count's length.
        Pmf counts = count.exact ? count : count.within(512);
        Pmf certain = copies(size, counts.value(0));
        int most = counts.mass.length - 1;
        if (most == 0) {
            return certain;
        }
        Pmf block = copies(size, counts.unit);
        double reach =
                Math.min(most * block.top(), most * block.meanValue() + 8 * Math.sqrt(most) * block.sd() + block.top());
        while (reach / block.unit > Math.max(32 * most, block.exact ? EXACT_POINTS : 4 * COARSE_POINTS)) {
            block = block.coarser();
        }
        return bounded(plus(certain, generate(block, counts, (int) (reach / block.unit) + 4)));
    }

    /** The sum of a whole number of independent draws. */
    private static Pmf copies(Pmf size, double draws) {
        if (draws <= 1) {
            return draws == 1 ? size : Pmf.of(size.unit, 0, new double[] {1}, size.exact);
        }
        Pmf half = copies(size, Math.floor(draws / 2));
        Pmf even = bounded(plus(half, half));
        return draws % 2 == 0 ? even : bounded(plus(even, size));
    }

    private static Pmf bounded(Pmf sum) {
        return sum.exact && sum.mass.length <= EXACT_POINTS ? sum : sum.within(COARSE_POINTS);
    }

    /** Applies the generating function of {@code counts}, read as 0, 1, 2 and so on, in the Fourier domain. */
    private static Pmf generate(Pmf size, Pmf counts, int points) {
        int length = 2 * Integer.highestOneBit(points);
        double[][] data = new double[2][length];
        System.arraycopy(size.mass, 0, data[0], (int) size.first, size.mass.length);
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k <= length / 2; k++) {
            double powerReal = 1;
            double powerImaginary = 0;
            double real = 0;
            double imaginary = 0;
            for (int n = 0; n < counts.mass.length && Math.abs(powerReal) + Math.abs(powerImaginary) > 1e-18; n++) {
                real += counts.mass[n] * powerReal;
                imaginary += counts.mass[n] * powerImaginary;
                double next = powerReal * data[0][k] - powerImaginary * data[1][k];
                powerImaginary = powerReal * data[1][k] + powerImaginary * data[0][k];
                powerReal = next;
            }
            data[0][(length - k) % length] = real;
            data[1][(length - k) % length] = -imaginary;
            data[0][k] = real;
            data[1][k] = imaginary;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] sum = Arrays.stream(data[0], 0, points)
                .map(value -> Math.max(0, value))
                .toArray();
        return Pmf.of(size.unit, 0, sum, size.exact && counts.exact);
    }
}
