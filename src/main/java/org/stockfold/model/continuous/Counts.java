package org.stockfold.model.continuous;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Masses;

/**
 * The number of demands in one lead time.
 *
 * @param afterInstant counted from a random instant, as time averages need
 * @param afterDemand counted from a demand, as customers and replenishment orders see it. A demand at the very end is
 *     left out, because the receipt comes first.
 * @param samples the effective number of simulated lead times, or 0 if a formula gave the counts
 */
record Counts(Lattice afterInstant, Lattice afterDemand, double samples) {
    static final int POINTS = 2048;

    /** Standard errors of margin. The search's numbers and the report's both vary, so this is 2.8 of their difference. */
    private static final double MARGIN = 4;

    /** The counts by formula, or null where there is none. */
    static @Nullable Counts byFormula(Demand.Orders demand, Distribution leadTime) {
        Distribution gaps = demand.interarrival();
        boolean fixed = leadTime.min() == leadTime.max();
        double mean = demand.rate() * leadTime.mean();
        if (mean == 0 || (fixed && gaps != null && gaps.min() == gaps.max())) {
            double whole = Math.abs(mean - Math.rint(mean)) < 1e-9 * mean ? Math.rint(mean) : mean;
            double part = whole - Math.floor(whole);
            return new Counts(
                    new Lattice(Math.floor(whole), 1, new double[] {1 - part, part}, true),
                    new Lattice(Math.max(0, Math.ceil(whole) - 1), 1, new double[] {1}, true),
                    0);
        }
        if (!demand.isPoisson()) {
            return null;
        }
        Lattice counts = fixed ? poisson(mean) : mixedPoisson(demand.rate(), leadTime);
        return counts == null ? null : new Counts(counts, counts, 0);
    }

    private static Lattice poisson(double mean) {
        if (mean <= 400) {
            return new Lattice(0, 1, Masses.compoundPoisson(mean, new double[] {0, 1}), true);
        }
        Lattice half = poisson(mean / 2);
        return half.plus(half).within(POINTS);
    }

    private static @Nullable Lattice mixedPoisson(double rate, Distribution leadTime) {
        if (leadTime.parameters().get("values") instanceof List<?> times
                && leadTime.parameters().get("probabilities") instanceof List<?> probabilities) {
            DoubleStream.Builder counts = DoubleStream.builder();
            DoubleStream.Builder weights = DoubleStream.builder();
            boolean exact = true;
            for (int k = 0; k < times.size(); k++) {
                Lattice part = poisson(rate * ((Number) times.get(k)).doubleValue());
                exact &= part.isExact();
                for (int i = 0; i < part.length(); i++) {
                    counts.add(part.value(i));
                    weights.add(part.mass(i) * ((Number) probabilities.get(k)).doubleValue());
                }
            }
            Lattice mixed =
                    Lattice.ofCounts(counts.build().toArray(), weights.build().toArray(), POINTS);
            return exact || !mixed.isExact() ? mixed : null;
        }
        if (leadTime.type().equals("gamma") || leadTime.type().equals("exponential")) {
            double mean = rate * leadTime.mean();
            Distribution counts =
                    Distribution.negativeBinomial(mean, Math.sqrt(mean + rate * rate * leadTime.variance()));
            if (mean < POINTS && counts.survival(POINTS) < Masses.NEGLIGIBLE) {
                return new Lattice(0, 1, Masses.onGrid(counts, 1, POINTS + 1), true);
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
    private Lattice raised(Lattice counts) {
        double[] mass = new double[counts.length() + 1];
        double prior = MARGIN * MARGIN / samples;
        double tail = 0;
        double raisedTail = 0;
        for (int i = counts.length(); i >= 0; i--) {
            tail = Math.min(1, tail + (i < counts.length() ? counts.mass(i) : 0));
            double upper = (tail + prior / 2 + Math.sqrt(prior * (tail * (1 - tail) + prior / 4))) / (1 + prior);
            mass[i] = Math.max(0, upper - raisedTail);
            raisedTail += mass[i];
        }
        return counts.reweighted(mass);
    }
}
