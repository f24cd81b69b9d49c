package org.stockfold.example;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.stream.Stream;
import org.stockfold.planning.InventoryConstraints;
import org.stockfold.planning.ItemChoice;

/** Stockfold's constraints, and one more: at most {@link #MOST} items change from the policy in use. */
public final class FewChanges implements ConstraintProvider {
    static final int MOST = 3;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return atMost(MOST, factory);
    }

    static Constraint[] atMost(int most, ConstraintFactory factory) {
        Constraint fewChanges = factory.forEach(ItemChoice.class)
                .filter(choice -> !choice.keepsCurrent())
                .groupBy(ConstraintCollectors.count())
                .filter(count -> count > most)
                .penalizeLong(HardSoftLongScore.ONE_HARD, count -> count - most)
                .asConstraint("Few changes");
        Constraint[] standard = new InventoryConstraints().defineConstraints(factory);
        return Stream.concat(Stream.of(standard), Stream.of(fewChanges)).toArray(Constraint[]::new);
    }
}
