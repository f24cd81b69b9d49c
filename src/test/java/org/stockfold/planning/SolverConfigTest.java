package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.Plan;

class SolverConfigTest {
    private final ListedModel model = new ListedModel();

    private Catalog catalog(int count) {
        List<Item> items = model.randomItems(new Random(5), count, 12, 1);
        double units = items.stream().mapToDouble(item -> item.demand().mean()).sum();
        return Catalog.builder(TimeUnit.WEEK)
                .items(items)
                .limits(Limits.builder()
                        .budget(Budget.average(2.2 * units))
                        .fillRate(FillRateLimit.of(0.82))
                        .capacity(Capacity.builder()
                                .mode(Capacity.Mode.CALENDAR)
                                .amount(1.6 * units)
                                .build())
                        .build())
                .build();
    }

    @Test
    void passesFullAssertMode() {
        Catalog catalog = catalog(60);
        SolverConfig config =
                Stockfold.create().solverConfig().withEnvironmentMode(EnvironmentMode.TRACKED_FULL_ASSERT);
        // With no gap to stop at, the local search runs too.
        config.getTerminationConfig().setBestScoreLimit(null);
        config.getPhaseConfigList().get(2).getTerminationConfig().setStepCountLimit(30);

        Plan plan = model.facade().solverConfig(config).build().solve(catalog);

        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(BruteForce.keeps(catalog, plan)).isTrue();
    }

    @Test
    void threadsAndRowOrderChangeNothing() {
        Catalog catalog = catalog(120);
        List<Item> reversed = new ArrayList<>(catalog.items());
        Collections.reverse(reversed);

        Plan one = model.facade().threads(1).build().solve(catalog);
        Plan two = model.facade().threads(2).build().solve(catalog);
        Plan backwards =
                model.facade().build().solve(catalog.toBuilder().items(reversed).build());

        assertThat(two).isEqualTo(one);
        assertThat(backwards.items()).containsExactlyInAnyOrderElementsOf(one.items());
        assertThat(backwards.items().get(0).id()).isEqualTo("item-119");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "thorough", "plain"})
    void shippedConfigFindsTheOptimumOfATinyCatalog(String name) {
        List<Item> items = model.randomItems(new Random(2), 3, 6, 1);
        double value = items.stream()
                .mapToDouble(item -> item.demand().mean() * item.unitCost())
                .sum();
        Catalog catalog = Catalog.builder(TimeUnit.WEEK)
                .items(items)
                .limits(Limits.builder().budget(Budget.average(1.5 * value)).build())
                .build();

        Plan plan = model.facade().solverConfig(name).build().solve(catalog);

        assertThat(plan.cost())
                .isCloseTo(BruteForce.optimum(catalog, item -> model.policies.get(item.id())), withinPercentage(1e-9));
    }

    @Test
    void ownConfigNeedsNoClassNames(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.xml"),
                "<solver xmlns=\"https://timefold.ai/xsd/solver\"><constructionHeuristic/></solver>");
        Catalog free = catalog(5).toBuilder().limits(Limits.builder().build()).build();

        assertThat(model.facade().solverConfig(file).build().solve(free).gap()).isCloseTo(0, within(1e-12));
    }

    @Test
    void brokenConfigNamesTheFileAndTheFix(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("broken.xml"), "<solver xmlns=\"https://timefold.ai/xsd/solver\"><phaze/></solver>");

        assertThatThrownBy(() -> Stockfold.builder().solverConfig(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("broken.xml", "phaze", "default.xml");
    }

    @Test
    void stoppedSolveStillGivesEveryItemAPolicyAndLeavesNoThread() {
        Plan plan = model.facade()
                .threads(2)
                .monitor(new SolveMonitor() {
                    @Override
                    public boolean shouldStop() {
                        return true;
                    }
                })
                .build()
                .solve(catalog(100));

        assertThat(plan.items()).hasSize(100);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("stockfold"));
    }
}
