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
import org.stockfold.planning.internal.own.Guidance;
import org.stockfold.planning.internal.search.Chains;

/**
 * Moves that switch one or two items at random, and then greedily up to eight more to restore the shared limits and use
 * their slack. They draw mostly on the few hundred candidates of least reduced cost, and under a calendar on their
 * offsets.
 *
 * <p>Under an application's own constraints they also keep what {@link RepairPhase} learnt of those, and some start by
 * shifting one item's levels or review cycle to a policy that its model scores on demand.
 */
public final class ChainMoves implements MoveIteratorFactory<InventorySolution, Move<InventorySolution>> {
    private @Nullable Chains chains;
    private @Nullable Guidance guidance;

    /** Creates the factory; a solver config names it as its {@code moveIteratorFactoryClass}. */
    public ChainMoves() {}

    @Override
    public void phaseEnded(ScoreDirector<InventorySolution> director) {
        chains = null;
        guidance = null;
    }

    @Override
    public long getSize(ScoreDirector<InventorySolution> director) {
        return director.getWorkingSolution().choices().size();
    }

    /** Chains have no order of their own, so this is a random selection with a fixed seed and {@link #getSize} moves. */
    @Override
    public Iterator<Move<InventorySolution>> createOriginalMoveIterator(ScoreDirector<InventorySolution> director) {
        return moves(director, new Random(0)).limit(getSize(director)).iterator();
    }

    @Override
    public Iterator<Move<InventorySolution>> createRandomMoveIterator(
            ScoreDirector<InventorySolution> director, Random random) {
        return moves(director, random).iterator();
    }

    private Stream<Move<InventorySolution>> moves(ScoreDirector<InventorySolution> director, Random random) {
        InventorySolution solution = director.getWorkingSolution();
        Option[] plan = solution.options();
        SplittableRandom fast = new SplittableRandom(random.nextLong());
        if (guidance == null
                && chains == null
                && !solution.noteConstraints(director).isEmpty()) {
            guidance = solution.takeGuidance();
        }
        return (guidance == null ? chains(solution, plan, fast) : guidance.chains(plan, fast))
                .map(chain -> ChainMove.of(solution, chain));
    }

    private Stream<Chains.Chain> chains(InventorySolution solution, Option[] plan, SplittableRandom random) {
        Chains builder = chains == null ? new Chains(solution.study().assignment(), plan) : chains;
        chains = builder;
        builder.reset(plan);
        return builder.canMove() ? Stream.generate(() -> builder.next(random)) : Stream.empty();
    }
}
