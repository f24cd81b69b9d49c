package org.stockfold.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.plan.Plan;

/** {@code -Dcatalogues=200} tries more small catalogues. */
@Timeout(900)
public class FewChangesTest {
    public static final class Twenty implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return FewChanges.atMost(20, factory);
        }
    }

    /** What a policy adds to the value of stock and to the cost, against the policy in use. */
    private record Change(double value, double cost) {}

    @Test
    void smallCataloguesMatchBruteForce() {
        int count = Integer.getInteger("catalogues", 6);
        int binding = 0;
        for (int seed = 1; seed <= count; seed++) {
            Catalog catalog = Shop.parts(6 + seed % 3, 0.7 + 0.05 * (seed % 5), seed);
            Plan inUse = Stockfold.create().evaluate(catalog);
            double room = catalog.limits().budget().amount() - inUse.stockValue();
            double optimum = inUse.cost() + least(changes(catalog), 0, FewChanges.MOST, room);

            Plan plan = Main.customized().solve(catalog);

            assertEquals(Double.isFinite(optimum), plan.status() == Plan.Status.FEASIBLE, "seed " + seed);
            if (Double.isFinite(optimum)) {
                assertEquals(optimum, plan.cost(), 1e-9 * optimum, "seed " + seed);
                binding += Stockfold.create().solve(catalog).cost() < optimum ? 1 : 0;
            }
        }
        assertTrue(binding > count / 2);
    }

    @Test
    void largeCatalogueComesNearItsLagrangianBound() {
        int items = Integer.getInteger("items", 500);
        // A budget that 20 changes keep with ease, and one that takes most of what they can free.
        for (double cut : new double[] {5, 35}) {
            Catalog catalog = Shop.parts(items, 1 - cut / items, 1);
            Plan inUse = Stockfold.create().evaluate(catalog);
            double room = catalog.limits().budget().amount() - inUse.stockValue();
            List<List<Change>> changes = changes(catalog);
            double bound = IntStream.rangeClosed(-900, 300)
                    .mapToDouble(k -> bound(changes, room, Math.exp(k / 100.0)))
                    .max()
                    .orElseThrow();

            SolverConfig config = Stockfold.create().solverConfig().withConstraintProviderClass(Twenty.class);
            Plan plan = Stockfold.builder().solverConfig(config).build().solve(catalog);

            double added = plan.cost() - inUse.cost();
            System.out.printf("%d items: the changes add %.3f, and at least %.3f%n", items, added, bound);
            assertEquals(Plan.Status.FEASIBLE, plan.status());
            assertTrue(plan.items().stream()
                            .filter(item -> !item.policy().equals(item.current().policy()))
                            .count()
                    <= 20);
            assertEquals(bound, added, 0.01 * Math.abs(bound));
        }
    }

    private static double bound(List<List<Change>> changes, double room, double price) {
        return changes.stream()
                        .mapToDouble(item -> item.stream()
                                .mapToDouble(change -> change.cost() + price * change.value())
                                .min()
                                .orElseThrow())
                        .sorted()
                        .limit(20)
                        .sum()
                - price * room;
    }

    private static double least(List<List<Change>> changes, int from, int left, double room) {
        double least = room >= 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int i = from; i < changes.size() && left > 0; i++) {
            for (Change change : changes.get(i)) {
                least = Math.min(least, change.cost() + least(changes, i + 1, left - 1, room - change.value()));
            }
        }
        return least;
    }

    /** Scores every min-max policy in a wide box, and drops those that another beats in both value and cost. */
    private static List<List<Change>> changes(Catalog catalog) {
        List<List<Change>> changes = new ArrayList<>();
        for (Item item : catalog.items()) {
            ItemEvaluator evaluator = new PeriodicModel()
                    .prepare(item, ModelSettings.builder(catalog.timeUnit()).build());
            Performance now = evaluator.evaluate(item.current()).performance();
            List<Change> all = new ArrayList<>();
            for (int max = 0; max <= 45; max++) {
                for (int min = -12; min < Math.min(max, 22); min++) {
                    Performance other =
                            evaluator.evaluate(Policy.minMax(min, max)).performance();
                    all.add(new Change(
                            item.unitCost() * (other.meanStock() - now.meanStock()), other.cost() - now.cost()));
                }
            }
            all.sort(Comparator.comparingDouble(Change::value));
            List<Change> front = new ArrayList<>();
            for (Change change : all) {
                if (front.isEmpty()
                        || change.cost() < front.get(front.size() - 1).cost()) {
                    front.add(change);
                }
            }
            changes.add(front);
        }
        return changes;
    }
}
