package org.stockfold.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.io.ProblemFiles;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.probability.Distribution;

class PlanReportTest {
    private static PlanRun run(int threads) {
        return new PlanRun("made up", true, 0, 0.01, List.of(), threads, new SolveMonitor() {});
    }

    private static Problem problem(Catalog catalog) {
        return new Problem(catalog, null, Set.of(), List.of(), List.of(), List.of(), List.of());
    }

    private static JsonNode unpack(String packed) throws IOException {
        return new ObjectMapper()
                .readTree(new GZIPInputStream(
                        new ByteArrayInputStream(Base64.getDecoder().decode(packed))));
    }

    /** A weekly Poisson demand of 4 that arrives at once, with free orders: the newsvendor. */
    private static Catalog newsvendor(double backorder, Service targets) {
        Item item = Item.builder("a", Demand.perPeriod(1, Distribution.poisson(4)))
                .leadTime(Distribution.constant(0))
                .costs(Costs.builder().holding(1).backorder(backorder).build())
                .service(targets)
                .build();
        return Catalog.builder(TimeUnit.WEEK).items(List.of(item)).build();
    }

    private static String reasons(Catalog catalog) throws IOException {
        Plan plan = Stockfold.create().solve(catalog);
        return unpack(new ItemGrid(plan, problem(catalog), run(1))
                        .of(plan.items(), ExceptionList.of(plan))
                        .views()
                        .get(0))
                .at("/views/0/reasons")
                .toString();
    }

    /** P(D <= 7) is 0.9489 and P(D <= 8) is 0.9786, by the Poisson table. */
    @Test
    void targetBindsWhereOneUnitLessIsCheaperAndMissesIt() throws IOException {
        assertThat(reasons(newsvendor(
                        0, Service.builder().cycleService(0.97).fillRate(0.5).build())))
                .contains("The target for the cycle service binds", "against a target of 97%");
    }

    @Test
    void noTargetBindsWhereShortagesCostEnough() throws IOException {
        assertThat(reasons(newsvendor(100, Service.builder().fillRate(0.5).build())))
                .contains("no target sets the level")
                .doesNotContain("binds");
    }

    /** Customers wait for the threshold to fill, so here it is a higher level that misses the target. */
    @Test
    void longestWaitOfAQueueBindsFromAbove() throws IOException {
        Catalog example = ProblemFiles.read(Path.of("examples/queue.json"));
        List<Item> prompt = example.items().stream()
                .filter(item -> item.service().meanWait() != null)
                .toList();

        assertThat(reasons(example.toBuilder().items(prompt).build()))
                .contains("The target for the mean wait binds. With a threshold of");
    }

    @Test
    void reportDependsOnNoThreadCount(@TempDir Path folder) throws IOException {
        Catalog catalog = MadeUpCatalogs.spareParts(250, 1).toBuilder()
                .limits(Limits.builder().build())
                .build();
        Plan plan = Stockfold.create().solve(catalog);

        PlanReport.write(plan, problem(catalog), run(1), folder.resolve("one.html"));
        PlanReport.write(plan, problem(catalog), run(3), folder.resolve("three.html"));

        assertThat(folder.resolve("three.html")).hasSameBinaryContentAs(folder.resolve("one.html"));
    }

    @Test
    void hugePlanListsItsFirstItemsAndSaysSo() throws IOException {
        Catalog catalog = newsvendor(0, Service.builder().build());
        ItemPlan idle = ItemPlan.builder(catalog.items().get(0))
                .policy(Policy.none())
                .performance(Performance.builder(Method.EXACT).build())
                .build();
        Plan plan = Plan.builder(TimeUnit.WEEK)
                .status(Plan.Status.FEASIBLE)
                .items(Collections.nCopies(DataGrid.MOST_ROWS + 1, idle))
                .build();

        DataGrid grid = new ItemGrid(plan, problem(catalog), run(1)).of(plan.items(), ExceptionList.of(plan));

        assertThat(grid.rows().size() * unpack(grid.rows().get(0)).size()).isEqualTo(DataGrid.MOST_ROWS);
        assertThat(grid.views()).hasSize(ItemGrid.MOST_VIEWS / DataGrid.VIEWS_IN_BLOCK);
        assertThat(grid.sentences())
                .contains("Of 100,001 items, only the 100,000 that cost most are listed; plan.csv has all.");
    }

    @Test
    void packedNumbersKeepSixDigitsAndTheLastNinesOfAShare() throws IOException {
        double[] values = {1.23456789, -0.000123456789, 123456789.4, 0.99999995, 1e300, 1e-300, Double.NaN};

        assertThat(unpack(Packing.pack(values)).toString())
                .isEqualTo("[1.23457,-1.23457E-4,123456789,0.99999995,1.0E300,1.0E-300,null]");
    }
}
