package org.stockfold.probability;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.stockfold.probability.internal.StandardNormal;

/** The lognormal distribution. */
final class LognormalDistribution extends Distribution {
    private static final long serialVersionUID = 1;

    private final double mean;
    private final double sd;
    private final double logMean;
    private final double logSd;

    LognormalDistribution(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
        logSd = Math.sqrt(Math.log1p(sd / mean * (sd / mean)));
        logMean = Math.log(mean) - logSd * logSd / 2;
    }

    @Override
    public String type() {
        return "lognormal";
    }

    @Override
    public Map<String, Object> parameters() {
        return Parameters.of("mean", mean, "sd", sd);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double variance() {
        return sd * sd;
    }

    @Override
    public boolean hasDensity() {
        return true;
    }

    private double standardized(double x) {
        return (Math.log(x) - logMean) / logSd;
    }

    @Override
    public double density(double x) {
        return x <= 0 ? 0 : StandardNormal.density(standardized(x)) / (x * logSd);
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : StandardNormal.survival(standardized(x));
    }

    @Override
    public double loss(double x) {
        return x <= 0
                ? mean - x
                : Math.max(0, mean * StandardNormal.survival(standardized(x) - logSd) - x * survival(x));
    }

    @Override
    public double quantile(double probability) {
        return Math.exp(logMean + logSd * StandardNormal.quantile(probability));
    }

    @Override
    public double sample(RandomGenerator random) {
        return Math.exp(logMean + logSd * random.nextGaussian());
    }
}
