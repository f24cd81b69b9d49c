package org.stockfold.probability.internal;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Mass functions on a grid: element k of an array is the probability of k grid steps. */
public final class Masses {
    /** Upper tails of less than this probability are folded into the last element. */
    public static final double NEGLIGIBLE = 1e-13;

    /** With a greater mean count of sizes above 0, the probability of none would underflow. */
    private static final double MOST_OCCURRING = 400;

    private Masses() {}

    /** The mass function of the sum of two independent quantities. */
    public static double[] convolve(double[] first, double[] second) {
        int length = first.length + second.length - 1;
        if ((long) first.length * second.length > 256L * length) {
            return trim(convolveByFourier(first, second, length));
        }
        return trim(convolveDirectly(first, second, length));
    }

    /** The first {@code length} elements of a convolution. The arguments need not sum to 1. */
    public static double[] convolve(double[] first, double[] second, int length) {
        int firstUsed = used(first, length);
        int secondUsed = used(second, length);
        return Math.min(firstUsed, secondUsed) > 1024
                ? Arrays.copyOf(convolve(Arrays.copyOf(first, firstUsed), Arrays.copyOf(second, secondUsed)), length)
                : convolveDirectly(first, second, length);
    }

    /** The same term by term, which unlike a transform keeps small tails accurate. */
    public static double[] convolveDirectly(double[] first, double[] second, int length) {
        int firstUsed = used(first, length);
        int secondUsed = used(second, length);
        double[] sum = new double[length];
        for (int i = 0; i < firstUsed; i++) {
            double weight = first[i];
            int end = weight == 0 ? 0 : Math.min(secondUsed, length - i);
            for (int j = 0; j < end; j++) {
                sum[i + j] += weight * second[j];
            }
        }
        return sum;
    }

    /** How many of the first {@code length} elements come before the trailing zeros. */
    private static int used(double[] values, int length) {
        int used = Math.min(values.length, length);
        while (used > 1 && values[used - 1] == 0) {
            used--;
        }
        return used;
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

    /** The sum of a Poisson number of sizes. */
    public static double[] compoundPoisson(double meanCount, double[] size) {
        if (meanCount * aboveZero(size) > MOST_OCCURRING) {
            double[] half = compoundPoisson(meanCount / 2, size);
            return convolve(half, half);
        }
        return trim(panjer(meanCount, size, Integer.MAX_VALUE));
    }

    /** The first {@code length} masses of that sum. */
    public static double[] compoundPoisson(double meanCount, double[] size, int length) {
        if (meanCount * aboveZero(size) > MOST_OCCURRING) {
            double[] half = compoundPoisson(meanCount / 2, size, length);
            return convolve(half, half, length);
        }
        return Arrays.copyOf(panjer(meanCount, size, length), length);
    }

    /** Panjer's recursion, until the rest is negligible or there are {@code most} masses. */
    private static double[] panjer(double meanCount, double[] size, int most) {
        double occurring = meanCount * aboveZero(size);
        double[] weighted = new double[Math.min(most, size.length)];
        for (int j = 1; j < weighted.length; j++) {
            weighted[j] = j * size[j];
        }
        double[] mass = new double[Math.max(16, 2 * weighted.length)];
        mass[0] = Math.exp(-occurring);
        double total = mass[0];
        double longest = (occurring + 10 * Math.sqrt(occurring) + 15) * (size.length - 1);
        int n = 1;
        for (; 1 - total > NEGLIGIBLE && n <= longest && n < most; n++) {
            if (n == mass.length) {
                mass = Arrays.copyOf(mass, 2 * n);
            }
            double sum = 0;
            for (int j = Math.min(n, weighted.length - 1); j > 0; j--) {
                sum += weighted[j] * mass[n - j];
            }
            mass[n] = meanCount * sum / n;
            total += mass[n];
        }
        return Arrays.copyOf(mass, n);
    }

    /** The probability of one step or more. Summing keeps it accurate where it is tiny. */
    static double aboveZero(double[] mass) {
        double sum = 0;
        for (int k = 1; k < mass.length; k++) {
            sum += mass[k];
        }
        return sum;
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
