package org.stockfold.probability.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** A mean over independent replications, with the half-width of its 95% confidence interval. */
public record Estimate(double mean, double halfWidth) {
    private static final Map<Integer, Double> STUDENT = new ConcurrentHashMap<>();

    /** From two or more replications. */
    public static Estimate of(double... replications) {
        int count = replications.length;
        double mean = Arrays.stream(replications).sum() / count;
        double squares = 0;
        for (double value : replications) {
            squares += (value - mean) * (value - mean);
        }
        return new Estimate(mean, student(count - 1) * Math.sqrt(squares / (count - 1) / count));
    }

    /** The sum of {@code amounts} over that of {@code bases}, from two or more independent pairs. */
    public static Estimate ratio(double[] amounts, double[] bases) {
        return new Estimate(sum(amounts) / sum(bases), student(amounts.length - 1) * ratioError(amounts, bases));
    }

    /** The standard error of {@link #ratio}, by the delta method: that of the residuals, over the mean base. */
    public static double ratioError(double[] amounts, double[] bases) {
        double base = sum(bases);
        double ratio = sum(amounts) / base;
        double squares = 0;
        for (int i = 0; i < amounts.length; i++) {
            double residual = amounts[i] - ratio * bases[i];
            squares += residual * residual;
        }
        return Math.sqrt(squares * amounts.length / (amounts.length - 1)) / base;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).reduce(0, Double::sum);
    }

    /** The 97.5% quantile of Student's t. */
    public static double student(int degreesOfFreedom) {
        return STUDENT.computeIfAbsent(
                Math.min(degreesOfFreedom, 2000), n -> new TDistribution(null, n).inverseCumulativeProbability(0.975));
    }
}
