package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceCommandTest {
    private static final String EXAMPLE = "examples/placement/bicycles.json";
    private static final String HEAD =
            "Stage,Lead time (days),Cost added,Demand per day,Demand sd,Cycle service,Max service time (days)\n";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void theExampleGivesWhatItsPageShowsFromJsonAndFromTables() throws IOException {
        assertThat(run(EXAMPLE)).isZero();
        JsonNode result = result();
        assertThat(Files.readString(Path.of("docs/placement.md")))
                .contains(out.toString().lines().limit(10).toList());
        List<Double> curve = result.get("costByPromise")
                .valueStream()
                .map(point -> point.get("cost").asDouble())
                .toList();
        assertThat(curve)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .contains(result.get("cost").asDouble())
                .endsWith(0.0);
        assertThat(curve.get(0)).isGreaterThan(result.get("cost").asDouble());
        assertThat(run(
                        "examples/placement/stages.csv",
                        "--links",
                        "examples/placement/links.csv",
                        "--holding-rate",
                        "25%",
                        "--no-curve"))
                .isZero();
        assertThat(result().get("stages")).isEqualTo(result.get("stages"));
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void theExampleFitsTheSchema() throws IOException {
        var schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SchemaLocation.of("classpath:org/stockfold/chain.schema.json"));
        String example = Files.readString(Path.of(EXAMPLE));
        assertThat(schema.validate(example, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(example.replace("25%/year", "much"), InputFormat.JSON))
                .isNotEmpty();
    }

    @Test
    void weeksAreConvertedAndNamesStayText() throws IOException {
        assertThat(tables(
                        "Stage;Lead time (weeks);Cost added;Demand per week;Demand sd;Service level\n=p;4;1,5;;;\n<b>;0;0;70;10;95%\n",
                        "From;To\n=p;<b>\n"))
                .isZero();
        assertThat(result().get("cost").asDouble()).isCloseTo(1.5 * 1.6448536 * 10 * 2, withinPercentage(1e-4));
        assertThat(folder.resolve("out/placement.csv")).content().contains("\n'=p,");
        assertThat(folder.resolve("out/report.html")).content().doesNotContain("<td><b>");
        assertThat(err.toString()).contains("No max service time is given for \"<b>\"");
    }

    @Test
    void aRowOfUnitsAndATotalAreNoStages() throws IOException {
        String stages =
                "Stage,Lead time,Cost added,Demand per day,Demand sd,Cycle service\n,weeks,$,,,\np,1,1,,,\ns,0,0,5,2,95%\nTotal,1,1,5,2,\n";
        assertThat(tables(stages, "From,To,Quantity\np,s,1\nTotal,,1\n"))
                .as(err.toString())
                .isZero();
        assertThat(result().get("stages").findValuesAsText("id")).containsExactly("p", "s");
        assertThat(result().get("cost").asDouble()).isCloseTo(1.6448536 * 2 * Math.sqrt(7), withinPercentage(1e-4));
    }

    @Test
    void theDrawingFoldsALongColumnAndFollowsAChosenStage() throws IOException {
        StringBuilder stages = new StringBuilder(HEAD + "<i>part,30,1,,,,0\n");
        StringBuilder links = new StringBuilder("From,To\n");
        for (int shop = 1; shop <= 40; shop++) {
            stages.append("shop " + shop + ",1,1,9," + shop + ",95%," + (shop > 30 ? 1 : 0) + "\n");
            links.append("<i>part,shop " + shop + "\n");
        }
        assertThat(tables(stages.toString(), links.toString())).isZero();
        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("out/report.html"));
            assertThat(browser.texts(".chain .stock .name"))
                    .hasSize(14)
                    .startsWith("<i>part", "shop 30")
                    .endsWith("18 more");
            browser.find(".chain .fold:not(.stock)").click();
            assertThat(browser.texts(".chain .box:not(.stock) .name"))
                    .hasSize(10)
                    .contains("shop 40");
            browser.find(".chain input").sendKeys("shop 7");
            assertThat(browser.texts(".chain .name")).containsExactly("<i>part", "shop 7");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void demandComesFromAHistory() throws IOException {
        Random random = new Random(1);
        String history = IntStream.range(0, 300)
                .mapToObj(day -> "s," + java.time.LocalDate.of(2024, 1, 1).plusDays(day) + ","
                        + Math.round(100 + 20 * random.nextGaussian()) + "\n")
                .collect(Collectors.joining("", "Stage,Date,Quantity\n", ""));
        assertThat(tables(
                        HEAD + "p,4,1,,,,0\ns,4,0,,,,0\n",
                        "From,To\np,s\n",
                        "--history",
                        write("sales.csv", history),
                        "--cycle-service",
                        "95%"))
                .as(err.toString())
                .isZero();
        assertThat(result().at("/stages/0/demand").asDouble()).isCloseTo(100, withinPercentage(5));
        assertThat(result().at("/stages/1/safetyStock").asDouble()).isCloseTo(1.645 * 20 * 2, withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p,x,1,,,,      | p,s   | stages.csv, row 2: Lead time (days) "x" is not a number
            p,-1,1,,,,     | p,s   | stages.csv, row 2: stage "p": leadTime is -1
            p,1,1,5,,,     | p,s   | row 2: stage "p" has only one of demand and demand sd
            p,1,1,5,2,,    | p,s   | row 2: stage "p": it has demand but no cycleService
            p,1,1,5,,,,,9  | p,s   | row 2: has 9 cells
            p,1,1,,,,      | p,s,0 | links.csv, row 2: the link from "p" to "s": quantity is 0
            p,1,1,,,,      | p,t   | links.csv: the link from "p" to "t" names "t"
            """)
    void badInputIsNamedAndNothingIsWritten(String stage, String link, String message) throws IOException {
        assertThat(tables(HEAD + stage + "\ns,1,1,5,2,95%,0\n", "From,To,Quantity\n" + link + "\n"))
                .isEqualTo(2);
        assertThat(err.toString()).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    private int tables(String stages, String links, String... more) throws IOException {
        return run(Stream.concat(
                        Stream.of(
                                write("stages.csv", stages),
                                "--links",
                                write("links.csv", links),
                                "--holding-rate",
                                "100%/year",
                                "--no-curve"),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    private String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private int run(String... arguments) {
        Stream<String> command =
                Stream.of("place", "--out", folder.resolve("out").toString());
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(command, Stream.of(arguments)).toArray(String[]::new));
    }

    private JsonNode result() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out/placement.json").toFile());
    }
}
