package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Gradient;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

class PlanFilesTest {
    private final Plan plan = PlanFiles.read(Fixtures.PLAN);

    @TempDir
    Path folder;

    @Test
    void formatOneOpensAndIsWrittenAgainWithOnlyTheFiguresAddedSince() throws IOException {
        ItemPlan item = plan.items().get(0);
        assertThat(item.policy())
                .isEqualTo(Policy.minMax(14, 40).withReviewCycle(2).withOffset(1.0));
        assertThat(item.notes()).containsExactly("A note on the data.");
        assertThat(item.performance().notes()).containsExactly("A note of the model.");
        assertThat(item.performance().gradient()).isEqualTo(Gradient.of(-0.1, 0.2, 0.3, 0.4));

        PlanFiles.write(plan, folder.resolve("plan.json"));
        List<String> written = new ArrayList<>(Files.readAllLines(folder.resolve("plan.json")));
        assertThat(written.removeIf(line -> line.contains("\"fillRateByValue\"")))
                .isTrue();
        assertThat(written).isEqualTo(Files.readAllLines(Fixtures.PLAN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"warehouse.json", "named-limits.json"})
    void solvedPlanReadsBackEqual(String example) throws IOException {
        Plan solved = Stockfold.create().solve(ProblemFiles.read(Path.of("examples", example)));
        PlanFiles.write(solved, folder.resolve("plan.json"));
        assertThat(PlanFiles.read(folder.resolve("plan.json"))).isEqualTo(solved);
    }

    @Test
    void savedPoliciesBecomeThoseInUseInAnotherTimeUnit() {
        Demand demand = Demand.perPeriod(1, Distribution.poisson(1));
        Item other = Item.builder("new", demand).build();
        Catalog.Builder daily = Catalog.builder(TimeUnit.DAY);

        assertThat(PlanFiles.asCurrent(
                                plan,
                                daily.items(List.of(Item.builder("007", demand).build(), other))
                                        .build())
                        .items())
                .extracting(Item::current)
                .containsExactly(Policy.minMax(14, 40).withReviewCycle(14).withOffset(7.0), null);
        assertThatThrownBy(() ->
                        PlanFiles.asCurrent(plan, daily.items(List.of(other)).build()))
                .hasMessageContaining("none of the items is in the plan");
    }

    @Test
    void problemAndPlanAreNotMistakenForEachOther() {
        assertThatThrownBy(() -> PlanFiles.read(Fixtures.PROBLEM)).hasMessageContaining("this is not a plan");
        assertThatThrownBy(() -> ProblemFiles.read(Fixtures.PLAN))
                .hasMessageContaining("this is a plan, not a problem");
    }

    @Test
    void csvKeepsTextAsTextAndNumbersAsNumbers() throws IOException {
        ItemPlan backlog = plan.items().get(0).toBuilder()
                .id("-1")
                .description("@SUM(A1)\n\"x\"")
                .policy(Policy.minMax(-5, 1e7))
                .build();
        PlanFiles.writeCsv(
                plan.toBuilder()
                        .items(List.of(plan.items().get(0), plan.items().get(1), backlog))
                        .build(),
                folder.resolve("plan.csv"));
        String text = Files.readString(folder.resolve("plan.csv"));
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(text.substring(1)).stream().toList();

        assertThat(text).startsWith("\uFEFFid,");
        assertThat(rows).extracting(row -> row.getField("id")).containsExactly("007", "'=dormant", "'-1");
        assertThat(rows.get(0).getFieldsAsMap())
                .containsAllEntriesOf(Map.of(
                        "reviewDays",
                        "14",
                        "orderQuantity",
                        "",
                        "costPerWeek",
                        "10",
                        "savingPerWeek",
                        "5",
                        "attributes.site",
                        "North"));
        assertThat(rows.get(2).getFieldsAsMap())
                .containsAllEntriesOf(
                        Map.of("description", "'@SUM(A1)\n\"x\"", "reorderPoint", "-5", "orderUpTo", "10000000"));
    }
}
