package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.support.internal.Decimals;

/** Demand up to a moment at which stock is counted, picked at random within a review cycle. Time is in periods. */
final class Closings {
    private static final int MOST_TICKS = 64;

    /** Gauss's nodes crowd towards the end of the cycle, which is where a backlog builds up. */
    private static final GaussIntegrator NODES = new GaussIntegratorFactory().legendre(16, 0, 1);

    private Closings() {}

    /** Over {@code lead} periods, and on to a count in the next {@code periods}. A last part of a tick counts in proportion. */
    static Pmf of(Terms terms, DemandOverTime demand, double lead, double periods) {
        double tick = terms.tick;
        if (tick == 1) {
            return demand.toClosings(lead, periods);
        }
        if (tick == 0 || periods > MOST_TICKS * tick) {
            Pmf within = tick == 0 && DistributionForms.isPoisson(terms.quantity) && periods * terms.perPeriod < 1e4
                    ? ofPoisson(demand.over(periods))
                    : byQuadrature(demand, tick, periods);
            return lead == 0 ? within : demand.over(lead).plus(within);
        }
        double ticks = Decimals.snap(periods / tick);
        double[] weights = new double[(int) Math.ceil(ticks)];
        Arrays.setAll(weights, k -> Math.min(1, ticks - k));
        return Pmf.mixture(
                IntStream.range(0, weights.length)
                        .mapToObj(k -> demand.over(lead + Math.min((k + 1) * tick, periods)))
                        .toList(),
                weights);
    }

    /** The time that a Poisson count spends at k is in proportion to the chance that it ends above k. */
    private static Pmf ofPoisson(Pmf whole) {
        double[] above = new double[(int) Math.max(1, whole.last())];
        double sum = 0;
        for (int k = above.length - 1; k >= 0; k--) {
            sum += whole.at(k + 1L);
            above[k] = sum;
        }
        return Pmf.of(1, 0, above, whole.exact);
    }

    private static Pmf byQuadrature(DemandOverTime demand, double first, double last) {
        int count = NODES.getNumberOfPoints();
        return Pmf.mixture(
                        IntStream.range(0, count)
                                .mapToObj(k -> demand.over(first + NODES.getPoint(k) * (last - first)))
                                .toList(),
                        IntStream.range(0, count).mapToDouble(NODES::getWeight).toArray())
                .approximate();
    }
}
