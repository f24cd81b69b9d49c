package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.support.internal.Decimals;

/** Demand over any number of periods, whole or not. */
final class DemandOverTime {
    private static final int FEW_CLOSINGS = 8;

    private final Distribution perPeriod;
    private final Map<Long, Pmf> sums = new HashMap<>();
    /** Element n is the sum of n sizes of intermittent demand. */
    private final List<Pmf> lumpSums = new ArrayList<>();

    DemandOverTime(Distribution perPeriod) {
        this.perPeriod = perPeriod;
    }

    /**
     * For an item's review cycles of these lengths. Where no period is ever split, demand in lumps is tabulated in
     * lumps, which keeps it exact however large they are.
     */
    static DemandOverTime of(Terms terms, List<Double> cycles) {
        DemandOverTime demand = new DemandOverTime(splittable(terms, cycles));
        Distribution size = DistributionForms.size(terms.quantity);
        double lump = terms.quantum > 0 ? DistributionForms.commonDivisor(size) : 0;
        if (lump > terms.quantum && size.max() <= Pmf.MOST_POINTS * lump && terms.keepsWholePeriods(cycles)) {
            double[] values = DistributionForms.values(size);
            Pmf sizes = Pmf.ofValues(lump, k -> values[k], DistributionForms.probabilities(size), true);
            demand.sums.put(1L, Tabulation.sometimes(sizes, terms.quantity.mean() / size.mean()));
        }
        return demand;
    }

    /**
     * A normal quantity has no parts that are never negative, and {@link #part} gives them too short a tail. So where
     * reviews fall within a period, the gamma quantity with the same mean and variance stands in at every length.
     */
    private static Distribution splittable(Terms terms, List<Double> cycles) {
        Distribution quantity = terms.quantity;
        double shortest = Math.min(Collections.min(cycles), Collections.min(terms.cycles));
        double share = LeadTimes.inPeriods(shortest, terms.period);
        if (share >= 1 || !DistributionForms.isNormal(quantity) || staysPositive(quantity, share)) {
            return quantity;
        }
        double scale = Math.pow(Tabulation.of(quantity).sd(), 2) / terms.perPeriod;
        return scale > 0 ? Distribution.gamma(terms.perPeriod / scale, scale) : quantity;
    }

    private static boolean staysPositive(Distribution normal, double periods) {
        return normal.mean() * Math.sqrt(Math.min(1, periods)) > 4 * normal.sd();
    }

    Pmf over(double periods) {
        if (periods == 0) {
            double quantum = Tabulation.quantum(perPeriod);
            return Pmf.zero(quantum > 0 ? quantum : 1e-9 * Decimals.roundUp125(perPeriod.mean() + perPeriod.sd()));
        }
        double mean = periods * perPeriod.mean();
        double variance = periods * perPeriod.variance();
        if (Tabulation.isDivisible(perPeriod)) {
            return Tabulation.sum(perPeriod, periods);
        }
        if (DistributionForms.isNormal(perPeriod) && staysPositive(perPeriod, periods)) {
            return Tabulation.general(Distribution.normal(mean, Math.sqrt(variance)));
        }
        if (hasFewLumps(periods)) {
            return lumps(periods);
        }
        long whole = Decimals.floor(periods);
        if (Decimals.isWhole(periods) && whole > 0) {
            return sum(whole);
        }
        Pmf part = part(periods - (double) whole);
        return whole == 0 ? part : sum(whole).plus(part);
    }

    /**
     * Demand over {@code lead} periods and on to the close of one of the next {@code periods}, picked at random. A last
     * part of a period closes too, and counts in proportion.
     */
    Pmf toClosings(double lead, double periods) {
        double whole = Math.ceil(periods) - 1;
        if (whole < FEW_CLOSINGS) {
            double[] weights = new double[(int) whole + 1];
            Arrays.setAll(weights, k -> Math.min(1, periods - k));
            return Pmf.mixture(
                    IntStream.range(0, weights.length)
                            .mapToObj(k -> over(lead + Math.min(k + 1, periods)))
                            .toList(),
                    weights);
        }
        // The later half of the closings is the earlier half, begun later.
        double half = Math.floor(periods / 2);
        Pmf earlier = toClosings(0, half);
        List<Pmf> parts = new ArrayList<>(List.of(earlier, earlier.plus(over(half))));
        double rest = periods - 2 * half;
        if (rest > 0) {
            parts.add(toClosings(2 * half, rest));
        }
        Pmf mixed = Pmf.mixture(parts, Arrays.copyOf(new double[] {half, half, rest}, parts.size()));
        return lead == 0 ? mixed : over(lead).plus(mixed);
    }

    /** Whether demand is so intermittent, with sizes that add up within their family, that {@link #lumps} is quick. */
    private boolean hasFewLumps(double periods) {
        Distribution size = DistributionForms.size(perPeriod);
        double busy = perPeriod.mean() / size.mean();
        return Tabulation.isDivisible(size) && busy <= 0.5 && busy * periods <= 12;
    }

    /** Mixes over the number of periods with demand. A part of a period has that part of the chance of any. */
    private Pmf lumps(double periods) {
        Distribution size = DistributionForms.size(perPeriod);
        double busy = perPeriod.mean() / size.mean();
        double whole = (double) Decimals.floor(periods);
        double extra = (Decimals.snap(periods) - whole) * busy;
        List<Pmf> parts = new ArrayList<>();
        DoubleStream.Builder weights = DoubleStream.builder();
        double binomial = Math.exp(whole * Math.log1p(-busy));
        double before = 0;
        for (int count = 0; ; count++) {
            double weight = (1 - extra) * binomial + extra * before;
            if (count > busy * periods && weight <= 1e-14 * Math.min(1, busy * periods)) {
                Pmf mixed = Pmf.mixture(parts, weights.build().toArray());
                return extra > 0 ? mixed.approximate() : mixed;
            }
            if (count == lumpSums.size()) {
                lumpSums.add(count == 0 ? over(0) : Tabulation.sum(size, count));
            }
            parts.add(lumpSums.get(count));
            weights.add(weight);
            before = binomial;
            binomial *= Math.max(0, whole - count) / (count + 1) * busy / (1 - busy);
        }
    }

    /** Halves an even count and lowers an odd one, so that a sum does not depend on which were asked for before. */
    private Pmf sum(long periods) {
        Pmf sum = sums.get(periods);
        if (sum == null) {
            if (periods == 1) {
                sum = Tabulation.of(perPeriod);
            } else {
                long rest = periods % 2 == 0 ? periods / 2 : 1;
                sum = sum(periods - rest).plus(sum(rest));
            }
            sums.put(periods, sum);
        }
        return sum;
    }

    /** A share of a period: its demand, scaled down and made rarer so that mean and variance are both that share. */
    private Pmf part(double share) {
        Pmf period = sum(1);
        double square = period.mean() * period.mean();
        double variance = period.variance();
        double factor = (variance + share * square) / (variance + square);
        return Tabulation.sometimes(period.times(factor), share / factor);
    }
}
