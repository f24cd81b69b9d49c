package org.stockfold.planning;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.StartingPlan;

/**
 * A custom phase that gives every item its first policy. It moves the prices of the shared limits to the maximum of the
 * Lagrangian dual, lets each item take its cheapest candidate at those prices, and repairs what rounding breaks. In a
 * small catalogue it then searches all combinations that could do better.
 */
public final class PricePhase implements PhaseCommand<InventorySolution> {
    /** Creates the phase; a solver config names it as its {@code customPhaseCommandClass}. */
    public PricePhase() {}

    @Override
    public void changeWorkingSolution(ScoreDirector<InventorySolution> director, BooleanSupplier isPhaseTerminated) {
        InventorySolution solution = director.getWorkingSolution();
        solution.noteConstraints(director);
        Option[] start = StartingPlan.of(solution.study().assignment());
        List<ItemChoice> choices = solution.choices();
        for (int i = 0; i < start.length; i++) {
            choices.get(i).change(director, start[i]);
        }
        director.triggerVariableListeners();
    }
}
