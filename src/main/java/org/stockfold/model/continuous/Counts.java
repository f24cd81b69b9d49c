package org.stockfold.model.continuous;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.model.internal.TargetMargin;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Masses;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.probability.internal.RandomSums;

/**
 * The number of demands in one lead time.
 *
 * @param afterInstant counted from a random instant, as time averages need
 * @param afterDemand counted from a demand, as customers and replenishment orders see it. A demand at the very end is
 *     left out, because the receipt comes first.
 * @param samples the effective number of simulated lead times, or 0 if a formula gave the counts
 */
record Counts(Pmf afterInstant, Pmf afterDemand, double samples) {
    static final int POINTS = 2048;

    /** The counts by formula, or null where there is none. */
    static @Nullable Counts byFormula(Demand.Orders demand, Distribution leadTime) {
        Distribution gaps = demand.interarrival();
        boolean fixed = leadTime.min() == leadTime.max();
        double mean = demand.rate() * leadTime.mean();
        if (mean == 0 || (fixed && gaps != null && gaps.min() == gaps.max())) {
            double whole = Math.abs(mean - Math.rint(mean)) < 1e-9 * mean ? Math.rint(mean) : mean;
            double part = whole - Math.floor(whole);
            return new Counts(
                    Pmf.of(1, (long) whole, new double[] {1 - part, part}, true),
                    Pmf.of(1, (long) Math.max(0, Math.ceil(whole) - 1), new double[] {1}, true),
                    0);
        }
        if (!demand.isPoisson()) {
            return null;
        }
        Pmf counts = fixed ? poisson(mean) : mixedPoisson(demand.rate(), leadTime);
        return counts == null ? null : new Counts(counts, counts, 0);
    }

    private static Pmf poisson(double mean) {
        if (mean <= 400) {
            return Pmf.of(1, 0, Masses.compoundPoisson(mean, new double[] {0, 1}), true);
        }
        Pmf half = poisson(mean / 2);
        return RandomSums.plus(half, half).within(POINTS);
    }

    private static @Nullable Pmf mixedPoisson(double rate, Distribution leadTime) {
        double[] times = DistributionForms.values(leadTime);
        if (times.length > 0) {
            double[] probabilities = DistributionForms.probabilities(leadTime);
            DoubleStream.Builder counts = DoubleStream.builder();
            DoubleStream.Builder weights = DoubleStream.builder();
            boolean exact = true;
            for (int k = 0; k < times.length; k++) {
                Pmf part = poisson(rate * times[k]);
                exact &= part.exact;
                for (int i = 0; i < part.mass.length; i++) {
                    counts.add(part.value(i));
                    weights.add(part.mass[i] * probabilities[k]);
                }
            }
            Pmf mixed = Pmf.ofCounts(counts.build().toArray(), weights.build().toArray(), POINTS);
            return exact || !mixed.exact ? mixed : null;
        }
        if (DistributionForms.isGamma(leadTime)) {
            double mean = rate * leadTime.mean();
            Distribution counts =
                    Distribution.negativeBinomial(mean, Math.sqrt(mean + rate * rate * leadTime.variance()));
            if (mean < POINTS && counts.survival(POINTS) < Masses.NEGLIGIBLE) {
                return Pmf.of(1, 0, Tabulation.onGrid(counts, 1, POINTS + 1), true);
            }
        }
        return null;
    }

    boolean isSimulated() {
        return samples > 0;
    }

    /** Counts that are higher by a margin for noise. Service that holds under them holds on fresh numbers too. */
    Counts withMargin() {
        return new Counts(raised(afterInstant), raised(afterDemand), samples);
    }

    /** Raises each tail probability to the upper end of its Wilson interval. */
    private Pmf raised(Pmf counts) {
        double[] mass = new double[counts.mass.length + 1];
        double prior = TargetMargin.STANDARD_ERRORS * TargetMargin.STANDARD_ERRORS / samples;
        double tail = 0;
        double raisedTail = 0;
        for (int i = counts.mass.length; i >= 0; i--) {
            tail = Math.min(1, tail + (i < counts.mass.length ? counts.mass[i] : 0));
            double upper = (tail + prior / 2 + Math.sqrt(prior * (tail * (1 - tail) + prior / 4))) / (1 + prior);
            mass[i] = Math.max(0, upper - raisedTail);
            raisedTail += mass[i];
        }
        return counts.reweighted(mass);
    }
}
