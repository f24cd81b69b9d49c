package org.stockfold.placement.internal;

import java.util.Arrays;

/**
 * The lower bound that the messages prove. Each {@code up} never falls and a supplier's S is at most its customer's SI,
 * so up(S) - up(SI) is at most 0 on every link. Adding those terms to a plan's cost and sorting them by stage gives, for
 * each stage, cost + the sum of up(S) over its links out - the sum of up(SI) over its links in. The sum of the stages'
 * minima is therefore a bound over all real service times, whether or not they are labels.
 */
final class MessageBound {
    /** The share of the terms' sizes that is taken off, so that rounding cannot lift the bound above the optimum. */
    private static final double ROUNDING = 1e-14;

    private MessageBound() {}

    /** Call it right after {@link Messages#backward}. The times at which the minima lie become labels. */
    static double prove(Messages messages) {
        TimingProblem problem = messages.problem;
        StageMinimum minimum = messages.minimum;
        double[] terms = new double[problem.size()];
        for (int j = 0; j < problem.size(); j++) {
            Polyline credit = minimum.sum(messages.up, problem.graph.linksIn[j], messages.labels.inbound[j], -1);
            double[] times = corners(messages, j);
            double[] charge = minimum.sum(messages.up, problem.graph.linksOut[j], times, 1)
                    .values();
            double least = Double.POSITIVE_INFINITY;
            double inbound = 0;
            double quoted = 0;
            for (int k = 0; k < times.length; k++) {
                double term = charge[k] + minimum.overInbound(problem, j, times[k], credit);
                if (term < least) {
                    least = term;
                    inbound = minimum.time;
                    quoted = times[k];
                }
            }
            double size = Math.abs(least) + charge[times.length - 1] - credit.values()[credit.values().length - 1];
            terms[j] = least - ROUNDING * size;
            messages.labels.addInbound(j, inbound);
            messages.labels.addQuoted(j, quoted);
        }
        // A stream compensates its sum for rounding.
        return Arrays.stream(terms).sum();
    }

    /** Every S at which a stage's term can be least. Between them the term is concave. */
    private static double[] corners(Messages messages, int stage) {
        TimingProblem problem = messages.problem;
        double low = problem.low[stage];
        double high = problem.high[stage];
        int most = 2 + messages.labels.inbound[stage].length;
        for (int link : problem.graph.linksOut[stage]) {
            most += messages.up[link].times().length;
        }
        double[] corners = new double[most];
        int count = 0;
        corners[count++] = low;
        corners[count++] = high;
        for (double inbound : messages.labels.inbound[stage]) {
            corners[count++] = problem.passOn(stage, inbound);
        }
        for (int link : problem.graph.linksOut[stage]) {
            Polyline up = messages.up[link];
            for (int k = 0; k < up.times().length && up.times()[k] < high; k++) {
                if (up.times()[k] > low && up.bendsUp(k)) {
                    corners[count++] = up.times()[k];
                }
            }
        }
        Arrays.sort(corners, 0, count);
        messages.minimum.work += 20 + most + 5L * count;
        int distinct = 1;
        for (int k = 1; k < count; k++) {
            if (corners[k] > corners[distinct - 1]) {
                corners[distinct++] = corners[k];
            }
        }
        return Arrays.copyOf(corners, distinct);
    }
}
