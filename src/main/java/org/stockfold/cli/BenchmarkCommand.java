package org.stockfold.cli;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SingleBenchmarkResult;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.InputFiles;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.internal.score.ScoreScale;
import org.stockfold.support.internal.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "benchmark",
        description = "Compares solver configs with the Timefold benchmarker. --time limits each run.",
        footer = {"  stockfold benchmark", "  stockfold benchmark --problem examples/steel-mill.json --time 5s"})
final class BenchmarkCommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "CONFIG",
            description = "A benchmarker config, or one of the shipped default, network and placement.")
    private String name = "default";

    @Option(
            names = "--problem",
            paramLabel = "FILE",
            description = "A problem file to use in place of the config's. May be repeated.")
    private List<Path> problems = new ArrayList<>();

    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() throws IOException {
        if (common.solverConfig() != null) {
            throw new InvalidInputException(
                    "--solver-config does not apply to benchmark. Add the solver to a copy of benchmarkConfig/default.xml.");
        }
        Duration time = common.time();
        PlannerBenchmarkConfig config = usable(() -> BenchmarkConfigs.load(name));
        List<Path> inputs = problems.isEmpty() ? BenchmarkConfigs.problems(config) : problems;
        inputs.forEach(InputFiles::check);
        common.checkOutputs(List.of(), inputs);
        Path folder = common.out().resolve("benchmark");
        if (inputs.isEmpty() || !problems.isEmpty()) {
            BenchmarkConfigs.setProblems(
                    config,
                    inputs.isEmpty() ? BenchmarkConfigs.writeMadeUpProblems(folder.resolve("problems")) : problems);
        }
        BenchmarkConfigs.override(config, common.seed(), time);
        config.setBenchmarkDirectory(folder.toFile());
        DefaultPlannerBenchmark benchmark = (DefaultPlannerBenchmark)
                usable(() -> PlannerBenchmarkFactory.create(config).buildPlannerBenchmark());
        List<ProblemBenchmarkResult<?>> results = new ArrayList<>();
        benchmark
                .getPlannerBenchmarkResult()
                .getUnifiedProblemBenchmarkResultList()
                .forEach(results::add);

        // Bad input shows here, before the benchmarker writes anything.
        common.console().progress("Evaluating items", 0, 0);
        List<Boolean> scoredByGap = results.stream()
                .map(result -> result.readProblem() instanceof InventorySolution)
                .toList();
        common.console().progress("Benchmarking", 0, 0);
        benchmark.benchmark();

        for (int p = 0; p < results.size(); p++) {
            common.console().say(results.get(p).getName());
            for (SingleBenchmarkResult run : results.get(p).getSingleBenchmarkResultList()) {
                common.console()
                        .say(String.format(
                                Locale.ROOT,
                                "  %-22s %7.2f s  %s",
                                run.getSolverBenchmarkResult().getName(),
                                run.getTimeMillisSpent() / 1000.0,
                                outcome(run, scoredByGap.get(p))));
            }
        }
        common.console().say("");
        common.console()
                .say("Timefold's report is " + benchmark.getBenchmarkReport().getHtmlOverviewFile());
        return ExitCode.DONE;
    }

    private static String outcome(SingleBenchmarkResult run, boolean scoredByGap) {
        if (!run.isInitialized() || !run.isScoreFeasible()) {
            return "no plan within the limits";
        }
        if (scoredByGap && run.getAverageScore() instanceof HardSoftLongScore score && score.softScore() < 0) {
            return "gap " + Words.number(100 * Math.max(0, 1 + (double) ScoreScale.BOUND / score.softScore()), 2) + "%";
        }
        return "score " + run.getAverageScore();
    }

    /** Turns Timefold's complaint about a config into bad input. */
    private <T> T usable(Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException own) {
            throw own;
        } catch (RuntimeException fault) {

            throw new InvalidInputException(name + ": Timefold cannot use this benchmark config. " + Words.cause(fault)
                    + "\nStart from a copy of benchmarkConfig/default.xml.");
        }
    }
}
