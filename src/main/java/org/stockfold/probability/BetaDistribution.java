package org.stockfold.probability;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Beta;
import org.stockfold.probability.internal.Variates;

/** A beta distribution over a range, and the uniform as its case of shapes 1 and 1. */
final class BetaDistribution extends Distribution {
    private static final long serialVersionUID = 1;

    private final String type;
    private final double alpha;
    private final double beta;
    private final double min;
    private final double max;
    private final double logBeta;

    BetaDistribution(String type, double alpha, double beta, double min, double max) {
        this.type = type;
        this.alpha = Parameters.positive("alpha", alpha);
        this.beta = Parameters.positive("beta", beta);
        this.min = Parameters.notNegative("min", min);
        this.max = Parameters.notNegative("max", max);
        if (max <= min) {
            throw new IllegalArgumentException("max " + max + " is not above min " + min + ". Give a larger max.");
        }
        logBeta = Beta.logBeta(alpha, beta);
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public Map<String, Object> parameters() {
        return type.equals("uniform")
                ? Parameters.of("min", min, "max", max)
                : Parameters.of("alpha", alpha, "beta", beta, "min", min, "max", max);
    }

    @Override
    public double mean() {
        return min + (max - min) * alpha / (alpha + beta);
    }

    @Override
    public double variance() {
        double sum = alpha + beta;
        return (max - min) * (max - min) * alpha * beta / (sum * sum * (sum + 1));
    }

    @Override
    public double min() {
        return min;
    }

    @Override
    public double max() {
        return max;
    }

    @Override
    public boolean hasDensity() {
        return true;
    }

    private double share(double x) {
        return Math.min(1, Math.max(0, (x - min) / (max - min)));
    }

    @Override
    public double density(double x) {
        if (x <= min || x >= max) {
            return 0;
        }
        return Math.exp((alpha - 1) * Math.log(share(x)) + (beta - 1) * Math.log1p(-share(x)) - logBeta) / (max - min);
    }

    @Override
    public double survival(double x) {
        return above(share(x), alpha);
    }

    private double above(double share, double first) {
        if (share == 0 || share == 1) {
            return 1 - share;
        }
        return beta == 1 ? 1 - Math.pow(share, first) : Beta.regularizedBeta(1 - share, beta, first);
    }

    @Override
    public double loss(double x) {
        return Math.max(0, (mean() - min) * above(share(x), alpha + 1) - (x - min) * survival(x));
    }

    @Override
    public double sample(RandomGenerator random) {
        if (alpha == 1 && beta == 1) {
            return random.nextDouble(min, max);
        }
        double first = Variates.gamma(random, alpha);
        double sum = first + Variates.gamma(random, beta);
        if (sum == 0) { // Tiny shapes underflow; nearly all their mass is at the two ends.
            return random.nextDouble() < alpha / (alpha + beta) ? max : min;
        }
        return min + (max - min) * first / sum;
    }
}
