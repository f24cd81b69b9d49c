package org.stockfold.solving.internal;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.stockfold.support.internal.Workers;

/** Runs a solver, and ends it early when asked. */
public final class WatchedSolve {
    private static final long POLL_MILLIS = 20;

    /** How long a solver that is asked to stop may still take to complete its first plan. */
    private static final long GRACE_POLLS = 500;

    private WatchedSolve() {}

    public static <S> S run(SolverFactory<S> factory, S problem, BooleanSupplier stop) {
        Solver<S> solver = factory.buildSolver();
        AtomicBoolean hasPlan = new AtomicBoolean();
        solver.addEventListener(event -> hasPlan.set(true));
        Thread watcher = new Thread(() -> watch(solver, stop, hasPlan), "stockfold-watcher");
        watcher.start();
        try {
            return solver.solve(problem);
        } finally {
            watcher.interrupt();
            Workers.await(watcher);
        }
    }

    private static void watch(Solver<?> solver, BooleanSupplier stop, AtomicBoolean hasPlan) {
        try {
            for (long asked = 0; ; Thread.sleep(POLL_MILLIS)) {
                if (stop.getAsBoolean() && (hasPlan.get() || asked++ > GRACE_POLLS)) {
                    solver.terminateEarly();
                }
            }
        } catch (InterruptedException solved) {
            Thread.currentThread().interrupt();
        }
    }
}
