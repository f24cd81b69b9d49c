package org.stockfold.network.internal.tuning;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveListFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.stockfold.network.Network;

/** Moves that shift a setting by a few steps. A change move would jump anywhere in the range, and seldom gain. */
public final class Shifts {
    private Shifts() {}

    /** Shifts the cap on smoothing of every retailer. */
    public static final class Smoothing implements MoveListFactory<NetworkTuning> {
        @Override
        public List<? extends Move<NetworkTuning>> createMoveList(NetworkTuning tuning) {
            return of(tuning.problem(), tuning.retailers()).stream()
                    .filter(shift -> shift.setting == Setting.MAX_SMOOTHING)
                    .toList();
        }
    }

    /** Shifts one setting of every retailer. */
    public static final class Together implements MoveListFactory<NetworkTuning> {
        @Override
        public List<? extends Move<NetworkTuning>> createMoveList(NetworkTuning tuning) {
            return of(tuning.problem(), tuning.retailers());
        }
    }

    /** Shifts one setting of one retailer. */
    public static final class Alone implements MoveListFactory<NetworkTuning> {
        @Override
        public List<? extends Move<NetworkTuning>> createMoveList(NetworkTuning tuning) {
            return tuning.established().stream()
                    .flatMap(retailer -> of(tuning.problem(), List.of(retailer)).stream())
                    .toList();
        }
    }

    private static List<Shift> of(TuningProblem problem, List<RetailerTuning> retailers) {
        Network start = problem.start();
        List<Shift> moves = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            List<RetailerTuning> tuned = retailers.stream()
                    .filter(retailer -> setting.isTuned(
                            problem.strategy(),
                            start.supplier(),
                            start.retailers().get(start.indexOf(retailer.id()))))
                    .toList();
            for (int steps : setting.shifts()) {
                moves.add(new Shift(tuned, setting, steps));
            }
        }
        return moves;
    }

    private static final class Shift extends AbstractMove<NetworkTuning> {
        private final List<RetailerTuning> retailers;
        private final Setting setting;
        private final int steps;

        Shift(List<RetailerTuning> retailers, Setting setting, int steps) {
            this.retailers = retailers;
            this.setting = setting;
            this.steps = steps;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<NetworkTuning> director) {
            return retailers.stream().anyMatch(retailer -> target(retailer) != retailer.steps(setting));
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<NetworkTuning> director) {
            for (RetailerTuning retailer : retailers) {
                director.beforeVariableChanged(retailer, setting.variable());
                retailer.set(setting, target(retailer));
                director.afterVariableChanged(retailer, setting.variable());
            }
        }

        @Override
        public Collection<?> getPlanningEntities() {
            return retailers;
        }

        private int target(RetailerTuning retailer) {
            return setting.clamp(retailer.steps(setting) + steps);
        }

        @Override
        public String toString() {
            return setting.variable() + " of " + retailers + " by " + steps;
        }
    }
}
