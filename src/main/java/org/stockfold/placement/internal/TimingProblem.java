package org.stockfold.placement.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Choose a service time S for each stage to minimize the sum of weight x sqrt(X), where X = max(0, SI + T - S) is the
 * stage's net lead time, T its lead time and SI the largest S among its suppliers. A stage that quotes more than SI + T
 * just waits, so only a stage that may hold no stock can make a choice within the ranges infeasible.
 *
 * <p>This is the guaranteed-service model of Graves and Willems (2000).
 */
public final class TimingProblem {
    final StageGraph graph;
    final double[] lead;
    final double[] weight;
    final boolean[] stockless;

    /** No feasible S lies below this. */
    final double[] low;

    /** No feasible S lies above this, which may be infinite. */
    final double[] cap;

    /** An S above this saves nothing. */
    final double[] high;

    /** The range of SI that follows from {@link #low} and {@link #high}. */
    final double[] lowIn;

    final double[] highIn;

    /** Each S lies from {@code least} to {@code most}, and the stages marked {@code stockless} must have X = 0. */
    public TimingProblem(
            StageGraph graph, double[] lead, double[] weight, boolean[] stockless, double[] least, double[] most) {
        this.graph = graph;
        this.lead = lead;
        this.weight = weight;
        this.stockless = stockless;
        int size = graph.size();
        low = new double[size];
        cap = most.clone();
        high = new double[size];
        lowIn = new double[size];
        highIn = new double[size];
        for (int j = size - 1; j >= 0; j--) {
            if (stockless[j]) {
                for (int supplier : graph.suppliers(j)) {
                    cap[supplier] = Math.min(cap[supplier], cap[j] - lead[j]);
                }
            }
        }
        for (int j = 0; j < size; j++) {
            lowIn[j] = graph.inbound(j, low);
            highIn[j] = graph.inbound(j, high);
            low[j] = Math.max(least[j], stockless[j] ? lowIn[j] + lead[j] : 0);
            high[j] = Math.max(low[j], Math.min(cap[j], highIn[j] + lead[j]));
        }
    }

    /** The same problem with one stage's range cut to {@code least} and {@code most}. */
    TimingProblem narrowed(int stage, double least, double most) {
        double[] lows = low.clone();
        double[] caps = cap.clone();
        lows[stage] = least;
        caps[stage] = most;
        return new TimingProblem(graph, lead, weight, stockless, lows, caps);
    }

    /**
     * The same problem with no infinite {@link #cap}. A source may still quote as long as the slowest path takes, and
     * every stage after it may pass that on, rounded up to a whole day.
     */
    public TimingProblem bounded() {
        double slowest = Arrays.stream(high).max().orElse(0);
        double[] caps = new double[size()];
        for (int j = 0; j < caps.length; j++) {
            caps[j] = Math.min(cap[j], Ticks.wholeDay(Math.max(slowest, graph.inbound(j, caps) + lead[j])));
        }
        return new TimingProblem(graph, lead, weight, stockless, low, caps);
    }

    boolean isFeasible() {
        return IntStream.range(0, size()).allMatch(j -> low[j] <= cap[j]);
    }

    public StageGraph graph() {
        return graph;
    }

    public int size() {
        return lead.length;
    }

    public double lead(int stage) {
        return lead[stage];
    }

    /** The shortest service time that a stage can quote. */
    public double low(int stage) {
        return low[stage];
    }

    /** The longest service time that a stage may quote, which may be infinite. */
    public double cap(int stage) {
        return cap[stage];
    }

    public double netLeadTime(int stage, double inbound, double quoted) {
        return Math.max(0, inbound + lead[stage] - quoted);
    }

    /** What a stage's stock costs, whether or not it may hold any. */
    public double cost(int stage, double inbound, double quoted) {
        return weight[stage] * Math.sqrt(netLeadTime(stage, inbound, quoted));
    }

    public double cost(double[] plan) {
        return IntStream.range(0, plan.length)
                .mapToDouble(j -> cost(j, graph.inbound(j, plan), plan[j]))
                .sum();
    }

    /** No plan costs more. */
    public double worstCost() {
        return IntStream.range(0, size())
                .mapToDouble(j -> cost(j, highIn[j], low[j]))
                .sum();
    }

    /** The service time at which a stage holds no stock, or as little as its range allows. */
    double passOn(int stage, double inbound) {
        return Math.max(low[stage], Math.min(high[stage], inbound + lead[stage]));
    }

    /** The longest inbound time at which a stage that quotes this holds no stock, or as little as its range allows. */
    double waitFor(int stage, double quoted) {
        return Math.max(lowIn[stage], Math.min(highIn[stage], quoted - lead[stage]));
    }

    /** A feasible plan, which holds stock only where a promise forces it. */
    public double[] latestPlan() {
        return high.clone();
    }

    /** Raises each service time as far as the customers wait anyway, and then drops what only is waiting. */
    public void tighten(double[] plan) {
        double[] waited = new double[plan.length];
        for (int j = plan.length - 1; j >= 0; j--) {
            double longest = high[j];
            for (int customer : graph.customers(j)) {
                longest = Math.min(longest, waited[customer]);
            }
            plan[j] = longest;
            waited[j] = Math.max(graph.inbound(j, plan), longest - lead[j]);
        }
        for (int j = 0; j < plan.length; j++) {
            plan[j] = Math.min(plan[j], passOn(j, graph.inbound(j, plan)));
        }
    }
}
