package org.stockfold.probability;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.stockfold.probability.internal.StandardNormal;

/** The normal distribution. */
final class NormalDistribution extends Distribution {
    private static final long serialVersionUID = 1;

    private final double mean;
    private final double sd;

    NormalDistribution(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
    }

    @Override
    public String type() {
        return "normal";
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
    public double min() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean hasDensity() {
        return true;
    }

    @Override
    public double density(double x) {
        return StandardNormal.density((x - mean) / sd) / sd;
    }

    @Override
    public double survival(double x) {
        return StandardNormal.survival((x - mean) / sd);
    }

    @Override
    public double loss(double x) {
        return sd * StandardNormal.loss((x - mean) / sd);
    }

    @Override
    public double quantile(double probability) {
        return mean + sd * StandardNormal.quantile(probability);
    }

    @Override
    public double sample(RandomGenerator random) {
        return mean + sd * random.nextGaussian();
    }
}
