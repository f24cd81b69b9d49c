package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.stockfold.probability.internal.Masses;
import org.stockfold.support.internal.Decimals;

/**
 * The waiting that a min-max rule with a negative reorder point adds. A review that finds a backlog above s orders
 * nothing, and every customer order in that backlog waits one more cycle.
 *
 * <p>An order arrives at a time u after a review and brings the demand since the last replenishment to x. If x exceeds
 * S it waits, and it sits out each later review until another lot - x units are demanded. Past and future are
 * independent given u and x, so the waiting is a sum over x of products, integrated over u by Gauss's rule.
 */
final class CarriedWaits {
    /** Beyond this many orders in a review cycle the nodes no longer follow every turn of the integrand. */
    static final int ORDERS_RESOLVED = 100;

    private static final GaussIntegratorFactory RULES = new GaussIntegratorFactory();

    private record Phase(double time, double weight) {}

    private final double tie;
    private final int nodes;
    /** By x and node: the share of all orders that land there, and their units per time unit, per review. */
    private final double[] orders;

    private final double[] units;
    /** By lot - x and node: the further time that such an order waits, and the part of it that is late. */
    private final double[] waits;

    private final double[] lateTimes;

    /** For lots below the length of the renewal masses {@code visits}; {@code slack} is lead time less grace time. */
    CarriedWaits(PoissonDemand demand, double[] visits, double cycle, double slack) {
        tie = demand.tie();
        int length = visits.length;
        List<Phase> phases = phases(demand.rate, cycle, slack - cycle * Decimals.floor(slack / cycle));
        nodes = phases.size();
        orders = new double[length * nodes];
        units = new double[length * nodes];
        waits = new double[length * nodes];
        lateTimes = new double[length * nodes];
        for (int node = 0; node < nodes; node++) {
            double time = phases.get(node).time();
            double share = phases.get(node).weight() / cycle;
            double[] before = Masses.convolve(demand.over(time, length), visits, length);
            store(orders, node, share, Masses.convolve(demand.size, before, length));
            store(units, node, share * demand.rate, Masses.convolve(demand.sizeUnits, before, length));
            double[] idle = demand.below(Masses.convolve(demand.over(cycle - time, length), visits, length));
            store(waits, node, cycle, idle);
            // Sitting out review k is late for (k + 1) cycle - time + slack, kept between 0 and a cycle.
            double firstLate = Math.max(1, Math.floor((time - slack) / cycle));
            double part = Math.min(cycle, (firstLate + 1) * cycle - time + slack);
            double[] reaching = demand.over(firstLate * cycle - time, length);
            store(lateTimes, node, part - cycle, demand.below(reaching));
            store(
                    lateTimes,
                    node,
                    cycle,
                    firstLate == 1 ? idle : demand.below(Masses.convolve(reaching, visits, length)));
        }
    }

    /** Gauss's nodes on either side of the moment at which the late time has a kink. */
    private static List<Phase> phases(double rate, double cycle, double kink) {
        List<Phase> phases = new ArrayList<>();
        double[] ends = kink > Decimals.ROUNDING * cycle ? new double[] {0, kink, cycle} : new double[] {0, cycle};
        for (int piece = 1; piece < ends.length; piece++) {
            double half = (ends[piece] - ends[piece - 1]) / 2;
            double orders = 2 * half * Math.min(rate, ORDERS_RESOLVED / cycle);
            GaussIntegrator rule = RULES.legendre(3 + (int) Decimals.ceil(2 * Math.sqrt(orders)));
            for (int i = 0; i < rule.getNumberOfPoints(); i++) {
                phases.add(new Phase(ends[piece - 1] + half * (1 + rule.getPoint(i)), half * rule.getWeight(i)));
            }
        }
        return phases;
    }

    private void store(double[] table, int node, double factor, double[] values) {
        for (int k = 0; k < table.length / nodes; k++) {
            table[k * nodes + node] += factor * values[k];
        }
    }

    /** Adds the totals over the reviews from one replenishment to the next. Lot and top are in grid points. */
    void add(Figures sum, int lot, int top) {
        double wait = 0;
        double late = 0;
        for (int x = top; x <= lot; x++) {
            double weight = x > top || top == 0 ? 1 : tie;
            int past = x * nodes;
            int future = (lot - x) * nodes;
            for (int node = 0; node < nodes; node++) {
                wait += weight * orders[past + node] * waits[future + node];
                late += weight * units[past + node] * lateTimes[future + node];
            }
        }
        sum.add(Figure.WAIT, wait);
        sum.add(Figure.LATE_UNITS, Math.max(0, late));
    }
}
