package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.io.internal.JsonFiles;

class BacktestCommandTest {
    private static final List<String> OPTIONS =
            List.of("--fill-rate", "95%", "--order-cost", "20", "--holding-rate", "25%/year");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int backtest(String problem, String... more) {
        List<String> args = new ArrayList<>(List.of("backtest", problem, "--out", folder.toString()));
        args.addAll(OPTIONS);
        args.addAll(List.of(more));
        return Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(new String[0]));
    }

    @Test
    void comparesOursTheTextbookAndThePoliciesInUse() {
        assertThat(backtest("examples/parts.csv", "--holdout", "1 year", "--trace", "80%,99%"))
                .as(err::toString)
                .isZero();
        JsonNode result = JsonFiles.read(folder.resolve("backtest.json"));
        assertThat(result.at("/heldOut/periods").asInt()).isEqualTo(12);
        assertThat(result.get("methods").findValuesAsText("name")).startsWith("stockfold", "textbook", "current");
        for (JsonNode method : result.get("methods")) {
            assertThat(method.get("promisedFillRate").asDouble()).isBetween(0.5, 1.0);
            assertThat(method.get("deliveredFillRate").asDouble()).isBetween(0.5, 1.0);
            assertThat(method.get("meanStockValue").asDouble()).isPositive();
        }
        assertThat(result.at("/curves/0/points")).hasSize(3);
        assertThat(out.toString()).contains("(12 periods)", "Textbook formula", "Policies in use");
    }

    /** The policies in use are the same at any seed, so only the replay can make their stock differ. */
    @Test
    void seedSetsTheDrawsOfTheReplay() {
        double first = stockHeldInUse("1");
        assertThat(stockHeldInUse("1")).isEqualTo(first);
        assertThat(stockHeldInUse("2")).isNotEqualTo(first);
    }

    private double stockHeldInUse(String seed) {
        assertThat(backtest("examples/parts.csv", "--seed", seed))
                .as(err::toString)
                .isZero();
        JsonNode inUse = JsonFiles.read(folder.resolve("backtest.json")).at("/methods/2");
        assertThat(inUse.get("name").asText()).isEqualTo("current");
        return inUse.get("meanStockValue").asDouble();
    }

    @Test
    void refusesAHoldOutWithoutAUnitOrBeyondTheHistory() {
        for (String holdout : List.of("12", "10 years", "1 day", "100%")) {
            err.getBuffer().setLength(0);
            assertThat(backtest("examples/parts.csv", "--holdout", holdout)).isEqualTo(ExitCode.BAD_INPUT);
            assertThat(err.toString()).contains("--holdout");
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesAProblemWithoutAHistory() {
        assertThat(backtest("examples/safety-factor.json")).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString()).contains("safety-factor.json", "no demand history");
    }
}
