package org.stockfold.probability;

import java.util.Map;
import java.util.random.RandomGenerator;

/** A size that occurs with some probability, and otherwise 0. */
final class IntermittentDistribution extends Distribution {
    private static final long serialVersionUID = 1;

    private final double probability;
    private final Distribution size;

    IntermittentDistribution(double probability, Distribution size) {
        if (!(probability > 0 && probability <= 1)) {
            throw new IllegalArgumentException("probability is " + probability + ". Give a share above 0, up to 1.");
        }
        if (size.min() < 0) {
            throw new IllegalArgumentException("size can be negative. Use the type gamma or lognormal for it.");
        }
        this.probability = probability;
        this.size = size;
    }

    @Override
    public String type() {
        return "intermittent";
    }

    @Override
    public Map<String, Object> parameters() {
        return Parameters.of("probability", probability, "size", size);
    }

    @Override
    public double mean() {
        return probability * size.mean();
    }

    @Override
    public double variance() {
        return probability * (size.variance() + (1 - probability) * size.mean() * size.mean());
    }

    @Override
    public double max() {
        return size.max();
    }

    @Override
    public boolean hasWholeValues() {
        return size.hasWholeValues();
    }

    @Override
    public double survival(double x) {
        return x < 0 ? 1 : probability * size.survival(x);
    }

    @Override
    public double loss(double x) {
        return x < 0 ? mean() - x : probability * size.loss(x);
    }

    @Override
    public double quantile(double share) {
        return share <= 1 - probability ? 0 : size.quantile(1 - (1 - share) / probability);
    }

    @Override
    public double sample(RandomGenerator random) {
        return random.nextDouble() < probability ? size.sample(random) : 0;
    }
}
