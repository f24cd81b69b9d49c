package org.stockfold.probability.internal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stockfold.probability.Distribution;

/** Mass functions on a grid: element k of an array is the probability of k grid steps. */
public final class Masses {
    /** Upper tails of less than this probability are folded into the last element. */
    public static final double NEGLIGIBLE = 1e-13;

    private Masses() {}

    /**
     * Puts max(0, X) on a grid. A value between two grid points is shared between them, which keeps the mean and the
     * loss function at every grid point, and is exact for values on the grid. All mass beyond {@code maxLength} points
     * goes to the last.
     */
    public static double[] onGrid(Distribution distribution, double step, int maxLength) {
        double top = Double.isFinite(distribution.max()) ? distribution.max() : distribution.quantile(1 - NEGLIGIBLE);
        int length = (int) Math.min(maxLength, Math.ceil(top / step - 1e-9) + 1);
        double[] mass = new double[length];
        boolean onPoints = step == 1 && distribution.hasWholeValues();
        double loss = distribution.loss(0);
        double above = 1;
        for (int k = 0; k < length - 1; k++) {
            double nextLoss = onPoints ? 0 : distribution.loss((k + 1) * step);
            double nextAbove =
                    Math.max(0, Math.min(above, onPoints ? distribution.survival(k) : (loss - nextLoss) / step));
            mass[k] = above - nextAbove;
            above = nextAbove;
            loss = nextLoss;
        }
        mass[length - 1] = above;
        return mass;
    }

    /** The mass function of the sum of two independent quantities. */
    public static double[] convolve(double[] first, double[] second) {
        int length = first.length + second.length - 1;
        if ((long) first.length * second.length > 256L * length) {
            return trim(convolveByFourier(first, second, length));
        }
        double[] sum = new double[length];
        for (int i = 0; i < first.length; i++) {
            double weight = first[i];
            if (weight != 0) {
                for (int j = 0; j < second.length; j++) {
                    sum[i + j] += weight * second[j];
                }
            }
        }
        return trim(sum);
    }

    /** Transforms first + i second once: the imaginary part of its square is twice the convolution. */
    private static double[] convolveByFourier(double[] first, double[] second, int length) {
        int size = Integer.highestOneBit(length - 1) * 2;
        double[][] data = {Arrays.copyOf(first, size), Arrays.copyOf(second, size)};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            double real = data[0][k];
            double imaginary = data[1][k];
            data[0][k] = real * real - imaginary * imaginary;
            data[1][k] = 2 * real * imaginary;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] sum = new double[length];
        for (int k = 0; k < length; k++) {
            sum[k] = data[1][k] < 2e-16 ? 0 : data[1][k] / 2;
        }
        return sum;
    }

    /** Folds a negligible upper tail into the last element that stays. May change and return its argument. */
    public static double[] trim(double[] mass) {
        int last = mass.length - 1;
        double tail = 0;
        while (last > 0 && tail + mass[last] < NEGLIGIBLE) {
            tail += mass[last--];
        }
        mass[last] += tail;
        return last == mass.length - 1 ? mass : Arrays.copyOf(mass, last + 1);
    }

    /** The sum of a Poisson number of sizes, by Panjer's recursion. */
    public static double[] compoundPoisson(double meanCount, double[] size) {
        double occurring = meanCount * (1 - size[0]);
        if (occurring > 400) { // The probability of no demand would underflow.
            double[] half = compoundPoisson(meanCount / 2, size);
            return convolve(half, half);
        }
        double[] mass = new double[Math.max(16, 2 * size.length)];
        mass[0] = Math.exp(-occurring);
        double total = mass[0];
        double longest = (occurring + 10 * Math.sqrt(occurring) + 15) * (size.length - 1);
        int n = 1;
        for (; 1 - total > NEGLIGIBLE && n <= longest; n++) {
            if (n == mass.length) {
                mass = Arrays.copyOf(mass, 2 * n);
            }
            double sum = 0;
            for (int j = Math.min(n, size.length - 1); j > 0; j--) {
                sum += j * size[j] * mass[n - j];
            }
            mass[n] = meanCount * sum / n;
            total += mass[n];
        }
        return trim(Arrays.copyOf(mass, n));
    }

    /**
     * The renewal masses: element j is the expected number of draws, the start included, after which the running sum
     * is j. The draws must not all be 0.
     */
    public static double[] renewal(double[] mass, int length) {
        double moving = 0;
        for (int j = 1; j < mass.length; j++) {
            moving += mass[j];
        }
        double[] visits = new double[length];
        for (int n = 0; n < length; n++) {
            double sum = n == 0 ? 1 : 0;
            for (int j = Math.min(n, mass.length - 1); j > 0; j--) {
                sum += mass[j] * visits[n - j];
            }
            visits[n] = sum / moving;
        }
        return visits;
    }

    /** The mean, in grid steps. */
    public static double mean(double[] mass) {
        double sum = 0;
        for (int k = 1; k < mass.length; k++) {
            sum += k * mass[k];
        }
        return sum;
    }
}
