package org.stockfold.model.periodic.internal.periods;

import java.util.HashMap;
import java.util.Map;
import org.stockfold.probability.Distribution;

/** Demand over any number of periods, whole or not. */
final class DemandOverTime {
    private final Distribution perPeriod;
    private final Map<Long, Pmf> sums = new HashMap<>();

    DemandOverTime(Distribution perPeriod) {
        this.perPeriod = perPeriod;
    }

    Pmf over(double periods) {
        if (periods == 0) {
            double quantum = Tabulation.quantum(perPeriod);
            return Pmf.zero(quantum > 0 ? quantum : 1e-9 * Quantities.round125(perPeriod.mean() + perPeriod.sd()));
        }
        double mean = periods * perPeriod.mean();
        double variance = periods * perPeriod.variance();
        if (Tabulation.isCount(perPeriod)) {
            return Tabulation.counts(mean, variance);
        }
        if (Tabulation.isGamma(perPeriod)) {
            return Tabulation.gamma(mean, variance);
        }
        if (perPeriod.type().equals("normal") && perPeriod.mean() * Math.sqrt(Math.min(1, periods)) > 4 * perPeriod.sd()) {
            return Tabulation.general(Distribution.normal(mean, Math.sqrt(variance)));
        }
        long whole = Quantities.floor(periods);
        if (Quantities.isWhole(periods) && whole > 0) {
            return sum(whole);
        }
        Pmf part = part(periods - (double) whole);
        return whole == 0 ? part : sum(whole).plus(part);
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
