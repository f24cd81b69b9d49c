package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.Plan;

public class EmbeddingTest {
    private final ListedModel model = new ListedModel();

    /** At most two items change from the policy in use. */
    public static final class FewChanges implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            Constraint few = factory.forEach(ItemChoice.class)
                    .filter(choice -> !choice.keepsCurrent())
                    .groupBy(ConstraintCollectors.count())
                    .filter(count -> count > 2)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, count -> count - 2)
                    .asConstraint("Few changes");
            return Stream.concat(Stream.of(new InventoryConstraints().defineConstraints(factory)), Stream.of(few))
                    .toArray(Constraint[]::new);
        }
    }

    private Catalog catalog(long seed, int count) {
        List<Item> items = model.randomItems(new Random(seed), count, 10, 1).stream()
                .map(item -> item.toBuilder()
                        .current(model.policies.get(item.id()).get(0).policy())
                        .build())
                .toList();
        double inUse = items.stream()
                .mapToDouble(item -> item.unitCost()
                        * model.policies.get(item.id()).get(0).performance().meanStock())
                .sum();
        return Catalog.builder(TimeUnit.WEEK)
                .items(items)
                .limits(Limits.builder().budget(Budget.average(0.8 * inUse)).build())
                .build();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void ownConstraintThatBindsMatchesBruteForce(long seed) {
        Catalog catalog = catalog(seed, 7);
        double optimum = Double.POSITIVE_INFINITY;
        for (Item first : catalog.items()) {
            for (Item second : catalog.items()) {
                optimum = Math.min(
                        optimum,
                        BruteForce.optimum(
                                catalog,
                                item -> model.policies
                                        .get(item.id())
                                        .subList(0, item == first || item == second ? 10 : 1)));
            }
        }

        Plan plan = model.facade()
                .solverConfig(Stockfold.create().solverConfig().withConstraintProviderClass(FewChanges.class))
                .build()
                .solve(catalog);

        assertThat(model.facade().build().solve(catalog).cost()).isLessThan(optimum);
        if (Double.isInfinite(optimum)) {
            assertThat(plan.status()).isEqualTo(Plan.Status.UNRESOLVED);
        } else {
            assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
            assertThat(plan.cost()).isCloseTo(optimum, withinPercentage(1e-9));
        }
    }

    private InventorySolution solveWith(Catalog catalog, ProblemChange<InventorySolution> change) {
        Stockfold stockfold = model.facade().build();
        InventorySolution problem = stockfold.prepare(catalog);
        model.prepared.clear();
        Solver<InventorySolution> solver = SolverFactory.<InventorySolution>create(
                        stockfold.solverConfig().withEnvironmentMode(EnvironmentMode.STEP_ASSERT))
                .buildSolver();
        solver.addProblemChange(change);
        return solver.solve(problem);
    }

    @Test
    void changedItemAloneIsEvaluatedAgain() {
        Catalog catalog = catalog(1, 4);

        InventorySolution solution = solveWith(
                catalog,
                CatalogChanges.putItem(
                        catalog.items().get(2).toBuilder().unitCost(3).build()));

        double optimum = BruteForce.optimum(solution.catalog(), item -> model.policies.get(item.id()));
        assertThat(solution.catalog().items().get(2).unitCost()).isEqualTo(3);
        assertThat(solution.toPlan().cost()).isCloseTo(optimum, withinPercentage(1e-9));
        assertThat(solution.toPlan().lowerBound()).isLessThanOrEqualTo(optimum);
        assertThat(model.prepared).containsExactly("item-2");
    }

    @Test
    void removedItemFreesItsBudget() {
        InventorySolution solution = solveWith(catalog(1, 4), CatalogChanges.removeItem("item-0"));

        assertThat(solution.toPlan().items()).hasSize(3);
        assertThat(solution.toPlan().cost())
                .isCloseTo(
                        BruteForce.optimum(solution.catalog(), item -> model.policies.get(item.id())),
                        withinPercentage(1e-9));
        assertThat(model.prepared).isEmpty();
    }
}
