package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;

/** Turns a distribution into a mass function, with few calls of special functions. */
final class Tabulation {
    private static final int DENSITY_POINTS = 4096;
    private static final int POINTS_PER_SD = 64;
    /** Near 0 a gamma density may be too steep for a quadrature rule. */
    private static final int STEEP_POINTS = 24;

    private static final Set<String> COUNTS = Set.of("poisson", "geometric", "negativeBinomial");
    private static final Set<String> GAMMAS = Set.of("gamma", "exponential");

    private Tabulation() {}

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
    static Pmf general(Distribution distribution) {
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

    /** The values of a constant or discrete distribution, rising; empty for any other. */
    static double[] values(Distribution distribution) {
        return distribution.min() == distribution.max()
                ? new double[] {distribution.min()}
                : list(distribution, "values");
    }

    /** The probabilities that go with {@link #values}. */
    static double[] probabilities(Distribution distribution) {
        return distribution.min() == distribution.max() ? new double[] {1} : list(distribution, "probabilities");
    }

    private static double[] list(Distribution distribution, String name) {
        return distribution.parameters().get(name) instanceof List<?> numbers
                ? numbers.stream().mapToDouble(number -> (Double) number).toArray()
                : new double[0];
    }

    /** The size of an intermittent distribution, or else the distribution itself. */
    static Distribution size(Distribution distribution) {
        return distribution.parameters().get("size") instanceof Distribution size ? size : distribution;
    }

    /** The power of ten, at most 1, of which every value is a multiple; 0 if there is none. */
    static double quantum(Distribution distribution) {
        if (distribution.hasWholeValues()) {
            return 1;
        }
        if (distribution.type().equals("intermittent")) {
            return quantum(size(distribution));
        }
        double[] values = values(distribution);
        for (int scale = 10; scale <= 10_000 && values.length > 0; scale *= 10) {
            int parts = scale;
            if (Arrays.stream(values).allMatch(v -> v == 0 || (v * parts > 0.5 && Decimals.isWhole(v * parts)))) {
                return 1.0 / scale;
            }
        }
        return 0;
    }

    /** One draw from any distribution. */
    static Pmf of(Distribution distribution) {
        double[] values = values(distribution);
        if (values.length > 0) {
            double quantum = quantum(distribution);
            double top = distribution.max();
            double finest = quantum > 0 && top < 1e14 * quantum ? quantum : Decimals.roundUp125(top / DENSITY_POINTS);
            double unit = Pmf.unitFor(top - distribution.min(), finest);
            return Pmf.ofValues(unit, k -> values[k], probabilities(distribution), true);
        }
        if (distribution.type().equals("intermittent")) {
            Distribution size = size(distribution);
            return sometimes(of(size), distribution.mean() / size.mean());
        }
        return isDivisible(distribution) ? sum(distribution, 1) : general(distribution);
    }

    /** The quantity with this probability, and otherwise 0. */
    static Pmf sometimes(Pmf quantity, double probability) {
        return probability > 1 - 1e-12
                ? quantity
                : Pmf.mixture(List.of(Pmf.zero(quantity.unit), quantity), new double[] {1 - probability, probability});
    }

    /** Whether a sum of any number of draws, whole or not, stays in the family. */
    static boolean isDivisible(Distribution distribution) {
        return COUNTS.contains(distribution.type()) || GAMMAS.contains(distribution.type());
    }

    /** The sum of so many draws from a divisible distribution. */
    static Pmf sum(Distribution distribution, double draws) {
        double mean = draws * distribution.mean();
        double variance = draws * distribution.variance();
        return distribution.hasWholeValues() ? counts(mean, variance) : gamma(mean, variance);
    }
}
