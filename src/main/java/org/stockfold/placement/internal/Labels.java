package org.stockfold.placement.internal;

import java.util.Arrays;

/**
 * The times at which each stage's messages are computed: candidates for its inbound time and for its service time. Each
 * list is ascending, spans its range, and is replaced rather than changed, so that a copy can share it.
 */
final class Labels {
    final double[][] inbound;
    final double[][] quoted;
    private final TimingProblem problem;

    /** The ends of each range, and the times that lead to them without stock. */
    Labels(TimingProblem problem) {
        this.problem = problem;
        inbound = new double[problem.size()][0];
        quoted = new double[problem.size()][0];
        for (int j = 0; j < problem.size(); j++) {
            addEnds(j);
        }
    }

    /** Those of {@code wider} that lie in this problem's ranges, and the ends of the ranges. */
    Labels(TimingProblem problem, Labels wider) {
        this(problem);
        for (int j = 0; j < problem.size(); j++) {
            inbound[j] = within(wider.inbound[j], problem.lowIn[j], problem.highIn[j]);
            quoted[j] = within(wider.quoted[j], problem.low[j], problem.high[j]);
            addEnds(j);
        }
    }

    private static double[] within(double[] labels, double low, double high) {
        return labels[0] >= low && labels[labels.length - 1] <= high
                ? labels
                : Arrays.stream(labels)
                        .filter(time -> time >= low && time <= high)
                        .toArray();
    }

    private void addEnds(int stage) {
        addInbound(stage, problem.lowIn[stage]);
        addInbound(stage, problem.highIn[stage]);
        addInbound(stage, problem.waitFor(stage, problem.high[stage]));
        addQuoted(stage, problem.low[stage]);
        addQuoted(stage, problem.high[stage]);
        addQuoted(stage, problem.passOn(stage, problem.lowIn[stage]));
    }

    /** Ignores a time outside the range. */
    void addInbound(int stage, double time) {
        if (time >= problem.lowIn[stage] && time <= problem.highIn[stage]) {
            inbound[stage] = with(inbound[stage], time);
        }
    }

    /** Ignores a time outside the range. */
    void addQuoted(int stage, double time) {
        if (time >= problem.low[stage] && time <= problem.high[stage]) {
            quoted[stage] = with(quoted[stage], time);
        }
    }

    void addPlan(double[] plan) {
        for (int j = 0; j < plan.length; j++) {
            addInbound(j, problem.graph.inbound(j, plan));
            addQuoted(j, plan[j]);
        }
    }

    static double[] with(double[] labels, double time) {
        int place = -Arrays.binarySearch(labels, time) - 1;
        if (place < 0) {
            return labels;
        }
        double[] more = Arrays.copyOf(labels, labels.length + 1);
        System.arraycopy(labels, place, more, place + 1, labels.length - place);
        more[place] = time;
        return more;
    }
}
