package org.stockfold.planning;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.Chains;

/**
 * Moves that switch one or two items at random, and then greedily up to eight more to restore the shared limits and use
 * their slack. They draw mostly on the few hundred candidates of least reduced cost, and under a calendar on their
 * offsets.
 */
public final class ChainMoves implements MoveIteratorFactory<InventorySolution, Move<InventorySolution>> {
    private @Nullable Chains chains;

    /** Creates the factory; a solver config names it as its {@code moveIteratorFactoryClass}. */
    public ChainMoves() {}

    @Override
    public void phaseEnded(ScoreDirector<InventorySolution> director) {
        chains = null;
    }

    @Override
    public long getSize(ScoreDirector<InventorySolution> director) {
        return director.getWorkingSolution().choices().size();
    }

    /** Chains have no order of their own, so this is a random selection with a fixed seed and {@link #getSize} moves. */
    @Override
    public Iterator<Move<InventorySolution>> createOriginalMoveIterator(ScoreDirector<InventorySolution> director) {
        return moves(director.getWorkingSolution(), new Random(0))
                .limit(getSize(director))
                .iterator();
    }

    @Override
    public Iterator<Move<InventorySolution>> createRandomMoveIterator(
            ScoreDirector<InventorySolution> director, Random random) {
        return moves(director.getWorkingSolution(), random).iterator();
    }

    private Stream<Move<InventorySolution>> moves(InventorySolution solution, Random random) {
        Option[] plan = solution.options();
        Chains builder = chains == null ? new Chains(solution.study().assignment(), plan) : chains;
        chains = builder;
        builder.reset(plan);
        SplittableRandom fast = new SplittableRandom(random.nextLong());
        return builder.canMove() ? Stream.generate(() -> ChainMove.of(solution, builder.next(fast))) : Stream.empty();
    }
}
