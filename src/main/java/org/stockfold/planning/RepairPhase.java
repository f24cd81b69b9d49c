package org.stockfold.planning;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.own.Guidance;
import org.stockfold.planning.internal.own.Judge;
import org.stockfold.planning.internal.own.OwnRules;
import org.stockfold.planning.internal.result.Study;

/**
 * A custom phase, to follow {@link PricePhase}, that plans under an application's own constraints, hard and soft. It
 * learns from their score what each policy adds to the penalty, prices that like a shared limit, and asks the models for
 * policies at those prices. A penalty should therefore grow with the excess. It does nothing if none is incurred.
 */
public final class RepairPhase implements PhaseCommand<InventorySolution> {
    /** Creates the phase; a solver config names it as its {@code customPhaseCommandClass}. */
    public RepairPhase() {}

    @Override
    public void changeWorkingSolution(ScoreDirector<InventorySolution> director, BooleanSupplier isPhaseTerminated) {
        InventorySolution solution = director.getWorkingSolution();
        List<ScoredConstraint> constraints = solution.noteConstraints(director);
        Study study = solution.study();
        if (constraints.isEmpty() || study.assignment().limitsOutOfReach()) {
            return;
        }
        InnerScoreDirector<InventorySolution, ?> scorer = (InnerScoreDirector<InventorySolution, ?>) director;
        List<ItemChoice> choices = solution.choices();
        Guidance guidance = new OwnRules(
                        study.assignment(),
                        study.workUntil(isPhaseTerminated),
                        new ScoreJudge(scorer, choices),
                        solution.options())
                .plan(List.copyOf(constraints), choices.get(0).scale().softUnit());
        solution.guide(guidance);
        choices.forEach(choice -> choice.admit(guidance.menu(choice.index())));
        // Timefold caches the value ranges, which have grown.
        scorer.setWorkingSolution(solution);
    }

    private record ScoreJudge(InnerScoreDirector<InventorySolution, ?> director, List<ItemChoice> choices)
            implements Judge {
        @Override
        public void set(int item, Option option) {
            choices.get(item).change(director, option);
        }

        @Override
        public Verdict verdict() {
            director.triggerVariableListeners();
            HardSoftLongScore score =
                    (HardSoftLongScore) director.calculateScore().raw();
            return new Verdict(-score.hardScore(), -score.softScore());
        }
    }
}
