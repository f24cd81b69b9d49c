package org.stockfold.planning;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.score.HardTally;
import org.stockfold.planning.internal.search.Repair;

/**
 * A custom phase, to follow {@link PricePhase}, that mends an application's own hard constraints. It learns from the
 * score what each policy adds to their penalty, and prices that as one more shared limit, so a penalty should grow with
 * the excess. It does nothing if no such constraint is broken.
 */
public final class RepairPhase implements PhaseCommand<InventorySolution> {
    /** A penalty that is not a plain sum over the items takes several rounds. */
    private static final int ROUNDS = 10;

    /** Creates the phase; a solver config names it as its {@code customPhaseCommandClass}. */
    public RepairPhase() {}

    @Override
    public void changeWorkingSolution(ScoreDirector<InventorySolution> director, BooleanSupplier isPhaseTerminated) {
        InventorySolution solution = director.getWorkingSolution();
        InnerScoreDirector<InventorySolution, ?> scorer = (InnerScoreDirector<InventorySolution, ?>) director;
        Option[] start = solution.options();
        Option[] plan = start;
        OwnPenalty penalty = new OwnPenalty(scorer);
        for (int round = 0; round < ROUNDS && penalty.of(plan) > 0 && !isPhaseTerminated.getAsBoolean(); round++) {
            Option[] mended = Repair.of(
                    solution.study().assignment(), solution.study().quietWork(), plan, penalty, isPhaseTerminated);
            if (mended == null) {
                break;
            }
            plan = mended;
        }
        penalty.of(plan);
        if (!Arrays.equals(plan, start)) {
            solution.choices().forEach(ItemChoice::admitChosen);
            // Timefold caches the value ranges, which may have grown.
            scorer.setWorkingSolution(solution);
        }
    }

    /** The hard score, less what {@link InventoryConstraints} puts into it. */
    private static final class OwnPenalty implements Repair.Penalty {
        private final InnerScoreDirector<InventorySolution, ?> director;
        private final List<ItemChoice> choices;
        private final HardTally ours;

        OwnPenalty(InnerScoreDirector<InventorySolution, ?> director) {
            this.director = director;
            choices = director.getWorkingSolution().choices();
            ours = director.getWorkingSolution().tally();
        }

        @Override
        public long of(Option[] plan) {
            for (int i = 0; i < plan.length; i++) {
                set(choices.get(i), plan[i]);
            }
            return read();
        }

        @Override
        public long with(int item, Option option) {
            ItemChoice choice = choices.get(item);
            Option before = choice.option();
            set(choice, option);
            long penalty = read();
            set(choice, before);
            return penalty;
        }

        private void set(ItemChoice choice, Option option) {
            if (choice.isAssigned()) {
                if (choice.option().equals(option)) {
                    return;
                }
                ours.add(choice.option(), -1);
            }
            choice.change(director, option);
            ours.add(option, 1);
        }

        private long read() {
            director.triggerVariableListeners();
            return -((HardSoftLongScore) director.calculateScore().raw()).hardScore() - ours.penalty();
        }
    }
}
