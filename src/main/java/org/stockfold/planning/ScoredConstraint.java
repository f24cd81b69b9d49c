package org.stockfold.planning;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.constraint.ConstraintMatch;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.impl.score.constraint.ConstraintMatchPolicy;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.stream.BavetConstraintStreamScoreDirectorFactory;
import java.util.List;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.own.OwnConstraint;

/** One of an application's own constraints, scored by itself on copies of the solution. */
final class ScoredConstraint implements OwnConstraint {
    private final Constraint constraint;
    private final InnerScoreDirector<InventorySolution, ?> working;

    private ScoredConstraint(Constraint constraint, InnerScoreDirector<InventorySolution, ?> working) {
        this.constraint = constraint;
        this.working = working;
    }

    /** The solver's constraints that are not Stockfold's. A score that is not made of constraint streams has none. */
    static List<ScoredConstraint> allOf(ScoreDirector<InventorySolution> director) {
        if (director instanceof InnerScoreDirector<InventorySolution, ?> inner
                && inner.getScoreDirectorFactory() instanceof BavetConstraintStreamScoreDirectorFactory<?, ?> streams) {
            return streams.getConstraintMetaModel().getConstraints().stream()
                    .filter(each -> !InventoryConstraints.NAMES.contains(
                            each.getConstraintRef().constraintName()))
                    .filter(each -> !HardSoftLongScore.ZERO.equals(each.getConstraintWeight()))
                    .map(each -> new ScoredConstraint(each, inner))
                    .toList();
        }
        return List.of();
    }

    String name() {
        return constraint.getConstraintRef().constraintName();
    }

    @Override
    public boolean isHard() {
        HardSoftLongScore weight = constraint.getConstraintWeight();
        return weight != null && weight.hardScore() != 0;
    }

    private long penalty(HardSoftLongScore score) {
        return isHard() ? -score.hardScore() : -score.softScore();
    }

    @Override
    public Probe probe(Option[] plan, boolean withMatches) {
        InventorySolution copy = working.cloneWorkingSolution();
        List<ItemChoice> choices = copy.choices();
        choices.forEach(choice -> choice.choose(plan[choice.index()]));
        InnerScoreDirector<InventorySolution, HardSoftLongScore> director =
                new BavetConstraintStreamScoreDirectorFactory<InventorySolution, HardSoftLongScore>(
                                working.getSolutionDescriptor(),
                                factory -> new Constraint[] {constraint},
                                EnvironmentMode.NO_ASSERT)
                        .createScoreDirectorBuilder()
                        .withConstraintMatchPolicy(
                                withMatches ? ConstraintMatchPolicy.ENABLED : ConstraintMatchPolicy.DISABLED)
                        .buildDerived();
        director.setWorkingSolution(copy);
        return new Probe() {
            @Override
            public void set(int item, Option option) {
                choices.get(item).change(director, option);
                director.triggerVariableListeners();
            }

            @Override
            public long penalty() {
                return ScoredConstraint.this.penalty(director.calculateScore().raw());
            }

            @Override
            public List<Match> matches() {
                director.calculateScore();
                return director.getConstraintMatchTotalMap().values().stream()
                        .flatMap(total -> total.getConstraintMatchSet().stream())
                        .map(match -> new Match(match, ScoredConstraint.this.penalty(match.getScore()), items(match)))
                        .toList();
            }
        };
    }

    /** An item that comes with a number has been joined to a sum, and so is no matter of its own. */
    private static int[] items(ConstraintMatch<?> match) {
        List<Object> about = match.getIndictedObjectList();
        return about.stream().allMatch(ItemChoice.class::isInstance)
                ? about.stream()
                        .mapToInt(choice -> ((ItemChoice) choice).index())
                        .toArray()
                : new int[0];
    }
}
