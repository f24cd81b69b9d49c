package org.stockfold.placement;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution: a whole chain. Get one from {@link Placer#prepare}, solve it with any Timefold solver, and read
 * it with {@link #toPlan()}.
 *
 * <p>The soft score is minus the yearly cost, times a power of ten that suits the chain; {@link StageChoice#softWeight}
 * converts.
 */
@PlanningSolution
public final class PlacementSolution {
    @PlanningEntityCollectionProperty
    private List<StageChoice> choices;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private PlacementRun run;

    /** For Timefold's cloner, which then sets every field. */
    @SuppressWarnings("NullAway.Init")
    PlacementSolution() {}

    PlacementSolution(PlacementRun run) {
        this.run = run;
        choices = new ArrayList<>();
        for (int j = 0; j < run.start.length; j++) {
            int[] suppliers = run.model.problem.graph().suppliers(j);
            choices.add(new StageChoice(
                    run, j, Arrays.stream(suppliers).mapToObj(choices::get).toList()));
        }
    }

    /** The chain. */
    public SupplyChain chain() {
        return run.chain;
    }

    /** One entity for each stage, suppliers before their customers. */
    public List<StageChoice> choices() {
        return Collections.unmodifiableList(choices);
    }

    /** The score, or null before solving. It includes an application's own constraints. */
    public @Nullable HardSoftLongScore score() {
        return score;
    }

    /** The plan. If the solver has not reached every stage, it is a simple plan that keeps the chain's promises. */
    public PlacementPlan toPlan() {
        return new PlacementPlan(run.chain, ticks(), run.lowerBound, score == null || score.isFeasible());
    }

    PlacementRun run() {
        return run;
    }

    double[] ticks() {
        return choices.stream().allMatch(StageChoice::isAssigned)
                ? choices.stream().mapToDouble(StageChoice::ticks).toArray()
                : run.start;
    }

    /** Whether the score holds more than the cost of the stock. */
    boolean hasOtherPenalties() {
        long cost = choices.stream().mapToLong(StageChoice::costPenalty).sum();
        return score == null || !score.equals(HardSoftLongScore.ofSoft(-cost));
    }
}
