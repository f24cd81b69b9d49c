package org.stockfold.placement.internal;

import java.util.function.IntToDoubleFunction;

/** Reads feasible plans from the messages, deciding one stage after another. */
final class MessagePlans {
    private MessagePlans() {}

    /** Suppliers first: each stage knows its inbound time, and takes the service time that {@code up} favours. */
    static double[] downstream(Messages messages) {
        TimingProblem problem = messages.problem;
        StageGraph graph = problem.graph;
        double[] plan = new double[graph.size()];
        double[] inbound = problem.lowIn.clone();
        for (int j = 0; j < plan.length; j++) {
            double[] times = Labels.with(messages.labels.quoted[j], problem.passOn(j, inbound[j]));
            Polyline later = paid(messages.up, graph.linksOut[j], times, link -> inbound[graph.to[link]]);
            messages.minimum.overQuotes(problem, j, inbound[j], later);
            messages.minimum.work += (20 + 3L * times.length) * graph.linksOut[j].length;
            plan[j] = messages.minimum.time;
            for (int customer : graph.customers(j)) {
                inbound[customer] = Math.max(inbound[customer], plan[j]);
            }
        }
        return plan;
    }

    /** Customers first: each stage knows its service time, and takes the inbound time that {@code down} favours. */
    static double[] upstream(Messages messages) {
        TimingProblem problem = messages.problem;
        StageGraph graph = problem.graph;
        double[] plan = problem.latestPlan();
        for (int j = plan.length - 1; j >= 0; j--) {
            double[] times = Labels.with(messages.labels.inbound[j], problem.waitFor(j, plan[j]));
            Polyline earlier = paid(messages.down, graph.linksIn[j], times, link -> plan[graph.from[link]]);
            messages.minimum.overInbound(problem, j, plan[j], earlier);
            messages.minimum.work += (20 + 3L * times.length) * graph.linksIn[j].length;
            for (int supplier : graph.suppliers(j)) {
                plan[supplier] = Math.min(plan[supplier], messages.minimum.time);
            }
        }
        return plan;
    }

    /**
     * The sum of the messages. Between two points each counts as the higher one, since a straight line would hide the
     * steep start of a square root. A neighbour pays at least what the time {@code settled} by earlier decisions costs.
     */
    private static Polyline paid(Polyline[] messages, int[] links, double[] times, IntToDoubleFunction settled) {
        double[] sums = new double[times.length];
        for (int link : links) {
            double[] points = messages[link].times();
            double[] values = messages[link].values();
            double anyway = messages[link].at(settled.applyAsDouble(link));
            int next = 0;
            for (int k = 0; k < times.length; k++) {
                while (next < points.length - 1 && points[next] < times[k]) {
                    next++;
                }
                boolean between = next > 0 && points[next] > times[k];
                double worst = between && values[next - 1] > values[next] ? values[next - 1] : values[next];
                sums[k] += worst > anyway ? worst : anyway;
            }
        }
        return new Polyline(times, sums);
    }
}
