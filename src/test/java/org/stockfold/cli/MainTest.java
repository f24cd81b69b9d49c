package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.Fixtures;
import org.stockfold.io.PlanFiles;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;

class MainTest {
    private static final String WAREHOUSE = "examples/warehouse.json";

    @TempDir
    Path folder;

    private record Result(int code, String out, String err) {}

    private static Result run(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Result(code, out.toString(), err.toString());
    }

    private Result runInto(String out, String... args) {
        return run(Stream.concat(
                        Stream.of(args), Stream.of("--out", folder.resolve(out).toString()))
                .toArray(String[]::new));
    }

    private Plan plan(String out) {
        return PlanFiles.read(folder.resolve(out).resolve("plan.json"));
    }

    @Test
    void editedPlanIsScoredAndExported() throws IOException {
        runInto("a", "solve", WAREHOUSE, "--xlsx");
        runInto(
                "b",
                "evaluate",
                WAREHOUSE,
                "--current",
                folder.resolve("a/plan.xlsx").toString());
        assertThat(plan("b").items().stream().map(ItemPlan::policy))
                .containsExactlyElementsOf(
                        plan("a").items().stream().map(ItemPlan::policy).toList());

        Path table = folder.resolve("a/plan.csv");
        Files.writeString(
                table, Files.readString(table).replaceFirst(",minMax,([^,]*),,[^,]*,[^,]*,", ",minMax,$1,,500,900,"));
        Result edited = runInto("c", "evaluate", WAREHOUSE, "--current", table.toString(), "--export", "odoo");
        assertThat(edited.code()).isZero();
        assertThat(plan("c").cost()).isGreaterThan(plan("a").cost());
        assertThat(Files.readString(folder.resolve("c/odoo-reordering-rules.csv")))
                .contains(",WH/Stock,501,");
    }

    @Test
    void erpNextGetsAPlanForItsDailyJobAndWarnsOfItsImportEvenWhenQuiet() {
        String options = "--export erpnext --export-location Stores --fill-rate 95% --quiet";
        Result result = runInto("a", ("solve examples/continuous.json " + options).split(" "));
        assertThat(result.err()).contains("replaces all the reorder levels");
        assertThat(plan("a").items())
                .allMatch(item ->
                        item.policy().reviewCycle() == plan("a").timeUnit().convert(1, TimeUnit.DAY));
        assertThat(runInto("b", "solve", WAREHOUSE, "--export-version", "18").err())
                .contains("without --export odoo");
    }

    @Test
    void solvedPlanIsSummedUpAndServesAsThePoliciesInUse() {
        Result solved = runInto("a", "solve", WAREHOUSE);
        String saved = folder.resolve("a/plan.json").toString();
        Result scored = runInto("b", "evaluate", WAREHOUSE, "--current", saved, "--quiet");

        assertThat(solved.code()).isZero();
        assertThat(solved.err()).isEmpty();
        assertThat(solved.out())
                .containsSubsequence(
                        "Plan for 6 items",
                        "Cost",
                        "Gap to optimal",
                        "more budget saves",
                        "Changes that matter most",
                        "seal-kit: Every week",
                        "Wrote plan.json");
        assertThat(folder.resolve("a/plan.csv")).exists();
        assertThat(scored).isEqualTo(new Result(0, "", ""));
        assertThat(plan("b").cost()).isCloseTo(plan("a").cost(), withinPercentage(1e-7));
        assertThat(runInto("a", "solve", WAREHOUSE, "--current", saved).err())
                .contains("plan.json: this input would be overwritten");
    }

    @Test
    void impossibleLimitWritesTheNearestPlanAndAValueThatWorks() {
        Result result = runInto("a", "solve", WAREHOUSE, "--budget", "1000");
        String nearest = result.out()
                .replaceAll("(?s).*nearest reachable value is ([\\d,.]*\\d).*", "$1")
                .replace(",", "");

        assertThat(result.code()).isEqualTo(3);
        assertThat(result.out()).contains("No plan can keep", "against a limit of 1,000, over by");
        assertThat(plan("a").status()).isEqualTo(Plan.Status.INFEASIBLE);
        assertThat(runInto("b", "solve", WAREHOUSE, "--budget", nearest).code()).isZero();
    }

    @Test
    void optionComesBeforeDefaultsAndAfterAnItemsOwnValue() throws IOException {
        Path file = Fixtures.json(folder.resolve("p.json"), """
                {'timeUnit': 'week', 'limits': {'budget': {'amount': 1, 'basis': 'peak'}},
                 'defaults': {'unitCost': 10, 'costs': {'holding': 5}, 'service': {'fillRate': 0.5}, 'demand': {'type': 'perPeriod', 'period': 1, 'quantity': 3}},
                 'items': [{'id': 'a'}, {'id': 'b', 'service': {'fillRate': 0.8}}]}""");
        Result result = runInto(
                "a",
                "solve",
                file.toString(),
                "--fill-rate",
                "99%",
                "--budget",
                "900",
                "--review",
                "14 days",
                "--holding-rate",
                "1%/week");
        ItemPlan first = plan("a").items().get(0);

        assertThat(result.err()).contains("--fill-rate does not apply to 1 of 2 items");
        assertThat(plan("a").items())
                .extracting(item -> item.targets().fillRate())
                .containsExactly(0.99, 0.8);
        assertThat(first.policy().reviewCycle()).isEqualTo(2);
        assertThat(first.performance().holdingCost())
                .isPositive()
                .isCloseTo(0.1 * first.performance().meanStock(), within(1e-9));
        assertThat(plan("a").limits().get(0).limit()).isEqualTo(900);
        assertThat(plan("a").limits().get(0).used()).isGreaterThan(plan("a").stockValue());
    }

    @Test
    void tableNeedsALeadTimeAndSaysHowItWasRead() throws IOException {
        String table = Files.writeString(folder.resolve("t.csv"), "Item,Unit cost,2025-01,2025-02,2025-03\nA,4,3,5,4\n")
                .toString();
        Result refused = runInto("a", "solve", table, "--fill-rate", "95%", "--holding-rate", "25%/year");
        Result solved = runInto(
                "b", "solve", table, "--fill-rate", "95%", "--holding-rate", "25%/year", "--lead-time", "1 month");

        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains("t.csv, row 2, item \"A\": leadTime is missing", "--lead-time");
        assertThat(solved.out()).contains("\"Unit cost\"", "A: Every month");
        assertThat(plan("b").timeUnit()).isEqualTo(TimeUnit.YEAR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --lead-time | 14 | --lead-time is "14", which has no unit of time
            --holding-rate | 25% | Add one, as in "25%/year"
            --holding-rate | 25/year | Write a percentage
            --fill-rate | 95 | --fill-rate is "95". Give a share
            --budget | 5,000 | --budget is "5,000". Give a plain number
            --policies | minmax | Did you mean "minMax"?
            --time | 30 | with its unit
            --threads | 0 | --threads is 0
            --fillrate | 95% | Did you mean "--fill-rate"?
            --sheet | Parts | there is no table
            --solver-config | absent.xml | absent.xml: there is no such file
            --model | perodic | warehouse.json, item "
            """)
    void badInputExitsWithTwoAndWritesNothing(String option, String value, String message) {
        Result result = runInto("deep/out", "solve", WAREHOUSE, option, value);

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("Exception", "\tat ");
        assertThat(result.out()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void unwritableOutputIsRefusedBeforeTheProblemIsRead() throws IOException {
        Files.writeString(folder.resolve("file"), "");
        Files.createDirectories(folder.resolve("taken/plan.csv"));

        assertThat(runInto("file", "solve", "absent.json").err()).contains("this is a file, not a folder");
        assertThat(runInto("file/below", "solve", "absent.json").err()).contains("the output folder cannot be written");
        assertThat(runInto("taken", "solve", "absent.json").err())
                .contains("a folder stands where this output would go");
    }

    @Test
    void tableThatTheProblemNamesIsNotOverwrittenThroughALink() throws IOException {
        Path table = Files.writeString(
                folder.resolve("plan.csv"), "Item,Lead time (days),2025-01,2025-02,2025-03\nA,4,3,5,4\n");
        Path file = Fixtures.json(folder.resolve("p.json"), "{'timeUnit': 'day', 'itemTable': 'plan.csv'}");
        Files.createSymbolicLink(folder.resolve("link"), folder);

        assertThat(runInto("link", "solve", file.toString()).code()).isEqualTo(2);
        assertThat(table).content().startsWith("Item,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "evaluate", "backtest", "sweep", "network", "benchmark"})
    void helpHasAnExample(String command) {
        Result help = run(command, "--help");
        assertThat(help.code()).isZero();
        assertThat(help.out()).contains("--out").containsPattern("(?s)Example.*stockfold " + command);
    }

    @Test
    void usageErrorsPointTheWay() {
        assertThat(run("--version").out()).startsWith("stockfold ");
        assertThat(run("slove").err()).contains("Did you mean \"solve\"?");
        assertThat(run("solve").err()).contains("PROBLEM", "stockfold solve --help");
        assertThat(run().code()).isEqualTo(2);
    }

    @Test
    void ownFaultsGetAMessageAndNoStackTrace() {
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(err), new PrintWriter(err), false);

        assertThat(Failures.explain(new IllegalStateException(new OutOfMemoryError()), console))
                .isEqualTo(1);
        assertThat(Failures.explain(new IllegalStateException("odd\u001b[2J"), console))
                .isEqualTo(1);
        assertThat(err.toString())
                .contains("JAVA_OPTS=-Xmx", "fault of its own", "odd")
                .doesNotContain("\tat ", "\u001b");
    }
}
