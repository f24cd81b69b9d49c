package org.stockfold.history.internal;

import org.stockfold.probability.Distribution;

/**
 * Demand in one period, by its moments.
 *
 * @param mean units, above 0
 * @param chance the probability of any demand
 * @param whole whether demand comes in whole units
 */
record Forecast(double mean, double variance, double chance, boolean whole) {
    /** Counts with at least this variance over their mean are not told apart from Poisson counts. */
    private static final double NEARLY_POISSON = 0.6;
    /** Zeros get a probability of their own where one distribution would put this much more chance on a sale. */
    private static final double TOO_FEW_ZEROS = 1.15;
    /** Smaller whole sizes are no lumps. */
    private static final double LEAST_LUMP = 3;
    /** A variance below this share of the squared mean is rounding error. */
    private static final double NO_SPREAD = 1e-8;

    /** The same demand with its variance multiplied. */
    Forecast widened(double factor) {
        return new Forecast(mean, variance * factor, chance, whole);
    }

    /** This demand, with no higher a mean than {@code other}, and in lumps (variance over mean) that are no larger. */
    Forecast atMost(Forecast other) {
        double lower = Math.min(mean, other.mean);
        double most = other.variance * lower / other.mean;
        if (variance <= most) {
            return new Forecast(lower, variance, chance, whole);
        }
        // The zeros alone bring a variance of mean^2 (1 / chance - 1), so they must get rarer with it.
        return new Forecast(lower, most, other.chance, whole);
    }

    /** The total of so many independent periods. */
    Forecast over(int periods) {
        double anySale = -Math.expm1(periods * Math.log1p(-chance));
        return new Forecast(periods * mean, periods * variance, anySale, whole);
    }

    /** A distribution with this mean and, unless it is rounded up to a Poisson's, this variance. */
    Distribution distribution() {
        double size = mean / chance;
        if (!isLumpy(size)) {
            return plain(mean, variance);
        }
        double sizeVariance = Math.max(0, variance / chance - (1 - chance) * size * size);
        return Distribution.intermittent(chance, plain(size, sizeVariance));
    }

    private boolean isLumpy(double size) {
        if (chance * TOO_FEW_ZEROS >= 1 || !whole) {
            return chance * TOO_FEW_ZEROS < 1;
        }
        if (size < LEAST_LUMP || variance <= mean) {
            return false;
        }
        double shape = mean * mean / (variance - mean);
        return -Math.expm1(shape * Math.log(mean / variance)) > TOO_FEW_ZEROS * chance;
    }

    private Distribution plain(double average, double spread) {
        if (spread <= NO_SPREAD * average * average) {
            return Distribution.constant(average);
        }
        if (whole && spread > average * (1 + 1e-6)) {
            return Distribution.negativeBinomial(average, Math.sqrt(spread));
        }
        if (whole && (spread >= NEARLY_POISSON * average || average < 1)) {
            return Distribution.poisson(average);
        }
        return Distribution.gamma(average * average / spread, spread / average);
    }
}
