package org.stockfold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Limits;
import org.stockfold.plan.Plan;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.planning.internal.result.Study;

/**
 * Solves one catalogue under one set of limits after another. Where two in a row differ only in their amounts, the
 * second starts from the evaluations and prices of the first, so go in small steps. One thread uses it at a time.
 */
public final class Sweep {
    private final Stockfold stockfold;
    private final Catalog catalog;
    private final SolverFactory<InventorySolution> factory;
    private SolveMonitor timed;
    private @Nullable Study last;

    Sweep(Stockfold stockfold, Catalog catalog) {
        this.stockfold = stockfold;
        this.catalog = catalog;
        factory = SolverFactory.create(SolverConfigs.forOneRun(SolverConfigs.brief(stockfold.solverConfig())));
        timed = stockfold.timed();
    }

    /**
     * The plan under these limits, in place of the catalogue's own. It carries the figures of the search: nothing is
     * simulated afresh, no nearest reachable value is sought, and the local search gives up
     * sooner. The time limit applies to each call, and the monitor
     * can stop it but hears no progress.
     */
    public Plan solve(Limits limits) {
        timed = stockfold.timed();
        SolveMonitor quiet = new SolveMonitor() {
            @Override
            public boolean shouldStop() {
                return timed.shouldStop();
            }
        };
        Study study = last == null
                ? Study.of(catalog.toBuilder().limits(limits).build(), stockfold.setup(quiet))
                : last.under(limits);
        last = study;
        return study.sketch(SolverRun.solve(factory, study, quiet));
    }
}
