package org.stockfold.probability.internal;

/**
 * The normal distribution with mean 0 and variance 1, to about 13 digits far into the tails.
 *
 * <p>Tails come from Mills' ratio M(z) = P(Z &gt; z) / density(z). It obeys M' = z M - 1, which gives its Taylor
 * series at any point from its value there.
 */
public final class StandardNormal {
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    /** Beyond this the density underflows. */
    private static final int REACH = 40;

    private static final int NODES_PER_UNIT = 8;
    private static final int TERMS = 11;
    private static final double[][] SERIES = series();

    private StandardNormal() {}

    public static double density(double z) {
        return Math.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    /** P(Z &gt; z). */
    public static double survival(double z) {
        double size = Math.abs(z);
        if (size == 0) {
            return 0.5;
        }
        double tail = size > REACH ? 0 : density(size) * mills(size);
        return z > 0 ? tail : 1 - tail;
    }

    /** G(z) = E[max(0, Z - z)]. */
    public static double loss(double z) {
        double size = Math.abs(z);
        double tail = size > REACH ? 0 : density(size) * (1 - size * mills(size));
        return z > 0 ? tail : tail + size;
    }

    /** The z with P(Z &le; z) = probability. */
    public static double quantile(double probability) {
        if (probability == 0.5) {
            return 0;
        }
        double tail = Math.min(probability, 1 - probability);
        if (tail == 0) {
            return Math.copySign(Double.POSITIVE_INFINITY, probability - 0.5);
        }
        // Abramowitz and Stegun 26.2.22 is within 0.003; each of Halley's steps triples the digits.
        double t = Math.sqrt(-2 * Math.log(tail));
        double z = Math.max(0, t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t)));
        for (int i = 0; i < 6; i++) {
            double step = mills(z) - tail / density(z);
            z += step / (1 - z * step / 2);
            if (Math.abs(step) < 2e-6) {
                break;
            }
        }
        return Math.copySign(z, probability - 0.5);
    }

    /** The least z &ge; 0 with G(z) &le; {@code loss}, for a loss of 1e-300 or more. */
    public static double inverseLoss(double loss) {
        double target = Math.log(Math.max(1e-300, loss) * ROOT_TWO_PI);
        if (target >= 0) {
            return 0;
        }
        // Newton's method on the concave log G, from a point above the root, descends to it without passing it.
        double z = Math.sqrt(-2 * target);
        double step = 1;
        while (step > 1e-8) {
            double mills = mills(z);
            double ratio = 1 - z * mills;
            step = (target + z * z / 2 - Math.log(ratio)) * ratio / mills;
            z -= step;
        }
        return Math.max(0, z);
    }

    private static double mills(double z) {
        int node = (int) (z * NODES_PER_UNIT + 0.5);
        return polynomial(SERIES[node], TERMS, z - (double) node / NODES_PER_UNIT);
    }

    private static double polynomial(double[] coefficients, int terms, double x) {
        double sum = 0;
        for (int n = terms - 1; n >= 0; n--) {
            sum = sum * x + coefficients[n];
        }
        return sum;
    }

    /** Starts from Laplace's continued fraction and steps down to 0, the direction in which errors die out. */
    private static double[][] series() {
        double fraction = REACH;
        for (int n = 20; n > 0; n--) {
            fraction = REACH + n / fraction;
        }
        double value = 1 / fraction;
        double[][] series = new double[REACH * NODES_PER_UNIT + 1][2 * TERMS];
        for (int node = series.length - 1; node >= 0; node--) {
            double z = (double) node / NODES_PER_UNIT;
            double[] terms = series[node];
            terms[0] = value;
            terms[1] = z * value - 1;
            for (int n = 2; n < terms.length; n++) {
                terms[n] = (z * terms[n - 1] + terms[n - 2]) / n;
            }
            value = polynomial(terms, terms.length, -1.0 / NODES_PER_UNIT);
        }
        return series;
    }
}
