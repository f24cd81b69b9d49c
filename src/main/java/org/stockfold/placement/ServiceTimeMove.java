package org.stockfold.placement;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives several stages new service times at once. */
final class ServiceTimeMove extends AbstractMove<PlacementSolution> {
    private final Map<StageChoice, Double> ticks;
    private final ChainModel model;

    ServiceTimeMove(ChainModel model, Map<StageChoice, Double> ticks) {
        this.model = model;
        this.ticks = ticks;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<PlacementSolution> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<PlacementSolution> director) {
        ticks.forEach((choice, time) -> choice.change(director, time));
    }

    @Override
    public ServiceTimeMove rebase(ScoreDirector<PlacementSolution> director) {
        Map<StageChoice, Double> rebased = new LinkedHashMap<>();
        ticks.forEach(
                (choice, time) -> rebased.put(Objects.requireNonNull(director.lookUpWorkingObject(choice)), time));
        return new ServiceTimeMove(model, rebased);
    }

    @Override
    public Collection<StageChoice> getPlanningEntities() {
        return ticks.keySet();
    }

    @Override
    public Collection<Double> getPlanningValues() {
        return ticks.values().stream().map(model::time).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ServiceTimeMove move && ticks.equals(move.ticks);
    }

    @Override
    public int hashCode() {
        return ticks.hashCode();
    }

    @Override
    public String toString() {
        return ticks.keySet() + " -> " + getPlanningValues();
    }
}
