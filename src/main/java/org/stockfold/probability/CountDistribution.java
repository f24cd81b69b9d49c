package org.stockfold.probability;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.stockfold.probability.internal.Variates;

/** Poisson counts, or negative binomial counts where the variance exceeds the mean. */
final class CountDistribution extends Distribution {
    private static final long serialVersionUID = 1;

    private final String type;
    private final double mean;
    private final double sd;
    /** The negative binomial's r; infinite for a Poisson. */
    private final double shape;

    CountDistribution(String type, double mean, double sd) {
        this.type = type;
        this.mean = mean;
        this.sd = sd;
        double excess = sd * sd - mean;
        shape = excess <= 1e-9 * mean ? Double.POSITIVE_INFINITY : mean * mean / excess;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public Map<String, Object> parameters() {
        return type.equals("negativeBinomial") ? Parameters.of("mean", mean, "sd", sd) : Parameters.of("mean", mean);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return Double.isInfinite(shape) ? mean : sd * sd;
    }

    @Override
    public double max() {
        return mean == 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean hasWholeValues() {
        return true;
    }

    @Override
    public double survival(double x) {
        return above(Math.floor(x), shape);
    }

    private double above(double count, double r) {
        if (count < 0 || mean == 0) {
            return count < 0 ? 1 : 0;
        }
        return Double.isInfinite(r)
                ? Gamma.regularizedGammaP(count + 1, mean)
                : Beta.regularizedBeta(mean / (mean + shape), count + 1, r);
    }

    @Override
    public double loss(double x) {
        // k P(k) / mean is the mass at k - 1 of the same family with shape r + 1.
        double count = Math.floor(x);
        return Math.max(0, mean * above(count - 1, shape + 1) - x * above(count, shape));
    }

    @Override
    public double sample(RandomGenerator random) {
        return Variates.poisson(random, Double.isInfinite(shape) ? mean : Variates.gamma(random, shape) * mean / shape);
    }
}
