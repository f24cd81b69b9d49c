package org.stockfold.placement.internal;

/**
 * Finds one stage's best time on one side, given the other. The cost is concave, so the best lies at a point of the
 * polyline or where the stock vanishes. It counts the work of a search, so that a budget ends every run alike.
 */
final class StageMinimum {
    /** Where the last minimum lay. */
    double time;

    /** Roughly the number of points visited so far. */
    long work;

    /** The least of cost + {@code later}(S) over S, where {@code later} never falls. */
    double overQuotes(TimingProblem problem, int stage, double inbound, Polyline later) {
        double end = problem.passOn(stage, inbound);
        double least = problem.cost(stage, inbound, end) + later.at(end);
        time = end;
        double[] times = later.times();
        double[] values = later.values();
        double ready = inbound + problem.lead[stage];
        double weight = problem.weight[stage];
        int k = 0;
        for (; !problem.stockless[stage] && k < times.length && times[k] < end && values[k] < least; k++) {
            double cost = values[k] + weight * Math.sqrt(ready - times[k]);
            if (cost < least) {
                least = cost;
                time = times[k];
            }
        }
        work += 4 + k / 2;
        return least;
    }

    /** The least of cost + {@code earlier}(SI) over SI, where {@code earlier} never rises. */
    double overInbound(TimingProblem problem, int stage, double quoted, Polyline earlier) {
        double start = problem.waitFor(stage, quoted);
        double least = problem.cost(stage, start, quoted) + earlier.at(start);
        time = start;
        double[] times = earlier.times();
        double[] values = earlier.values();
        double needed = quoted - problem.lead[stage];
        double weight = problem.weight[stage];
        int k = times.length - 1;
        for (; !problem.stockless[stage] && k >= 0 && times[k] > start && values[k] < least; k--) {
            double cost = values[k] + weight * Math.sqrt(times[k] - needed);
            if (cost < least) {
                least = cost;
                time = times[k];
            }
        }
        work += 4 + (times.length - k) / 2;
        return least;
    }

    /** The sum of these links' messages at the labels, times {@code factor}. */
    Polyline sum(Polyline[] messages, int[] links, double[] labels, double factor) {
        double[] sums = new double[labels.length];
        for (int link : links) {
            messages[link].addTo(sums, labels, factor);
            work += 10 + labels.length + messages[link].times().length;
        }
        return new Polyline(labels, sums);
    }
}
