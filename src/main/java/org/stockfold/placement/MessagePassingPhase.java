package org.stockfold.placement;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.placement.internal.TimingSearch;
import org.stockfold.support.internal.RangeChecks;

/**
 * A custom phase that gives every stage its service time and proves a lower bound, by message passing with branching. It
 * knows the chain's own rules, and leaves an application's constraints to the local search after it.
 */
public final class MessagePassingPhase implements PhaseCommand<PlacementSolution> {
    private double effort = 1;

    /** Creates the phase; a solver config names it as its {@code customPhaseCommandClass}. */
    public MessagePassingPhase() {}

    /** The custom property {@code effort}: a multiple of the usual limit on work, for a gap that stays above 0.01%. */
    public void setEffort(double effort) {
        this.effort = new RangeChecks(InvalidInputException::new).positive("effort", effort);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<PlacementSolution> director, BooleanSupplier isPhaseTerminated) {
        PlacementSolution solution = director.getWorkingSolution();
        PlacementRun run = solution.run();
        TimingSearch.Result result = TimingSearch.run(
                run.model.problem,
                run.start,
                effort * run.effort,
                () -> run.stop.getAsBoolean() || isPhaseTerminated.getAsBoolean());
        run.lowerBound = result.lowerBound();
        List<StageChoice> choices = solution.choices();
        for (int j = 0; j < choices.size(); j++) {
            choices.get(j).change(director, result.plan()[j]);
        }
        director.triggerVariableListeners();
    }
}
