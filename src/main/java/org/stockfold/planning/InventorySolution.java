package org.stockfold.planning;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.SolutionAccess;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.own.Guidance;
import org.stockfold.planning.internal.result.PlanFinisher;
import org.stockfold.planning.internal.result.SolverChoice;
import org.stockfold.planning.internal.result.Study;
import org.stockfold.planning.internal.score.HardTally;
import org.stockfold.planning.internal.score.ScoreScale;
import org.stockfold.planning.internal.search.ItemPool;

/**
 * The planning solution: a whole catalogue, with each item's candidate policies. Get one from the facade's {@code
 * prepare}, solve it with any Timefold solver, and read it with {@link #toPlan()}.
 *
 * <p>The soft score is minus the cost, scaled so that the lower bound is 10<sup>12</sup>: a best score limit of {@code
 * 0hard/-1000100000000soft} stops at a gap of 0.01%. In the hard score, passing a limit by its whole amount, or missing
 * a target by 100 points, weighs 10<sup>9</sup>.
 */
@PlanningSolution
public final class InventorySolution {
    static {
        SolutionAccess.install(InventorySolution.class, new SolutionAccess<>() {
            @Override
            public InventorySolution create(Study study) {
                return new InventorySolution(study);
            }

            @Override
            public Study study(InventorySolution solution) {
                return solution.study;
            }

            @Override
            public SolverChoice choice(InventorySolution solution) {
                return solution.choice();
            }
        });
    }

    @PlanningEntityCollectionProperty
    private List<ItemChoice> choices;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    private Study study;

    /** The names of the application's own constraints, as far as one of Stockfold's phases has seen the solver's. */
    private List<String> ownConstraints = List.of();

    private @Nullable Guidance guidance;

    /** For Timefold's cloner, which then sets every field. */
    @SuppressWarnings("NullAway.Init")
    InventorySolution() {}

    InventorySolution(Study study) {
        this.study = study;
        choices = entities(study);
    }

    static List<ItemChoice> entities(Study study) {
        List<ItemPool> pools = study.assignment().pools();
        ScoreScale scale = new ScoreScale(study.assignment());
        List<ItemChoice> entities = new ArrayList<>(pools.size());
        for (ItemPool pool : pools) {
            entities.add(new ItemChoice(entities.size(), pool, scale));
        }
        return entities;
    }

    /** The catalogue, with any changes made while solving. */
    public Catalog catalog() {
        return study.catalog();
    }

    /** One entity for each item, in the order of their ids. */
    public List<ItemChoice> choices() {
        return Collections.unmodifiableList(choices);
    }

    /** The score, or null before solving. It includes an application's own constraints. */
    public @Nullable HardSoftLongScore score() {
        return score;
    }

    /**
     * The plan, from the models' own figures, finished just as the facade finishes one. Where a limit is broken that
     * takes further solves, with the config of the facade that prepared this solution, so do not call it for every
     * best solution of a large catalogue.
     *
     * <p>The plan is not feasible if it breaks a hard constraint of the application's own. The bound ignores such
     * constraints, so it stays valid but may be far below. An item that the solver has not reached takes its best
     * policy at the shadow prices.
     */
    public Plan toPlan() {
        return PlanFinisher.finish(study, choice());
    }

    Study study() {
        return study;
    }

    private SolverChoice choice() {
        return new SolverChoice(
                options(),
                score != null && !score.isFeasible() && -score.hardScore() > tally().penalty(),
                ownConstraints);
    }

    /** Stockfold's own share of the hard score, over the items that have a policy. */
    HardTally tally() {
        HardTally tally = new HardTally(choices.get(0).scale());
        choices.stream().filter(ItemChoice::isAssigned).forEach(choice -> tally.add(choice.option(), 1));
        return tally;
    }

    Option[] options() {
        Option[] choice = new Option[choices.size()];
        Arrays.setAll(
                choice,
                i -> choices.get(i).isAssigned()
                        ? choices.get(i).option()
                        : study.assignment().fallback(i));
        return choice;
    }

    /** Returns the application's own constraints, and remembers their names. */
    List<ScoredConstraint> noteConstraints(ScoreDirector<InventorySolution> director) {
        List<ScoredConstraint> own = ScoredConstraint.allOf(director);
        ownConstraints = own.stream().map(ScoredConstraint::name).sorted().toList();
        return own;
    }

    void guide(Guidance learnt) {
        guidance = learnt;
    }

    /** Hands over what the repair phase learnt, so that the best solutions from here on do not hold on to it. */
    Guidance takeGuidance() {
        Guidance taken = guidance == null ? Guidance.blind(study.assignment()) : guidance;
        guidance = null;
        return taken;
    }

    /** For a problem change, which then fills the list that it returns. */
    List<ItemChoice> restart(Study changed) {
        study = changed;
        guidance = null;
        return choices;
    }
}
