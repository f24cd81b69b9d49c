package org.stockfold.probability;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable distribution of a quantity or a duration, in that quantity's own unit.
 *
 * <p>The factories throw {@link IllegalArgumentException} with the name of the parameter at fault.
 */
public abstract class Distribution implements Serializable {
    private static final long serialVersionUID = 1;

    Distribution() {}

    /** Always {@code value}. */
    public static Distribution constant(double value) {
        return new FiniteDistribution("constant", List.of(Parameters.notNegative("value", value)), List.of(1.0));
    }

    /** Each of {@code values} with the probability at the same index. The probabilities sum to 1. */
    public static Distribution discrete(List<Double> values, List<Double> probabilities) {
        return new FiniteDistribution("discrete", values, probabilities);
    }

    /** Poisson counts. */
    public static Distribution poisson(double mean) {
        return new CountDistribution("poisson", Parameters.notNegative("mean", mean), Math.sqrt(mean));
    }

    /** Geometric counts, from 0. */
    public static Distribution geometric(double mean) {
        return new CountDistribution("geometric", Parameters.notNegative("mean", mean), Math.sqrt(mean * (1 + mean)));
    }

    /** Negative binomial counts. The variance must be at least the mean. */
    public static Distribution negativeBinomial(double mean, double sd) {
        Parameters.positive("mean", mean);
        if (Parameters.positive("sd", sd) * sd < mean * (1 - 1e-12)) {
            throw new IllegalArgumentException("sd " + sd + " is too small for a negative binomial with mean " + mean
                    + ". Give an sd of at least " + Math.sqrt(mean) + ", or use the type normal or gamma.");
        }
        return new CountDistribution("negativeBinomial", mean, sd);
    }

    /** Normal. A model that cannot use negative values says how it treats them. */
    public static Distribution normal(double mean, double sd) {
        Parameters.notNegative("mean", mean);
        return Parameters.notNegative("sd", sd) == 0 ? constant(mean) : new NormalDistribution(mean, sd);
    }

    /** Exponential. */
    public static Distribution exponential(double mean) {
        return new GammaDistribution("exponential", 1, Parameters.positive("mean", mean));
    }

    /** Gamma, with mean {@code shape * scale}. */
    public static Distribution gamma(double shape, double scale) {
        return new GammaDistribution("gamma", Parameters.positive("shape", shape), Parameters.positive("scale", scale));
    }

    /** Continuous uniform. */
    public static Distribution uniform(double min, double max) {
        return min == max ? constant(min) : new BetaDistribution("uniform", 1, 1, min, max);
    }

    /** Beta, stretched over {@code min} to {@code max}. */
    public static Distribution beta(double alpha, double beta, double min, double max) {
        return new BetaDistribution("beta", alpha, beta, min, max);
    }

    /** Lognormal, by the mean and standard deviation of the value itself, not of its logarithm. */
    public static Distribution lognormal(double mean, double sd) {
        Parameters.positive("mean", mean);
        return Parameters.notNegative("sd", sd) == 0 ? constant(mean) : new LognormalDistribution(mean, sd);
    }

    /** A draw from {@code size} with the given probability, and otherwise 0. */
    public static Distribution intermittent(double probability, Distribution size) {
        return new IntermittentDistribution(probability, size);
    }

    /** The name of the family, as in a problem file. */
    public abstract String type();

    /** The arguments of the factory by name: each a {@code Double}, a list of them, or a distribution. */
    public abstract Map<String, Object> parameters();

    /** The expected value. */
    public abstract double mean();

    /** The variance. */
    public abstract double variance();

    /** The standard deviation. */
    public final double sd() {
        return Math.sqrt(variance());
    }

    /** The least possible value; minus infinity for a normal. */
    public double min() {
        return 0;
    }

    /** The greatest possible value, which may be infinite. */
    public double max() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether every possible value is a whole number. */
    public boolean hasWholeValues() {
        return false;
    }

    /** Whether no single value has a probability of its own. */
    public boolean hasDensity() {
        return false;
    }

    /** The density at {@code x}, or 0 for a distribution that has none. */
    public double density(double x) {
        return 0;
    }

    /** P(X &gt; x), accurate far into the upper tail. */
    public abstract double survival(double x);

    /** P(X &le; x). */
    public final double cumulative(double x) {
        return 1 - survival(x);
    }

    /** The loss function E[max(0, X - x)]. */
    public abstract double loss(double x);

    /** The least x with P(X &le; x) &ge; {@code probability}, for a probability strictly between 0 and 1. */
    public double quantile(double probability) {
        double tail = 1 - probability;
        double low = min();
        if (survival(low) <= tail) {
            return low;
        }
        double high = Math.min(max(), mean() + sd());
        while (survival(high) > tail && high < max()) {
            low = high;
            high = Math.min(max(), 2 * high);
        }
        boolean whole = hasWholeValues();
        high = whole ? Math.ceil(high) : high;
        for (int i = 0; i < 200 && high - low > (whole ? 0.5 : 1e-14 * high); i++) {
            double middle = (low + high) / 2;
            if (survival(middle) > tail) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return whole ? Math.floor(high) : high;
    }

    /** Draws one value. */
    public abstract double sample(RandomGenerator random);

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Distribution that
                && type().equals(that.type())
                && parameters().equals(that.parameters());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(type(), parameters());
    }

    @Override
    public final String toString() {
        return type() + parameters();
    }
}
