package org.stockfold.probability;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.special.Gamma;
import org.stockfold.probability.internal.Variates;

/** The gamma distribution, and the exponential as its case of shape 1. */
final class GammaDistribution extends Distribution {
    private static final long serialVersionUID = 1;

    private final String type;
    private final double shape;
    private final double scale;
    private final double logGamma;

    GammaDistribution(String type, double shape, double scale) {
        this.type = type;
        this.shape = shape;
        this.scale = scale;
        logGamma = Gamma.logGamma(shape);
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public Map<String, Object> parameters() {
        return type.equals("gamma") ? Parameters.of("shape", shape, "scale", scale) : Parameters.of("mean", scale);
    }

    @Override
    public double mean() {
        return shape * scale;
    }

    @Override
    public double variance() {
        return shape * scale * scale;
    }

    @Override
    public boolean hasDensity() {
        return true;
    }

    @Override
    public double density(double x) {
        if (x < 0) {
            return 0;
        }
        double power = shape == 1 ? 0 : (shape - 1) * Math.log(x / scale);
        return Math.exp(power - x / scale - logGamma) / scale;
    }

    @Override
    public double survival(double x) {
        if (x <= 0) {
            return 1;
        }
        return shape == 1 ? Math.exp(-x / scale) : Gamma.regularizedGammaQ(shape, x / scale);
    }

    @Override
    public double loss(double x) {
        return x <= 0 ? mean() - x : Math.max(0, (mean() - x) * survival(x) + scale * x * density(x));
    }

    @Override
    public double sample(RandomGenerator random) {
        return scale * (shape == 1 ? random.nextExponential() : Variates.gamma(random, shape));
    }
}
