package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockfold.io.ControllerFiles;
import org.stockfold.network.Controller;

class NetworkCommandTest {
    private static final String SMALL = """
            {"formatVersion": 1, "timeUnit": "day",
             "supplier": {"leadTime": 2, "costs": {"holding": 0.5, "backorder": 2}},
             "defaults": {"leadTime": 7, "costs": {"holding": 1, "lostSale": 20}},
             "retailers": [{"id": "a", "demand": {"mean": 50, "cv": 0.5, "drift": {"step": 4, "every": 14}}}],
             "simulation": {"length": 210, "warmUp": 28, "runs": 3}, "tuning": {"runs": 1}}""";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void inTheExampleEveryAdaptiveControllerBeatsStatic() throws IOException {
        assertThat(run("examples/network.json", "--no-tune")).isZero();
        JsonNode controllers = result().get("controllers");
        assertThat(controllers.findValuesAsText("name"))
                .containsExactly("static", "forecast", "centralized", "distributed");
        for (int i = 1; i < 4; i++) {
            JsonNode saving = controllers.get(i).get("saving");
            assertThat(saving.get("mean").asDouble())
                    .isGreaterThan(saving.get("halfWidth").asDouble());
        }
        assertThat(err.toString()).isEmpty();
        assertThat(folder.resolve("out/report.html")).content().contains("centralized");
    }

    @Test
    void theCheapestTunedControllerIsSavedReadyForUse() throws IOException {
        assertThat(run(write("small.json", SMALL))).isZero();
        Controller controller = ControllerFiles.read(folder.resolve("out/controller.json"));
        assertThat(controller.periods()).isZero();
        assertThat(controller.network().retailers().get(0).leadTime()).isEqualTo(7);
        assertThat(out.toString()).containsIgnoringCase("controller.json holds tuned" + controller.strategy());
    }

    @Test
    void theTimeUnitChangesNoCost() throws IOException {
        run(write("days.json", SMALL), "--no-tune");
        List<Double> inDays = costs();
        String inWeeks = """
                {"timeUnit": "week", "period": "1 day",
                 "supplier": {"leadTime": "2 days", "costs": {"holding": 3.5, "backorder": 14}},
                 "retailers": [{"id": "a", "leadTime": 1, "costs": {"holding": 7, "lostSale": 20},
                                "demand": {"mean": 350, "cv": 0.5, "drift": {"step": 28, "every": 2}}}],
                 "simulation": {"length": 30, "warmUp": 4, "runs": 3}}""";
        assertThat(run(write("weeks.json", inWeeks), "--no-tune")).isZero();
        for (int i = 0; i < inDays.size(); i++) {
            assertThat(costs().get(i)).isCloseTo(inDays.get(i), withinPercentage(1e-6));
        }
    }

    @Test
    void aHistoryGivesOneNetworkForEachItem() throws IOException {
        assertThat(run(history(), "--lead-time", "2 days", "--tune-on", "80 days", "--sales-only"))
                .isZero();
        JsonNode networks = result().get("networks");
        assertThat(networks).extracting(network -> network.get("name").asText()).containsExactly("bolt", "nut");
        JsonNode tuned = networks.get(0).get("controllers").get(4);
        assertThat(tuned.get("sites").findValuesAsText("id")).containsExactly("supplier", "east", "west");
        assertThat(tuned.at("/settings/retailers/0/leadTime").asInt()).isEqualTo(2);
        assertThat(result().at("/controllers/0/cost").asDouble())
                .isCloseTo(
                        networks.at("/0/controllers/0/cost").asDouble()
                                + networks.at("/1/controllers/0/cost").asDouble(),
                        within(1e-9));
        assertThat(out.toString())
                .contains("the last 40 periods", "--holding-cost")
                .doesNotContain("(--lead-time)");
        assertThat(err.toString()).contains("1 retailer traded for fewer than 30");
    }

    @Test
    void aProblemFileCanNameAHistoryAndSetOneStoreApart() throws IOException {
        history();
        String problem = """
                {"timeUnit": "day", "history": "sales.csv", "supplier": {"leadTime": 1},
                 "defaults": {"leadTime": 1, "costs": {"holding": 1}},
                 "retailers": [{"id": "west", "costs": {"holding": 0}}]}""";
        assertThat(run(write("stores.json", problem), "--no-tune")).isZero();
        assertThat(result().at("/controllers/0/sites/1/cost/total").asDouble()).isPositive();
        assertThat(result().at("/controllers/0/sites/2/cost/total").asDouble()).isZero();
        assertThat(run(write("stores.json", problem.replace("west", "wests")))).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString()).contains("\"wests\", which the history lacks", "\"west\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"lostSale\" | \"lostSales\" | \"lostSale\"?",
                "\"leadTime\": 7, | '' | retailers[0].leadTime is missing",
                "\"lostSale\": 20 | \"lostSale\": -1 | retailer \"a\": costs.lostSale is -1",
                "\"runs\": 3 | \"runs\": 1 | simulation.runs is 1",
                "\"warmUp\": 28 | \"warmUp\": 210 | simulation.warmUp",
                "\"length\": 210 | \"length\": 1e12 | simulation.length",
                "\"every\": 14 | \"every\": 0 | drift.every is 0",
                "\"formatVersion\": 1 | \"formatVersion\": 2 | later release",
                "\"retailers\" | \"items\" | a catalogue, not a network"
            })
    void badInputIsRefusedByNameAndWritesNothing(String good, String bad, String message) throws IOException {
        assertThat(run(write("bad.json", SMALL.replace(good, bad)))).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString()).contains("bad.json", message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void thePapersCellsTakeNoProblemAndNoCosts() {
        assertThat(run("--paper", "examples/network.json")).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run("--paper", "--lead-time", "2 days")).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString()).contains("either a problem", "--paper sets");
    }

    @Test
    void theBenchmarkConfigRuns() {
        PlannerBenchmarkConfig config =
                PlannerBenchmarkConfig.createFromXmlResource("org/stockfold/benchmarkConfig/network.xml");
        config.setBenchmarkDirectory(folder.toFile());
        config.setWarmUpSecondsSpentLimit(0L);
        config.getInheritedSolverBenchmarkConfig()
                .getSolverConfig()
                .setTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(10L));
        PlannerBenchmarkFactory.create(config).buildPlannerBenchmark().benchmark();
        assertThat(folder).isDirectoryRecursivelyContaining("glob:**/index.html");
    }

    /** Two items in two stores over 120 days; nuts reach the west only on day 100. */
    private String history() throws IOException {
        StringBuilder table = new StringBuilder("item,store");
        IntStream.range(0, 120)
                .forEach(
                        day -> table.append(',').append(LocalDate.of(2024, 1, 1).plusDays(day)));
        SplittableRandom random = new SplittableRandom(1);
        for (String row : List.of("nut,west", "nut,east", "bolt,west", "bolt,east")) {
            table.append('\n').append(row);
            IntStream.range(0, 120)
                    .forEach(day ->
                            table.append(',').append(row.equals("nut,west") && day < 100 ? 0 : random.nextInt(9)));
        }
        return write("sales.csv", table.toString());
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int run(String... arguments) {
        String[] all = Stream.concat(
                        Stream.of("network", "--out", folder.resolve("out").toString()), Stream.of(arguments))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), all);
    }

    private JsonNode result() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/network.json").toFile());
    }

    private List<Double> costs() throws IOException {
        return result().get("controllers")
                .valueStream()
                .map(controller -> controller.get("cost").asDouble())
                .toList();
    }
}
