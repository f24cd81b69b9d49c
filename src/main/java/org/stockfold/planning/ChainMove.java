package org.stockfold.planning;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.Chains;

/** Gives several items new options at once. */
final class ChainMove extends AbstractMove<InventorySolution> {
    private final Map<ItemChoice, Option> changes;

    private ChainMove(Map<ItemChoice, Option> changes) {
        this.changes = changes;
    }

    static ChainMove of(InventorySolution solution, Chains.Chain chain) {
        Map<ItemChoice, Option> changes = new LinkedHashMap<>();
        for (int k = 0; k < chain.items().length; k++) {
            changes.put(solution.choices().get(chain.items()[k]), chain.options()[k]);
        }
        return new ChainMove(changes);
    }

    /** Always, so that a step cannot run out of moves; a chain that returns to its start is harmless. */
    @Override
    public boolean isMoveDoable(ScoreDirector<InventorySolution> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<InventorySolution> director) {
        changes.forEach((choice, option) -> choice.change(director, option));
    }

    @Override
    public ChainMove rebase(ScoreDirector<InventorySolution> director) {
        Map<ItemChoice, Option> rebased = new LinkedHashMap<>();
        changes.forEach(
                (choice, option) -> rebased.put(Objects.requireNonNull(director.lookUpWorkingObject(choice)), option));
        return new ChainMove(rebased);
    }

    @Override
    public Collection<ItemChoice> getPlanningEntities() {
        return changes.keySet();
    }

    @Override
    public Collection<Option> getPlanningValues() {
        return changes.values();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChainMove move && changes.equals(move.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    @Override
    public String toString() {
        return changes.toString();
    }
}
