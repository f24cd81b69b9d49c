package org.stockfold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.planning.internal.SolutionAccess;
import org.stockfold.planning.internal.result.SolverChoice;
import org.stockfold.planning.internal.result.Study;
import org.stockfold.support.internal.Workers;

/** Runs Timefold on a study, and ends it early when the monitor asks. */
final class SolverRun {
    private static final long POLL_MILLIS = 20;
    /** How long a solver that is asked to stop may still take to complete its first plan. */
    private static final long GRACE_POLLS = 500;

    static final SolutionAccess<InventorySolution> SOLUTIONS = SolutionAccess.of(InventorySolution.class);

    private SolverRun() {}

    static SolverChoice solve(SolverFactory<InventorySolution> factory, Study study, SolveMonitor monitor) {
        Solver<InventorySolution> solver = factory.buildSolver();
        AtomicBoolean hasPlan = new AtomicBoolean();
        solver.addEventListener(event -> hasPlan.set(true));
        Thread watcher = new Thread(() -> watch(solver, monitor, hasPlan), "stockfold-watcher");
        monitor.progress("Solving", 0, 0);
        watcher.start();
        try {
            return SOLUTIONS.choice(solver.solve(SOLUTIONS.create(study)));
        } finally {
            watcher.interrupt();
            Workers.await(watcher);
        }
    }

    private static void watch(Solver<InventorySolution> solver, SolveMonitor monitor, AtomicBoolean hasPlan) {
        try {
            for (long asked = 0; ; Thread.sleep(POLL_MILLIS)) {
                if (monitor.shouldStop() && (hasPlan.get() || asked++ > GRACE_POLLS)) {
                    solver.terminateEarly();
                }
            }
        } catch (InterruptedException solved) {
            Thread.currentThread().interrupt();
        }
    }
}
