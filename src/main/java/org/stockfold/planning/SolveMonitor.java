package org.stockfold.planning;

/** Follows a solve, and can end it early. Its methods may be called from several threads. */
public interface SolveMonitor {
    /** Reports that {@code done} of {@code total} steps of a stage are finished. An unknown total is 0. */
    default void progress(String stage, long done, long total) {}

    /** Polled often. Once it is true the solve ends as soon as it has a plan, and returns the best one so far. */
    default boolean shouldStop() {
        return false;
    }
}
