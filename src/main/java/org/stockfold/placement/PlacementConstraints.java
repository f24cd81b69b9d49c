package org.stockfold.placement;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/**
 * The cost of safety stock is soft, and a ban on stock is hard. Promises need no constraint, since they limit the value
 * ranges. To add a constraint, write a provider that returns these and its own. Penalize and never reward: {@link
 * ServiceTimeMoves} searches at length only if it sees a penalty.
 */
public final class PlacementConstraints implements ConstraintProvider {
    /** Creates the provider. */
    public PlacementConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {forbiddenStock(factory), safetyStockCost(factory)};
    }

    Constraint forbiddenStock(ConstraintFactory factory) {
        return factory.forEach(StageChoice.class)
                .filter(StageChoice::holdsForbiddenStock)
                .penalize(ONE_HARD)
                .asConstraint("Forbidden stock");
    }

    Constraint safetyStockCost(ConstraintFactory factory) {
        return factory.forEach(StageChoice.class)
                .penalizeLong(ONE_SOFT, StageChoice::costPenalty)
                .asConstraint("Safety stock cost");
    }
}
