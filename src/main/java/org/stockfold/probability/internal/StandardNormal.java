package org.stockfold.probability.internal;

import org.apache.commons.math3.special.Erf;

/** The normal distribution with mean 0 and variance 1. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    public static double density(double z) {
        return Math.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    /** P(Z &gt; z). */
    public static double survival(double z) {
        return Erf.erfc(z / ROOT_TWO) / 2;
    }

    /** G(z) = E[max(0, Z - z)]. */
    public static double loss(double z) {
        return Math.max(0, density(z) - z * survival(z));
    }

    /** The z with P(Z &le; z) = probability. */
    public static double quantile(double probability) {
        return ROOT_TWO * Erf.erfInv(2 * probability - 1);
    }
}
