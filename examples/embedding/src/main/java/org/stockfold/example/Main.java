package org.stockfold.example;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.io.ProblemFiles;
import org.stockfold.plan.Plan;
import org.stockfold.planning.InventorySolution;

/** Solves the problem file that it is given, and then a made-up shop with a constraint and a model of its own. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws InterruptedException, ExecutionException {
        solveFile(Path.of(args[0]));

        Stockfold stockfold = customized();
        Catalog shop = Shop.parts(8, 0.9, 1);
        print("Any changes", Stockfold.create().solve(shop));
        print("Few changes", stockfold.solve(shop));
        print("With contract levels on offer", withContracts().solve(shop));

        CompletableFuture<InventorySolution> goodEnough = new CompletableFuture<>();
        Consumer<InventorySolution> onBest = best -> {
            System.out.println("Best so far: " + best.score());
            if (best.catalog().items().contains(Shop.salt()) && best.score().isFeasible()) {
                goodEnough.complete(best);
            }
        };
        try (Replanner replanner = new Replanner(stockfold, shop, onBest)) {
            replanner.put(Shop.salt()).get();
            goodEnough.orTimeout(5, TimeUnit.MINUTES).get();
            print("With salt, stopped early", replanner.stop());
        }
    }

    static Stockfold customized() {
        SolverConfig config = Stockfold.create().solverConfig().withConstraintProviderClass(FewChanges.class);
        return Stockfold.builder().solverConfig(config).model(new PalletModel()).build();
    }

    private static Stockfold withContracts() {
        return Stockfold.builder().candidates(Main::contractLevels).build();
    }

    private static List<Policy> contractLevels(Item item) {
        return item.model().equals("periodic") ? List.of(Policy.minMax(10, 30)) : List.of();
    }

    private static void solveFile(Path file) {
        Catalog catalog = ProblemFiles.read(file);
        Plan plan = Stockfold.create().solve(catalog);
        plan.items().forEach(item -> System.out.println(item.id() + ": " + item.policy()));
    }

    private static void print(String title, Plan plan) {
        System.out.printf("%s: %s, %.2f a week%n", title, plan.status(), plan.cost());
    }
}
