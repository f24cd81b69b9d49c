package org.stockfold.network.internal.simulation;

import java.util.List;

/** The demand that controllers are tuned on, and the other demand that they are judged on. */
public interface DemandSource {
    /** The paths to tune on. They share no counted period with those of {@link #judged}. */
    List<RetailDemand> forTuning(long seed);

    /** The number of paths to judge on. */
    int runs();

    RetailDemand judged(long seed, int run);

    /** The number of stretches into which each run is cut, each being one sample for the intervals. */
    int batches();

    /** How figures and intervals come about, as a sentence. */
    String method();
}
