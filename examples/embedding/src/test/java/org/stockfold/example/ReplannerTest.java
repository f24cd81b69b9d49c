package org.stockfold.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.plan.Plan;

@Timeout(300)
class ReplannerTest {
    @Test
    void changeEvaluatesOnlyItsItem() throws Exception {
        List<String> prepared = new CopyOnWriteArrayList<>();
        InventoryModel counting = new InventoryModel() {
            @Override
            public String name() {
                return "periodic";
            }

            @Override
            public ItemEvaluator prepare(Item item, ModelSettings settings) {
                prepared.add(item.id());
                return new PeriodicModel().prepare(item, settings);
            }
        };
        SolverConfig config = Main.customized().solverConfig().withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        Stockfold stockfold =
                Stockfold.builder().solverConfig(config).model(counting).build();
        Catalog shop = Shop.parts(8, 0.9, 1);
        Item dearer = shop.items().get(2).toBuilder().unitCost(90).build();
        CompletableFuture<Void> feasible = new CompletableFuture<>();

        try (Replanner replanner = new Replanner(stockfold, shop, best -> {
            if (best.catalog().items().contains(dearer) && best.score().isFeasible()) {
                feasible.complete(null);
            }
        })) {
            prepared.clear();
            replanner.put(dearer).get();
            feasible.get();
            Plan plan = replanner.stop();

            assertEquals(List.of(dearer.id()), prepared);
            assertEquals(Plan.Status.FEASIBLE, plan.status());
            assertEquals(90, plan.items().get(2).unitCost());
        }
    }

    @Test
    void ownModelIsSolvedSilentlyAndNoThreadRemains() {
        Catalog catalog = Shop.parts(2, 10, 1);
        Catalog withSalt = catalog.toBuilder()
                .items(List.of(catalog.items().get(0), Shop.salt()))
                .build();
        Main.customized().solve(withSalt); // SLF4J says once that this application has no logging back end.
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed));
        System.setErr(System.out);
        try {
            // The economic order quantity is sqrt(2 * 4 * 20 / 0.01) = 126, and three pallets come nearest.
            assertEquals(
                    120,
                    Main.customized().solve(withSalt).items().get(1).policy().orderQuantity());
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertEquals("", printed.toString());
        assertTrue(before.containsAll(Thread.getAllStackTraces().keySet()));
    }
}
