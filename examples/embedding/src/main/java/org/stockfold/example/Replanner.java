package org.stockfold.example;

import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.plan.Plan;
import org.stockfold.planning.CatalogChanges;
import org.stockfold.planning.InventorySolution;

/** Keeps a plan up to date in the background, as a service would. */
final class Replanner implements AutoCloseable {
    private final SolverManager<InventorySolution, String> manager;
    private final SolverJob<InventorySolution, String> job;

    Replanner(Stockfold stockfold, Catalog catalog, Consumer<InventorySolution> onBest) {
        SolverConfig config = stockfold.solverConfig();
        config.setDaemon(true); // Once solved, wait for changes.
        manager = SolverManager.create(config);
        job = manager.solveBuilder()
                .withProblemId("shop")
                .withProblem(stockfold.prepare(catalog))
                .withBestSolutionEventConsumer(event -> onBest.accept(event.solution()))
                .run();
    }

    /** Completes once a best solution holds the item. */
    CompletableFuture<Void> put(Item item) {
        return job.addProblemChange(CatalogChanges.putItem(item));
    }

    Plan stop() throws InterruptedException, ExecutionException {
        job.terminateEarly();
        return job.getFinalBestSolution().toPlan();
    }

    @Override
    public void close() {
        manager.close();
    }
}
