package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.io.PlanFiles;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

class NamedLimitCommandsTest {
    private static final String EXAMPLE = "examples/named-limits.json";
    private static final String COSTS = " --order-cost 20 --holding-rate 25%/year";

    @TempDir
    Path folder;

    private String text;

    private int run(String command, String... limits) {
        StringWriter out = new StringWriter();
        String[] arguments = Stream.of(
                        Stream.of(command.split(" ")),
                        Stream.of(limits).flatMap(limit -> Stream.of("--limit", limit)),
                        Stream.of("--out", folder.toString()))
                .flatMap(each -> each)
                .toArray(String[]::new);
        int code = Main.run(new PrintWriter(out), new PrintWriter(out), arguments);
        text = out.toString();
        return code;
    }

    private Plan plan() {
        return PlanFiles.read(folder.resolve("plan.json"));
    }

    private List<Double> swept(int column) throws IOException {
        return Files.readAllLines(folder.resolve("sweep.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals("feasible"))
                .map(cells -> Double.valueOf(cells[column]))
                .toList();
    }

    @Test
    void optionReplacesTheFilesLimitOfThatNameAndTheSummaryGivesUnits() {
        assertThat(run("solve " + EXAMPLE, "racking: stock at most 96"))
                .as(text)
                .isZero();

        assertThat(plan().limits())
                .extracting(LimitUse::name)
                .containsExactly("racking", "critical", "workload", "workload", "workload");
        assertThat(plan().items().stream()
                        .mapToDouble(item -> item.performance().meanStock())
                        .sum())
                .isBetween(94.0, 96.0);
        assertThat(text)
                .contains(
                        "racking (mean stock): ",
                        "of 96 units used. 1 more unit saves about",
                        "critical (fill rate where class is critical): ",
                        "workload (order rate, for each desk): 3 groups",
                        "of 24 orders a year used",
                        "on average (closing stock)");
    }

    @Test
    void nearestValueOfANamedLimitCanBeTypedBackIn() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                "Item,Unit cost,litres,2025-01,2025-02,2025-03\nA,9,40,9,10,12\nB,5,3,1,2,0\n");
        String command = "solve " + table + " --lead-time 0 --fill-rate 95%" + COSTS;

        assertThat(run(command, "racking: stock times litres at most 1")).isEqualTo(3);
        String nearest = text.replaceAll("(?s).*?nearest reachable value is ([\\d,.]*\\d) litres.*", "$1");

        assertThat(run(command, "racking: stock times litres at most " + nearest.replace(",", "")))
                .as(text)
                .isZero();
    }

    @Test
    void sweepVariesALimitByNameAndKeepsTheOthers() throws IOException {
        assertThat(run(
                        "sweep " + EXAMPLE + " --from 2/month --to 3/month --points 3",
                        "racking: stock at most 96",
                        "workload"))
                .as(text)
                .isZero();

        assertThat(swept(0)).containsExactly(24.0, 30.0, 36.0);
        assertThat(swept(2)).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(text)
                .contains("is on the order rate, for each desk", "keep their proportions", "Limit, orders a year");
    }

    @Test
    void sweepOfChangesHasWholeValuesDownToNone() throws IOException {
        assertThat(run("sweep examples/warehouse.json --budget 1e6 --catalog-fill-rate 0", "changes at most 3"))
                .as(text)
                .isZero();

        assertThat(swept(0))
                .doesNotHaveDuplicates()
                .allMatch(value -> value % 1 == 0)
                .contains(3.0, 4.0, 5.0, 6.0);
        assertThat(swept(2)).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(text).contains("The price falls to 0 at a limit of 6 changes");
    }

    @Test
    void ambiguousOptionsAreRefused() {
        assertThat(run("sweep " + EXAMPLE, "racking", "workload")).isEqualTo(2);
        assertThat(text).contains("a sweep varies only one");
        assertThat(run("sweep " + EXAMPLE)).isEqualTo(2);
        assertThat(text).contains("No --limit names the limit to vary");
        assertThat(run("sweep " + EXAMPLE, "rack")).isEqualTo(2);
        assertThat(text).contains("or one of \"racking\", \"critical\", \"workload\"");
        assertThat(run("solve " + EXAMPLE, "a: stock at most 1", "a: changes at most 2"))
                .isEqualTo(2);
        assertThat(text).contains("sets \"a\" twice");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void backtestSetsEachNamedLimitAgainstItsItemsResults() throws IOException {
        Path table = Files.write(
                folder.resolve("four.csv"),
                Files.readAllLines(Path.of("examples/parts.csv")).subList(0, 5));
        assertThat(run(
                        "backtest " + table + " --trace 95%" + COSTS,
                        "one: fillRate where id = BRG-101 at least 98%",
                        "all: fillRate at least 90%",
                        "value: stockValue at most 1e6",
                        "orders: orderRate at most 1000/year"))
                .as(text)
                .isZero();
        JsonNode json =
                new ObjectMapper().readTree(folder.resolve("backtest.json").toFile());

        assertThat(json.at("/items/0/id").asText()).isEqualTo("BRG-101");
        assertThat(json.at("/limits/0/promised").asDouble()).isGreaterThanOrEqualTo(0.98);
        Map.of(
                        "/limits/0/delivered", "/items/0/deliveredFillRate",
                        "/limits/1/delivered", "/methods/0/deliveredFillRate",
                        "/limits/2/delivered", "/methods/0/meanStockValue",
                        "/limits/2/promised", "/methods/0/promisedStockValue",
                        "/limits/3/delivered", "/methods/0/orders")
                .forEach((limit, total) -> assertThat(json.at(limit).doubleValue())
                        .as(limit)
                        .isPositive()
                        .isCloseTo(json.at(total).doubleValue(), within(1e-6)));
        assertThat(json.at("/methods/1/promisedFillRate").asDouble()).isStrictlyBetween(0.9, 0.98);
        assertThat(json.at("/curves/0/points/1/promisedFillRate").asDouble()).isGreaterThanOrEqualTo(0.95);
        assertThat(json.at("/curves/0/points/0/promisedFillRate").asDouble()).isBetween(0.9, 0.95);
        assertThat(text).contains("Named limit", "orders, orders a year");
    }

    @Test
    void fillRateByValueThatLagsGetsAWarningWhoseAdviceWorks() throws IOException {
        Path table = Files.writeString(
                folder.resolve("two.csv"),
                "Item,Unit cost,2025-01,2025-02,2025-03\ncheap,1,90,100,110\ndear,5000,1,2,0\n");
        String command = "solve " + table + " --lead-time 0 --catalog-fill-rate 95%" + COSTS;

        assertThat(run(command)).isZero();
        assertThat(plan().notes()).anyMatch(note -> note.contains("dear items are served worse"));
        String advice = text.replaceAll("(?s).*add --limit \"(.*?)\".*", "$1");

        assertThat(run(command, advice)).isZero();
        assertThat(plan().fillRateByValue())
                .isGreaterThanOrEqualTo(0.9)
                .isCloseTo(plan().limits().get(1).used(), within(1e-9));
        assertThat(text).doesNotContain("served worse");
    }
}
