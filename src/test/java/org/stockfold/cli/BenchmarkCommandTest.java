package org.stockfold.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.io.jaxb.SolverConfigIO;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.Stockfold;

class BenchmarkCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... arguments) {
        return Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
    }

    @Test
    void runsEverySolverOfTheDefaultConfigAndWritesTimefoldsReport(@TempDir Path folder) throws IOException {
        String withoutWarmUp = Files.readString(Path.of("benchmarkConfig/default.xml"))
                .replaceAll("(<warmUpSecondsSpentLimit>)\\d+", "$10");
        Path config = Files.writeString(folder.resolve("config.xml"), withoutWarmUp);

        int exit = run(
                "benchmark",
                config.toString(),
                "--problem",
                "examples/warehouse.json",
                "--time",
                "200ms",
                "--out",
                folder.toString());

        assertThat(exit).as(err.toString()).isZero();
        assertThat(out.toString())
                .contains("default", "thorough", "plain", "tabu search", "late acceptance", "simulated annealing");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files).anyMatch(file -> file.endsWith("index.html"));
        }
    }

    @Test
    void benchmarksTheShippedConfigsAsTheyAre() {
        for (SolverBenchmarkConfig listed :
                BenchmarkConfigs.load("default").getSolverBenchmarkConfigList().subList(0, 3)) {
            assertThat(search(listed.getSolverConfig()))
                    .isEqualTo(search(Stockfold.builder()
                            .solverConfig(listed.getName())
                            .build()
                            .solverConfig()));
        }
    }

    private static String search(SolverConfig config) {
        StringWriter xml = new StringWriter();
        new SolverConfigIO().write(new SolverConfig().withPhaseList(config.getPhaseConfigList()), xml);
        return config.getTerminationConfig().getBestScoreLimit() + xml;
    }

    @Test
    void badProblemIsRefusedBeforeAnythingIsWritten(@TempDir Path folder) throws IOException {
        Path problem = Files.writeString(folder.resolve("bad.json"), "{\"itemz\": []}");

        assertThat(run(
                        "benchmark",
                        "--problem",
                        problem.toString(),
                        "--out",
                        folder.resolve("out").toString()))
                .isEqualTo(2);
        assertThat(err.toString()).contains("bad.json", "itemz");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
