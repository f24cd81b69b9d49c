package org.stockfold.placement;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stockfold.placement.internal.TimingProblem;

/** What all clones of a solution and all its entities share during one solve. */
final class PlacementRun {
    /** The dearest plan scores between a tenth of this and this, which leaves room for an application's penalties. */
    private static final double WORST_SCORE = 1e13;

    final SupplyChain chain;
    final ChainModel model;

    /** A feasible plan in ticks, from which the search starts. */
    final double[] start;

    /** A multiple of the effort that the solver config asks for. */
    final double effort;

    final BooleanSupplier stop;

    /** The chain's problem, with an end to every range. */
    final TimingProblem ranges;

    /** Set by {@link MessagePassingPhase}. It holds for every clone, since it depends on the chain alone. */
    volatile @Nullable Double lowerBound;

    private final double scale;

    PlacementRun(SupplyChain chain, double[] start, double effort, BooleanSupplier stop) {
        this.chain = chain;
        this.start = start;
        this.effort = effort;
        this.stop = stop;
        model = chain.model();
        ranges = model.problem.bounded();
        double worst = model.problem.worstCost();
        scale = worst < 1e-200 ? 1e6 : Math.pow(10, Math.floor(Math.log10(WORST_SCORE / worst)));
    }

    long softWeight(double cost) {
        return Math.round(cost * scale);
    }
}
