package org.stockfold.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.Standings;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.ControllerFiles;
import org.stockfold.io.internal.InputFiles;
import org.stockfold.io.internal.network.NetworkProblemReader;
import org.stockfold.io.internal.network.NetworkResultWriter;
import org.stockfold.network.Strategy;
import org.stockfold.network.internal.study.NetworkProblem;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.network.internal.study.NetworkStudy;
import org.stockfold.network.internal.study.PaperFindings;
import org.stockfold.network.internal.tuning.Tuner;
import org.stockfold.report.internal.NetworkReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "network",
        description = "Simulates, compares and tunes supplier-and-retailer controllers.",
        footer = {
            "  stockfold network examples/network.json",
            "  stockfold network sales.csv --lead-time \"2 days\" --sales-only",
            "  stockfold network --paper"
        })
final class NetworkCommand implements Callable<Integer> {
    private static final String RESULT = "network.json";
    private static final String CONTROLLER = "controller.json";
    private static final String REPORT = "report.html";
    private static final List<String> OUTPUTS = List.of(RESULT, CONTROLLER, REPORT);

    @Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM",
            description = "A JSON network file, or a CSV or xlsx history with a row for each item and store.")
    private @Nullable Path file;

    @Option(names = "--paper", description = "Run the 108 cells of Baek, Kim and Jun (2005) in place of a problem.")
    private boolean paper;

    @Option(
            names = "--tune",
            negatable = true,
            description =
                    "Whether to add tuned controllers. Default: yes, but not with --paper, where it takes minutes.")
    private @Nullable Boolean tune;

    @Mixin
    private NetworkFlags flags = new NetworkFlags();

    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() throws IOException {
        Console console = common.console();
        NetworkProblem problem = load();
        NetworkResult result = new NetworkStudy(
                        common.seed(), common.threads(), tuner(problem), paper, console::progress)
                .run(problem);
        if (paper) {
            result = result.withNotes(PaperFindings.of(result));
        }
        console.warn(result.warnings());

        List<String> written = new ArrayList<>(List.of(RESULT, REPORT));
        NetworkResultWriter.write(result, common.out().resolve(RESULT));
        String source = file == null ? "the cells of Baek, Kim and Jun (2005)" : String.valueOf(file.getFileName());
        NetworkReport.write(result, source, common.out().resolve(REPORT));
        console.say(NetworkSummary.lines(result));
        Standings.Winner winner = Standings.cheapestTuned(result, common.seed());
        if (winner != null) {
            ControllerFiles.write(winner.controller(), common.out().resolve(CONTROLLER));
            console.say(List.of(
                    "", CONTROLLER + " holds " + winner.name() + ", the cheapest of the tuned, ready for use."));
            written.add(CONTROLLER);
        }
        common.sayWritten(written);
        return ExitCode.DONE;
    }

    private NetworkProblem load() {
        Path given = file;
        if (paper == (given != null)) {
            throw new InvalidInputException("Give either a problem, such as examples/network.json, or --paper.");
        }
        if (given == null) {
            common.checkOutputs(OUTPUTS, List.of());
            return flags.paper();
        }
        common.console().progress("Reading", 0, 0);
        NetworkProblemReader.Read read = NetworkProblemReader.read(given, flags.options());
        common.checkOutputs(OUTPUTS, read.files());
        common.console().warn(read.warnings());
        return read.problem();
    }

    private @Nullable Tuner tuner(NetworkProblem problem) {
        String config = common.solverConfig();
        Duration time = common.time();
        if (!Objects.requireNonNullElse(tune, !paper)) {
            if (config != null || time != null || problem.scenarios().get(0).minFillRate() > 0) {
                common.console()
                        .warn(
                                "Nothing is tuned, so a fill rate, --time and --solver-config have no effect. Add --tune.");
            }
            return null;
        }
        Path configFile = null;
        if (config != null && !List.of("default", "network").contains(config)) {
            configFile = Path.of(config);
            InputFiles.check(configFile);
        }
        int tunings = problem.scenarios().size() * Strategy.values().length;
        int rounds = (tunings - 1) / common.threads() + 1;
        return new Tuner(configFile, time == null ? null : time.dividedBy(rounds));
    }
}
