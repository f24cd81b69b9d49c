package org.stockfold.model.internal;

import java.util.Arrays;
import java.util.List;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Masses;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.support.internal.Decimals;

/** Turns a distribution into a mass function, with few calls of special functions. */
public final class Tabulation {
    private static final int DENSITY_POINTS = 4096;
    private static final int POINTS_PER_SD = 64;
    /** Near 0 a gamma density may be too steep for a quadrature rule. */
    private static final int STEEP_POINTS = 24;

    private Tabulation() {}

    /**
     * Puts max(0, X) on a grid. A value between two grid points is shared between them, which keeps the mean and the
     * loss function at every grid point, and is exact for values on the grid. All mass beyond {@code maxLength} points
     * goes to the last.
     */
    public static double[] onGrid(Distribution distribution, double step, int maxLength) {
        double top =
                Double.isFinite(distribution.max()) ? distribution.max() : distribution.quantile(1 - Masses.NEGLIGIBLE);
        int length = (int) Math.min(maxLength, Math.ceil(top / step - 1e-9) + 1);
        double[] mass = new double[length];
        boolean onPoints = step == 1 && distribution.hasWholeValues();
        double loss = distribution.loss(0);
        double above = 1;
        for (int k = 0; k < length - 1; k++) {
            double nextLoss = onPoints ? 0 : distribution.loss((k + 1) * step);
            double nextAbove =
                    Math.max(0, Math.min(above, onPoints ? distribution.survival(k) : (loss - nextLoss) / step));
            mass[k] = above - nextAbove;
            above = nextAbove;
            loss = nextLoss;
        }
        mass[length - 1] = above;
        return mass;
    }

    /** Poisson or negative binomial counts, by the ratio of neighbouring masses, outwards from the mode. */
    private static Pmf counts(double mean, double variance) {
        double odds = Math.max(0, 1 - mean / variance);
        double start = mean * (1 - odds); // P(k + 1) / P(k) = (start + odds k) / (k + 1)
        double sd = Math.sqrt(variance);
        double above = 9 * sd + 34 * variance / mean;
        if (above + Math.min(mean, 9 * sd) > 4 * Pmf.MOST_POINTS) {
            return gamma(mean, variance);
        }
        long first = (long) Math.max(0, mean - 9 * sd);
        double[] mass = new double[(int) (mean + above - (double) first) + 1];
        int mode = (int) ((long) Math.max(0, mean - variance / mean + 1) - first);
        mass[mode] = 1;
        for (int i = mode; i > 0; i--) {
            double count = (double) (first + i);
            mass[i - 1] = mass[i] * (count / (start + odds * (count - 1)));
        }
        for (int i = mode; i + 1 < mass.length && mass[i] > 1e-40; i++) {
            double count = (double) (first + i);
            mass[i + 1] = mass[i] * ((start + odds * count) / (count + 1));
        }
        return Pmf.of(1, first, mass, true);
    }

    /** A gamma quantity. Numerov's rule gives the share of the density that belongs to each point. */
    private static Pmf gamma(double mean, double variance) {
        double scale = variance / mean;
        double sd = Math.sqrt(variance);
        if (mean / scale > 1e5) {
            return general(Distribution.normal(mean, sd));
        }
        Distribution gamma = Distribution.gamma(mean / scale, scale);
        double low = Math.max(0, mean - 7 * sd);
        double high = mean + 7 * sd + 20 * scale;
        double unit = unitFor(sd, high - low);
        long first = (long) (low / unit);
        double[] mass = new double[(int) ((high - low) / unit) + 2];
        int steep = first == 0 ? STEEP_POINTS : 0;
        shareOut(gamma, unit, 0, mass, steep);
        double before = gamma.density((double) (first + steep - 1) * unit);
        double here = gamma.density((double) (first + steep) * unit);
        for (int k = steep; k < mass.length; k++) {
            double after = gamma.density((double) (first + k + 1) * unit);
            mass[k] = unit * (before + 10 * here + after) / 12;
            before = here;
            here = after;
        }
        return Pmf.of(unit, first, mass, false);
    }

    /** The positive part of any distribution with a density, from its loss function. */
    public static Pmf general(Distribution distribution) {
        double low = Math.max(0, Math.max(distribution.min(), distribution.mean() - 7 * distribution.sd()));
        double high = Double.isFinite(distribution.max()) ? distribution.max() : distribution.quantile(1 - 1e-9);
        double unit = unitFor(Math.max(distribution.sd(), 1e-9 * high), high - low);
        long first = (long) (low / unit);
        double[] mass = new double[(int) (Decimals.ceil(high / unit) - first) + 1];
        mass[mass.length - 1] = shareOut(distribution, unit, first, mass, mass.length - 1);
        return Pmf.of(unit, first, mass, false);
    }

    private static double unitFor(double sd, double range) {
        return Decimals.roundUp125(Math.max(sd / POINTS_PER_SD / 2, range / DENSITY_POINTS));
    }

    /** Fills the first {@code count} masses and returns the probability that is left. */
    private static double shareOut(Distribution distribution, double unit, long first, double[] mass, int count) {
        double loss = count == 0 ? 0 : distribution.loss((double) first * unit);
        double above = 1;
        for (int k = 0; k < count; k++) {
            double nextLoss = distribution.loss((double) (first + k + 1) * unit);
            double nextAbove = Math.max(0, Math.min(above, (loss - nextLoss) / unit));
            mass[k] = above - nextAbove;
            above = nextAbove;
            loss = nextLoss;
        }
        return above;
    }

    /** The power of ten, at most 1, of which every value is a multiple; 0 if there is none. */
    public static double quantum(Distribution distribution) {
        if (distribution.hasWholeValues()) {
            return 1;
        }
        if (DistributionForms.isIntermittent(distribution)) {
            return quantum(DistributionForms.size(distribution));
        }
        double[] values = DistributionForms.values(distribution);
        for (int scale = 10; scale <= 10_000 && values.length > 0; scale *= 10) {
            int parts = scale;
            if (Arrays.stream(values).allMatch(v -> v == 0 || (v * parts > 0.5 && Decimals.isWhole(v * parts)))) {
                return 1.0 / scale;
            }
        }
        return 0;
    }

    /** One draw from any distribution. */
    public static Pmf of(Distribution distribution) {
        double[] values = DistributionForms.values(distribution);
        if (values.length > 0) {
            double quantum = quantum(distribution);
            double top = distribution.max();
            double finest = quantum > 0 && top < 1e14 * quantum ? quantum : Decimals.roundUp125(top / DENSITY_POINTS);
            double unit = Pmf.unitFor(top - distribution.min(), finest);
            return Pmf.ofValues(unit, k -> values[k], DistributionForms.probabilities(distribution), true);
        }
        if (DistributionForms.isIntermittent(distribution)) {
            Distribution size = DistributionForms.size(distribution);
            return sometimes(of(size), distribution.mean() / size.mean());
        }
        return isDivisible(distribution) ? sum(distribution, 1) : general(distribution);
    }

    /** The quantity with this probability, and otherwise 0. */
    public static Pmf sometimes(Pmf quantity, double probability) {
        return probability > 1 - 1e-12
                ? quantity
                : Pmf.mixture(List.of(Pmf.zero(quantity.unit), quantity), new double[] {1 - probability, probability});
    }

    /** Whether a sum of any number of draws, whole or not, stays in the family. */
    public static boolean isDivisible(Distribution distribution) {
        return DistributionForms.isCount(distribution) || DistributionForms.isGamma(distribution);
    }

    /** The sum of so many draws from a divisible distribution. */
    public static Pmf sum(Distribution distribution, double draws) {
        double mean = draws * distribution.mean();
        double variance = draws * distribution.variance();
        return distribution.hasWholeValues() ? counts(mean, variance) : gamma(mean, variance);
    }
}
