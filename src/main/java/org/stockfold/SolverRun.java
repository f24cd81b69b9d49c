package org.stockfold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.planning.internal.SolutionAccess;
import org.stockfold.planning.internal.result.SolverChoice;
import org.stockfold.planning.internal.result.Study;
import org.stockfold.solving.internal.WatchedSolve;

/** Runs Timefold on a study, and ends it early when the monitor asks. */
final class SolverRun {
    static final SolutionAccess<InventorySolution> SOLUTIONS = SolutionAccess.of(InventorySolution.class);

    private SolverRun() {}

    static SolverChoice solve(SolverFactory<InventorySolution> factory, Study study, SolveMonitor monitor) {
        monitor.progress("Solving", 0, 0);
        return SOLUTIONS.choice(WatchedSolve.run(factory, SOLUTIONS.create(study), monitor::shouldStop));
    }
}
