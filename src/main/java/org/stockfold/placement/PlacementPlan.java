package org.stockfold.placement;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.placement.internal.TimingProblem;
import org.stockfold.placement.internal.TimingSearch;

/** A service time for every stage of a chain, with the stock that it takes. It is immutable. */
public final class PlacementPlan {
    private final SupplyChain chain;
    private final double[] ticks;
    private final double cost;
    private final @Nullable Double lowerBound;
    private final boolean feasible;
    private final List<StagePlan> stages;

    PlacementPlan(SupplyChain chain, double[] ticks, @Nullable Double lowerBound, boolean keepsOwnConstraints) {
        this.chain = chain;
        this.ticks = ticks;
        this.lowerBound = lowerBound;
        ChainModel model = chain.model();
        TimingProblem problem = model.problem;
        cost = problem.cost(ticks);
        stages = chain.stages().stream().map(stage -> stage(stage.id())).toList();
        boolean keepsChain = IntStream.range(0, ticks.length)
                        .allMatch(j -> ticks[j] >= problem.low(j) && ticks[j] <= problem.cap(j))
                && stages.stream()
                        .noneMatch(plan -> plan.holdsStock() && !plan.stage().stockAllowed());
        feasible = keepsChain && keepsOwnConstraints;
        if (keepsChain && lowerBound != null && !(lowerBound <= cost)) {
            throw new IllegalStateException("The lower bound of " + lowerBound + " is above the cost of " + cost + ".");
        }
    }

    /** The chain that was solved. */
    public SupplyChain chain() {
        return chain;
    }

    /** In the chain's order. */
    public List<StagePlan> stages() {
        return stages;
    }

    /** The stage with this id; throws {@link IllegalArgumentException} if there is none. */
    public StagePlan stage(String id) {
        ChainModel model = chain.model();
        int number = model.number(id);
        return new StagePlan(model, number, model.problem.graph().inbound(number, ticks), ticks[number]);
    }

    /** What holding all safety stock costs a year. It is exact for the model. */
    public double cost() {
        return cost;
    }

    /** What holding the pipeline stock costs a year, each unit at its value when it leaves the stage. Not in the cost. */
    public double pipelineCost() {
        return chain.yearlyHoldingRate()
                * stages.stream()
                        .mapToDouble(plan -> plan.pipelineStock() * plan.unitValue())
                        .sum();
    }

    /**
     * No service times that keep the chain's promises cost less. It ignores an application's own constraints, and is null
     * if no {@link MessagePassingPhase} ran.
     */
    public @Nullable Double lowerBound() {
        return lowerBound;
    }

    /** The share of the cost by which the bound lies below it; null without a bound or if the plan is not feasible. */
    public @Nullable Double gap() {
        if (lowerBound == null || !feasible) {
            return null;
        }
        return cost == 0 ? 0 : (cost - lowerBound) / cost;
    }

    /** Whether the bound proves that no plan costs less, to one part in 10<sup>8</sup>. */
    public boolean isOptimal() {
        Double gap = gap();
        return gap != null && gap <= TimingSearch.EXACT;
    }

    /** Whether it keeps every promise, fixed service time and ban on stock, and an application's own hard constraints. */
    public boolean isFeasible() {
        return feasible;
    }

    /**
     * The plan at today's service times, or null if no stage gives one. A stage that gives none is taken to quote its
     * fixed service time, else its promise if it has demand, and else as little as it can.
     */
    public @Nullable PlacementPlan current() {
        ChainModel model = chain.model();
        if (model.stages.stream().allMatch(stage -> stage.currentServiceTime() == null)) {
            return null;
        }
        double[] today = new double[ticks.length];
        for (int j = 0; j < today.length; j++) {
            Stage stage = model.stages.get(j);
            double ready = model.problem.graph().inbound(j, today) + model.problem.lead(j);
            Double given = stage.currentServiceTime() != null ? stage.currentServiceTime() : stage.fixedServiceTime();
            if (given != null) {
                today[j] = model.ticks(given);
            } else if (!stage.stockAllowed()) {
                today[j] = ready;
            } else if (stage.demand() != null) {
                today[j] = Math.min(ready, model.ticks(stage.promise()));
            }
        }
        return new PlacementPlan(chain, today, null, true);
    }

    /** In {@link StageOrder}. Callers do not change it. */
    double[] ticks() {
        return ticks;
    }
}
