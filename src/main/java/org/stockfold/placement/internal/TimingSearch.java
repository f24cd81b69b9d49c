package org.stockfold.placement.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Finds a plan and a lower bound. Each round passes messages, reads plans from them, proves a bound and adds labels.
 * Where the bound stalls below the best plan, the range of the most doubtful stage is cut in two, and the part with the
 * lowest bound goes next. Work is counted and not timed, so a search repeats exactly.
 */
public final class TimingSearch {
    /** A gap at which a plan counts as proved optimal. */
    public static final double EXACT = 1e-8;

    /** The gap at which a search ends, once it has done more than a moment's work. */
    private static final double CLOSE_ENOUGH = 1e-4;

    private static final double MOMENT = 3e7;

    /** Some seconds' work. A network gets that, less if it is tiny, and more in proportion if it is huge. */
    private static final double USUAL_WORK = 1.2e9;

    private static final double USUAL_SIZE = 18_000;
    private static final double TINY_SIZE = 300;
    private static final int PASSES_IN_ROUND = 5;

    /** The bound has stalled if this many rounds close less than {@link #STALLED} of the gap. */
    private static final int WINDOW = 3;

    private static final double STALLED = 0.03;

    /** The share of all work that goes to {@link StockDescent}. */
    private static final double DESCENT_SHARE = 0.25;

    /** A feasible plan in ticks, and a cost that no plan is below. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Result(double[] plan, double lowerBound) {}

    private record Part(TimingProblem problem, Messages parent, double bound, int number) {}

    private final TimingProblem problem;
    private final double budget;
    private final BooleanSupplier stop;
    private final StageMinimum minimum = new StageMinimum();
    private final PriorityQueue<Part> open =
            new PriorityQueue<>(Comparator.comparingDouble(Part::bound).thenComparingInt(Part::number));
    private double[] best;
    private double cost;
    private double closedBound = Double.POSITIVE_INFINITY;
    private int parts;
    private long descentWork;

    private TimingSearch(TimingProblem problem, double[] start, double effort, BooleanSupplier stop) {
        this.problem = problem;
        this.stop = stop;
        double size = problem.size() + problem.graph.from.length;
        budget = effort * USUAL_WORK * Math.max(Math.min(1, size / TINY_SIZE), size / USUAL_SIZE);
        best = start.clone();
        problem.tighten(best);
        cost = problem.cost(best);
    }

    /**
     * Searches until the gap is small or the work is spent.
     *
     * @param start a feasible plan
     * @param effort a multiple of the usual limit on work
     * @param stop ends the search after the present round
     */
    public static Result run(TimingProblem problem, double[] start, double effort, BooleanSupplier stop) {
        return new TimingSearch(problem, start, effort, stop).run();
    }

    private Result run() {
        explore(new Part(problem, new Messages(problem, minimum), 0, parts++));
        while (!open.isEmpty() && !isSettled(open.element().bound) && !mustEnd()) {
            explore(open.remove());
        }
        double bound = open.isEmpty() ? closedBound : Math.min(closedBound, open.element().bound);
        if (!stop.getAsBoolean() && bound < cost * (1 - EXACT)) {
            offer(new StockDescent(problem, best).run());
        }
        return new Result(best, bound);
    }

    private boolean isSettled(double bound) {
        return bound >= cost * (1 - (minimum.work < MOMENT ? EXACT : CLOSE_ENOUGH));
    }

    private boolean mustEnd() {
        return minimum.work > budget || stop.getAsBoolean();
    }

    private void explore(Part part) {
        Messages messages = new Messages(part.problem, part.parent);
        List<Double> bounds = new ArrayList<>();
        double own = 0;
        while (true) {
            own = Math.max(own, round(messages));
            bounds.add(own);
            double bound = Math.max(part.bound, own);
            double gap = cost - bound;
            if (isSettled(bound) || mustEnd()) {
                closedBound = Math.min(closedBound, bound);
                return;
            }
            Beliefs beliefs = new Beliefs(messages);
            beliefs.refineLabels(0.3 * gap / problem.size());
            messages.labels.addPlan(best);
            if (hasStalled(bounds, WINDOW, gap)) {
                // A cut doubles the work, so it waits for a doubt that explains much of the gap, or a long stall.
                boolean stuck = hasStalled(bounds, 4 * WINDOW, gap);
                Beliefs.Doubt doubt = beliefs.greatestDoubt(stuck ? 1 : 10);
                if (doubt.stake() > (stuck ? 0 : gap / 10)) {
                    cut(messages, doubt, bound);
                    return;
                }
            }
        }
    }

    private static boolean hasStalled(List<Double> bounds, int rounds, double gap) {
        int last = bounds.size() - 1;
        return last >= rounds && bounds.get(last) - bounds.get(last - rounds) < STALLED * gap;
    }

    /** Returns the bound for the messages' part of the problem. */
    private double round(Messages messages) {
        boolean descend = descentWork <= DESCENT_SHARE * minimum.work;
        for (int pass = 1; pass <= PASSES_IN_ROUND; pass++) {
            messages.forward();
            if (pass == PASSES_IN_ROUND) {
                offer(MessagePlans.upstream(messages), descend);
            }
            messages.backward();
        }
        offer(MessagePlans.downstream(messages), descend && descentWork <= DESCENT_SHARE * minimum.work);
        return MessageBound.prove(messages);
    }

    /** Ticks are whole, and so are the times of some optimal plan, so the two halves leave nothing out. */
    private void cut(Messages messages, Beliefs.Doubt doubt, double bound) {
        TimingProblem whole = messages.problem;
        int stage = doubt.stage();
        Stream.of(
                        whole.narrowed(stage, whole.low[stage], doubt.time()),
                        whole.narrowed(stage, doubt.time() + 1, whole.cap[stage]))
                .filter(TimingProblem::isFeasible)
                .forEach(half -> open.add(new Part(half, messages, bound, parts++)));
    }

    private void offer(double[] plan, boolean descend) {
        offer(plan);
        if (descend && !stop.getAsBoolean()) {
            StockDescent descent = new StockDescent(problem, plan);
            offer(descent.run());
            descentWork += descent.work();
            minimum.work += descent.work();
        }
    }

    private void offer(double[] plan) {
        problem.tighten(plan);
        double[] fused = PlanFusion.fuse(problem, best, plan);
        double fusedCost = problem.cost(fused);
        minimum.work += 500 + 20L * (problem.size() + problem.graph.from.length);
        if (fusedCost < cost) {
            cost = fusedCost;
            best = fused;
        }
    }
}
