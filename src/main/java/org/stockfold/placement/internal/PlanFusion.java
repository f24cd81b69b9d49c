package org.stockfold.placement.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Combines two feasible plans into one that is no worse than either. */
final class PlanFusion {
    private PlanFusion() {}

    /**
     * The stages at which the plans differ fall into groups that share no stage's cost. Each group takes the cheaper of
     * its two versions, and {@code kept}'s in a tie.
     */
    static double[] fuse(TimingProblem problem, double[] kept, double[] other) {
        int size = kept.length;
        int[] parent = IntStream.range(0, size).toArray();
        int[] decider = new int[size];
        for (int j = 0; j < size; j++) {
            decider[j] = kept[j] != other[j] ? j : -1;
            double waitedInBoth = 0;
            for (int i : problem.graph.suppliers(j)) {
                waitedInBoth = Math.max(waitedInBoth, Math.min(kept[i], other[i]));
            }
            for (int i : problem.graph.suppliers(j)) {
                if (kept[i] != other[i] && Math.max(kept[i], other[i]) > waitedInBoth) {
                    decider[j] = decider[j] < 0 ? i : decider[j];
                    parent[root(parent, i)] = root(parent, decider[j]);
                }
            }
        }
        double[] gain = new double[size];
        for (int j = 0; j < size; j++) {
            if (decider[j] >= 0) {
                gain[root(parent, decider[j])] += problem.cost(j, problem.graph.inbound(j, kept), kept[j])
                        - problem.cost(j, problem.graph.inbound(j, other), other[j]);
            }
        }
        double[] fused = new double[size];
        Arrays.setAll(fused, j -> gain[root(parent, j)] > 0 ? other[j] : kept[j]);
        problem.tighten(fused);
        return fused;
    }

    private static int root(int[] parent, int stage) {
        int at = stage;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
