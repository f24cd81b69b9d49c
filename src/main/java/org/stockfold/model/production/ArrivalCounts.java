package org.stockfold.model.production;

import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.probability.Distribution;

/**
 * The number N of Poisson arrivals within a random duration V. Arrival n + 1 comes before V ends with probability
 * P(N &gt; n) = integral of P(V &gt; x / rate) exp(-x) x^n / n! over x. The survival function is bounded where a
 * density may not be, so one adaptive quadrature serves every distribution.
 */
final class ArrivalCounts {
    /** Probabilities below this share of the largest are dropped. */
    static final double NEGLIGIBLE = 1e-18;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(10);
    private static final int MOST_STEPS = 2000;

    private final Distribution duration;
    private final double rate;
    private final double tolerance;
    private final double[] tails;

    private ArrivalCounts(Distribution duration, double rate, int length) {
        this.duration = duration;
        this.rate = rate;
        this.tolerance = 1e-13 * duration.loss(0);
        this.tails = new double[length];
    }

    /** P(N &gt; n) for each n until it is negligible, or for the first {@code limit}. Negative durations count as 0. */
    static double[] tails(Distribution duration, double rate, int limit) {
        if (duration.survival(0) == 0) {
            return new double[1];
        }
        double end = Math.min(duration.max(), duration.mean() + duration.sd());
        while (end < duration.max() && duration.survival(end) > NEGLIGIBLE && rate * end < reach(limit)) {
            end = Math.min(duration.max(), 1.5 * end);
        }
        end = Math.min(end, reach(limit) / rate);
        ArrivalCounts counts = new ArrivalCounts(duration, rate, (int) Math.min(limit, reach(rate * end)));
        double from = 0;
        for (double to : corners(duration, end)) {
            counts.integrate(from, to, counts.area(from, to));
            from = to;
        }
        return trim(counts.tails);
    }

    /** Drops the negligible end of a sequence, keeping at least one term. */
    static double[] trim(double[] terms) {
        double least = NEGLIGIBLE * Arrays.stream(terms).max().orElse(0);
        int length = terms.length;
        while (length > 1 && terms[length - 1] <= least) {
            length--;
        }
        return Arrays.copyOf(terms, length);
    }

    /** A count that a Poisson variable of this mean practically never reaches. */
    private static double reach(double mean) {
        return mean + 10 * Math.sqrt(mean) + 25;
    }

    /** The times up to {@code end} at which the survival function jumps, bends or may fall steeply. */
    private static SortedSet<Double> corners(Distribution duration, double end) {
        TreeSet<Double> corners = new TreeSet<>(List.of(duration.min(), end));
        double[] values = DistributionForms.values(duration);
        if (values.length > 0) {
            Arrays.stream(values).forEach(corners::add);
        } else if (duration.hasWholeValues() && duration.sd() > 0) {
            double first = Math.max(1, Math.rint(duration.mean()) - MOST_STEPS / 2.0);
            for (int i = 0; i < MOST_STEPS && first + i < end; i++) {
                corners.add(first + i);
            }
        } else {
            for (int deviations : new int[] {-8, -3, 0, 3, 8}) {
                corners.add(duration.mean() + deviations * duration.sd());
            }
        }
        return corners.subSet(0.0, false, end, true);
    }

    private void integrate(double from, double to, double area) {
        double middle = (from + to) / 2;
        double left = area(from, middle);
        double right = area(middle, to);
        boolean wide = rate * (to - from) > 2 + 2 * Math.sqrt(rate * from);
        if (wide || (Math.abs(left + right - area) > tolerance && to - from > 1e-9 * to)) {
            integrate(from, middle, left);
            integrate(middle, to, right);
            return;
        }
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double time = node(from, to, i);
            addPoisson(rate * time, rate * (to - from) / 2 * RULE.getWeight(i) * duration.survival(time));
        }
    }

    private double area(double from, double to) {
        double sum = 0;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            sum += RULE.getWeight(i) * duration.survival(node(from, to, i));
        }
        return sum * (to - from) / 2;
    }

    private static double node(double from, double to, int i) {
        return from + (to - from) * (1 + RULE.getPoint(i)) / 2;
    }

    /** Works outwards from the mode, because the mass at 0 underflows for a large mean. */
    private void addPoisson(double mean, double weight) {
        int mode = (int) Math.min(mean, tails.length - 1);
        double peak = Math.exp((mode == 0 ? 0 : mode * Math.log(mean)) - mean - Gamma.logGamma(mode + 1.0));
        double mass = peak;
        for (int n = mode; n >= 0 && mass > NEGLIGIBLE; n--) {
            tails[n] += weight * mass;
            mass *= n / mean;
        }
        mass = peak;
        for (int n = mode + 1; n < tails.length && mass > NEGLIGIBLE; n++) {
            mass *= mean / n;
            tails[n] += weight * mass;
        }
    }
}
