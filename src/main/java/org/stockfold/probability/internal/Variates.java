package org.stockfold.probability.internal;

import java.util.random.RandomGenerator;

/** Draws from the families that {@link RandomGenerator} lacks, without the set-up cost of a sampler object. */
public final class Variates {
    private Variates() {}

    /** A gamma variate of scale 1, by the method of Marsaglia and Tsang (2000). */
    public static double gamma(RandomGenerator random, double shape) {
        if (shape < 1) {
            return gamma(random, shape + 1) * Math.exp(-random.nextExponential() / shape);
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double x = random.nextGaussian();
            double root = 1 + c * x;
            if (root > 0) {
                double v = root * root * root;
                double u = random.nextDouble();
                if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < x * x / 2 + d * (1 - v + Math.log(v))) {
                    return d * v;
                }
            }
        }
    }

    /** A Poisson variate: the events of a unit-rate process up to time {@code mean}, skipped in gamma blocks. */
    public static double poisson(RandomGenerator random, double mean) {
        double count = 0;
        double left = mean;
        while (left > 40) {
            // The block outlasts the time left with negligible probability; then it is drawn again.
            double block = Math.max(1, Math.floor(left - 6 * Math.sqrt(left)));
            double time = gamma(random, block);
            if (time < left) {
                count += block;
                left -= time;
            }
        }
        double u = random.nextDouble();
        double mass = Math.exp(-left);
        int more = 0;
        while (u > mass && mass > 0) {
            u -= mass;
            mass *= left / ++more;
        }
        return count + more;
    }
}
