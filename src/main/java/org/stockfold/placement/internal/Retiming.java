package org.stockfold.placement.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Changes to a plan that move stock as a planner would. Changing one service time alone mostly puts a little stock at
 * every neighbour, which the square root makes dear. So a change runs on through the stages that hold none.
 *
 * <p>Every change keeps the ranges, and keeps a feasible plan feasible. It stays in the plan until it is undone.
 */
public final class Retiming {
    private final TimingProblem problem;
    private final StageGraph graph;
    private final double[] plan;
    private final double[] before;
    private final double[] inboundBefore;
    private final BitSet changed = new BitSet();
    private final BitSet pending = new BitSet();
    private long work;

    /** Starts from a copy of {@code start}. */
    public Retiming(TimingProblem problem, double[] start) {
        this.problem = problem;
        graph = problem.graph;
        plan = start.clone();
        before = start.clone();
        inboundBefore = new double[plan.length];
        Arrays.setAll(inboundBefore, j -> graph.inbound(j, before));
    }

    public double quoted(int stage) {
        return plan[stage];
    }

    public double inbound(int stage) {
        work += 2 + graph.suppliers(stage).length;
        return graph.inbound(stage, plan);
    }

    /** The service time at which a stage holds no stock now. */
    public double ready(int stage) {
        return inbound(stage) + problem.lead[stage];
    }

    private boolean heldNoStock(int stage) {
        return problem.stockless[stage] || inboundBefore[stage] + problem.lead[stage] <= before[stage];
    }

    private void set(int stage, double time) {
        plan[stage] = Math.max(problem.low[stage], Math.min(problem.cap[stage], time));
        changed.set(stage);
    }

    /** Sets a stage's service time. With {@code passOn}, the stages after it that held no stock still hold none. */
    public void quote(int stage, double time, boolean passOn) {
        set(stage, time);
        if (problem.stockless[stage]) {
            hurry(stage, plan[stage] - problem.lead[stage], false);
        }
        for (int customer : graph.customers(stage)) {
            pending.set(customer);
        }
        for (int j = pending.nextSetBit(0); j >= 0; j = pending.nextSetBit(j + 1)) {
            if (problem.stockless[j] || (passOn && heldNoStock(j))) {
                double was = plan[j];
                set(j, ready(j));
                if (plan[j] != was) {
                    for (int customer : graph.customers(j)) {
                        pending.set(customer);
                    }
                    work += graph.customers(j).length;
                }
            }
        }
        pending.clear();
    }

    /**
     * Has a stage's suppliers deliver within {@code time}, as far as they can. With {@code passOn}, those that held no
     * stock demand the same of theirs.
     */
    public void hurry(int stage, double time, boolean passOn) {
        limitSuppliers(stage, time);
        for (int j = pending.previousSetBit(stage); j >= 0; j = pending.previousSetBit(j - 1)) {
            if (problem.stockless[j] || (passOn && heldNoStock(j))) {
                limitSuppliers(j, plan[j] - problem.lead[j]);
            }
        }
        pending.clear();
    }

    private void limitSuppliers(int stage, double time) {
        for (int supplier : graph.suppliers(stage)) {
            if (plan[supplier] > time) {
                set(supplier, time);
                pending.set(supplier);
            }
        }
        work += graph.suppliers(stage).length;
    }

    /**
     * Lets the neighbours use the slack that the change has left: a stage that now only waits quotes less, and a
     * supplier whose customers all wait longer quotes more.
     */
    public void useSlack() {
        BitSet touched = touched();
        for (int j = touched.nextSetBit(0); j >= 0; j = touched.nextSetBit(j + 1)) {
            if (!changed.get(j) && plan[j] > Math.max(problem.low[j], ready(j))) {
                set(j, ready(j));
                Arrays.stream(graph.customers(j)).forEach(touched::set);
            }
        }
        for (int j = touched.nextSetBit(0); j >= 0; j = touched.nextSetBit(j + 1)) {
            if (graph.suppliers(j).length > 1 && inbound(j) > inboundBefore[j]) {
                Arrays.stream(graph.suppliers(j)).filter(i -> !changed.get(i)).forEach(pending::set);
            }
        }
        for (int i = pending.nextSetBit(0); i >= 0; i = pending.nextSetBit(i + 1)) {
            double longest = heldNoStock(i) ? plan[i] : Math.min(problem.cap[i], ready(i));
            for (int k = 0; k < graph.customers(i).length && longest > plan[i]; k++) {
                longest = Math.min(longest, inbound(graph.customers(i)[k]));
            }
            if (longest > plan[i]) {
                set(i, longest);
            }
        }
        pending.clear();
    }

    /** The stages whose service time differs from that before the change, in order. */
    public int[] changedStages() {
        return changed.stream().filter(j -> plan[j] != before[j]).toArray();
    }

    /** The stages whose cost the change may have altered. */
    private BitSet touched() {
        BitSet touched = new BitSet();
        for (int j : changedStages()) {
            touched.set(j);
            for (int customer : graph.customers(j)) {
                touched.set(customer);
            }
            work += graph.customers(j).length;
        }
        work += 50 + plan.length / 16;
        return touched;
    }

    /** The cost that the change saves. */
    double saving() {
        return touched().stream()
                .mapToDouble(j -> problem.cost(j, inboundBefore[j], before[j]) - problem.cost(j, inbound(j), plan[j]))
                .sum();
    }

    void keep() {
        touched().stream().forEach(j -> inboundBefore[j] = inbound(j));
        changed.stream().forEach(j -> before[j] = plan[j]);
        changed.clear();
    }

    public void undo() {
        changed.stream().forEach(j -> plan[j] = before[j]);
        changed.clear();
    }

    double[] plan() {
        return plan.clone();
    }

    long work() {
        return work;
    }
}
