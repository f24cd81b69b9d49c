package org.stockfold.placement;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.placement.internal.Retiming;
import org.stockfold.placement.internal.StockShift;

/**
 * Moves that shift a stage's stock up or down the chain, or change its service time by a little. Each takes along the
 * stages that hold no stock, and keeps every promise and ban on stock.
 *
 * <p>A step's moves are finite, and suit a forager that picks the first that improves. While the score holds a penalty
 * of an application's own, a step offers many moves for each stage, and after a step without gain just one, which kicks
 * the search out of its local optimum. Otherwise {@link MessagePassingPhase} has left little to find, and a step is short.
 */
public final class ServiceTimeMoves implements MoveIteratorFactory<PlacementSolution, Move<PlacementSolution>> {
    private static final List<StockShift> SHIFTS = List.of(StockShift.values());
    private static final int SHORT_STEP = 5;

    /** Each shift has variants, of which a long step should meet most. */
    private static final int TRIES_OF_SHIFT = 4;

    /** Steps turn short after this many moves without a new best score, or three long steps if that is more. */
    private static final long PATIENCE = 30_000;

    private @Nullable HardSoftLongScore best;
    private @Nullable HardSoftLongScore last;
    private boolean atLength;
    private boolean kicked;
    private long sinceBest;

    /** Creates the factory; a solver config names it as its {@code moveIteratorFactoryClass}. */
    public ServiceTimeMoves() {}

    @Override
    public void phaseStarted(ScoreDirector<PlacementSolution> director) {
        best = null;
        last = null;
    }

    @Override
    public long getSize(ScoreDirector<PlacementSolution> director) {
        return (long) TRIES_OF_SHIFT
                * SHIFTS.size()
                * director.getWorkingSolution().choices().size();
    }

    /** The moves have no order of their own, so this is a random selection with a fixed seed. */
    @Override
    public Iterator<Move<PlacementSolution>> createOriginalMoveIterator(ScoreDirector<PlacementSolution> director) {
        return moves(director.getWorkingSolution(), new Random(0), getSize(director), 1)
                .iterator();
    }

    @Override
    public Iterator<Move<PlacementSolution>> createRandomMoveIterator(
            ScoreDirector<PlacementSolution> director, Random random) {
        PlacementSolution solution = director.getWorkingSolution();
        HardSoftLongScore score = Objects.requireNonNullElse(solution.score(), HardSoftLongScore.ZERO);
        if (best == null) {
            atLength = solution.hasOtherPenalties() || solution.run().lowerBound == null;
        }
        if (best == null || score.compareTo(best) > 0) {
            best = score;
            sinceBest = 0;
        }
        kicked = !kicked && last != null && score.compareTo(last) <= 0;
        last = score;
        long size = getSize(director);
        if (!atLength || sinceBest > Math.max(PATIENCE, 3 * size)) {
            return moves(solution, random, SHORT_STEP, 1).iterator();
        }
        return moves(solution, random, kicked ? 1 : size, kicked ? 1 + random.nextInt(3) : 1)
                .iterator();
    }

    /** Each move makes so many {@code shifts} at random stages. */
    private Stream<Move<PlacementSolution>> moves(PlacementSolution solution, Random random, long count, int shifts) {
        Retiming plan = new Retiming(solution.run().ranges, solution.ticks());
        // A shift may change nothing, and in a chain without a choice none ever does.
        return Stream.generate(() -> changes(solution, plan, random, shifts))
                .limit(count + 1000)
                .filter(changes -> !changes.isEmpty())
                .limit(count)
                .map(changes -> new ServiceTimeMove(solution.run().model, changes));
    }

    private Map<StageChoice, Double> changes(PlacementSolution solution, Retiming plan, Random random, int shifts) {
        PlacementRun run = solution.run();
        List<StageChoice> choices = solution.choices();
        sinceBest++;
        for (int made = 0; made < shifts; made++) {
            SHIFTS.get(random.nextInt(SHIFTS.size())).apply(run.ranges, plan, random.nextInt(choices.size()), random);
        }
        Map<StageChoice, Double> changes = new LinkedHashMap<>();
        for (int stage : plan.changedStages()) {
            changes.put(choices.get(stage), plan.quoted(stage));
        }
        plan.undo();
        return changes;
    }
}
