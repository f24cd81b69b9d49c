package org.stockfold.planning;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sumLong;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.Set;
import org.stockfold.planning.internal.score.ScoreScale;
import org.stockfold.planning.internal.score.ScoredLimit.Use;

/**
 * Cost is soft; service targets, ordering rules and shared limits are hard. To add a constraint, write a provider that
 * returns these and its own. Penalize and never reward, or the stop at a gap may come too early.
 */
public final class InventoryConstraints implements ConstraintProvider {
    /** Any constraint of another name is an application's own. */
    static final Set<String> NAMES = Set.of(
            "Service target",
            "Ordering rules",
            "Budget",
            "Capacity",
            "Catalog fill rate",
            "Stockfold named limit",
            "Item cost");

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
            namedLimit(factory),
            itemCost(factory)
        };
    }

    Constraint serviceTarget(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .filter(ItemChoice::missesServiceTarget)
                .penalizeLong(ONE_HARD, ItemChoice::serviceShortfall)
                .asConstraint("Service target");
    }

    /** Only a policy in use can break the minimum order, the pack size or the lists of cycles and policies. */
    Constraint orderingRules(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .filter(ItemChoice::breaksOrderingRules)
                .penalizeLong(ONE_HARD, choice -> ScoreScale.WHOLE)
                .asConstraint("Ordering rules");
    }

    Constraint budget(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .flattenLast(ItemChoice::stockValue)
                .groupBy(Use::limit, sumLong(Use::amount), sumLong(Use::variance))
                .filter((budget, value, variance) -> budget.isExceededBy(value, variance))
                .penalizeLong(ONE_HARD, (budget, value, variance) -> budget.excess(value, variance))
                .asConstraint("Budget");
    }

    /** One match for each review cycle or calendar slot that is too full. */
    Constraint capacity(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .flattenLast(ItemChoice::unitsOrdered)
                .groupBy(Use::limit, sumLong(Use::amount), sumLong(Use::variance))
                .filter((capacity, units, variance) -> capacity.isExceededBy(units, variance))
                .penalizeLong(ONE_HARD, (capacity, units, variance) -> capacity.excess(units, variance))
                .asConstraint("Capacity");
    }

    Constraint catalogFillRate(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .flattenLast(ItemChoice::unfilledDemand)
                .groupBy(Use::limit, sumLong(Use::amount))
                .filter((allowance, unfilled) -> allowance.isExceededBy(unfilled))
                .penalizeLong(ONE_HARD, (allowance, unfilled) -> allowance.excess(unfilled))
                .asConstraint("Catalog fill rate");
    }

    /** One match for each limit, or group of a limit, that is passed. */
    Constraint namedLimit(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .flattenLast(ItemChoice::namedLimitUses)
                .groupBy(Use::limit, sumLong(Use::amount))
                .filter((limit, used) -> limit.isExceededBy(used))
                .penalizeLong(ONE_HARD, (limit, used) -> limit.excess(used))
                .asConstraint("Stockfold named limit");
    }

    Constraint itemCost(ConstraintFactory factory) {
        return factory.forEach(ItemChoice.class)
                .penalizeLong(ONE_SOFT, ItemChoice::costPenalty)
                .asConstraint("Item cost");
    }
}
