package org.stockfold.planning;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.stockfold.plan.LimitUse;
import org.stockfold.planning.internal.ScoreScale;

/**
 * Cost is soft; service targets, ordering rules and shared limits are hard. To add a constraint, write a provider that
 * returns these and its own. Penalize and never reward, or the stop at a gap may come too early.
 */
public final class InventoryConstraints implements ConstraintProvider {
    /** Creates the provider. */
    public InventoryConstraints() {}

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            serviceTarget(factory),
            orderingRules(factory),
            budget(factory),
            capacity(factory),
            catalogFillRate(factory),
            itemCost(factory)
        };
    }

    Constraint serviceTarget(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .filter(choice -> ScoreScale.shortfall(choice.option()) > 0)
                .penalizeLong(HardSoftLongScore.ONE_HARD, choice -> ScoreScale.shortfall(choice.option()))
                .asConstraint("Service target");
    }

    /** Only a policy in use can break the minimum order, the pack size or the lists of cycles and policies. */
    Constraint orderingRules(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .filter(choice -> ScoreScale.breaksRules(choice.option()))
                .penalizeLong(HardSoftLongScore.ONE_HARD, choice -> ScoreScale.WHOLE)
                .asConstraint("Ordering rules");
    }

    Constraint budget(ConstraintFactory factory) {
        return sharedLimit(factory, LimitUse.Kind.BUDGET, "Budget");
    }

    /** One match for each review cycle or calendar slot that is too full. */
    Constraint capacity(ConstraintFactory factory) {
        return sharedLimit(factory, LimitUse.Kind.CAPACITY, "Capacity");
    }

    Constraint catalogFillRate(ConstraintFactory factory) {
        return sharedLimit(factory, LimitUse.Kind.FILL_RATE, "Catalog fill rate");
    }

    Constraint itemCost(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .penalizeLong(HardSoftLongScore.ONE_SOFT, ItemChoice::costPenalty)
                .asConstraint("Item cost");
    }

    private static Constraint sharedLimit(ConstraintFactory factory, LimitUse.Kind kind, String name) {
        return factory.forEach(ItemChoice.class)
                .flattenLast(choice -> choice.draws(kind))
                .groupBy(
                        ScoreScale.Draw::meter,
                        ConstraintCollectors.sumLong(ScoreScale.Draw::mean),
                        ConstraintCollectors.sumLong(ScoreScale.Draw::variance))
                .filter((meter, mean, variance) -> meter.excess(mean, variance) > 0)
                .penalizeLong(HardSoftLongScore.ONE_HARD, ScoreScale.Meter::excess)
                .asConstraint(name);
    }
}
