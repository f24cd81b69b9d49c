package org.stockfold.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.Backtest;
import org.stockfold.analysis.internal.BacktestResult;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.History;
import org.stockfold.io.internal.BacktestJson;
import org.stockfold.io.internal.ProblemInput;
import org.stockfold.io.internal.Units;
import org.stockfold.report.internal.BacktestReport;
import org.stockfold.wording.internal.BacktestWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "backtest",
        description = "Plans on the early history and replays the rest.",
        footer =
                "  stockfold backtest parts.csv --holdout \"12 months\" --catalog-fill-rate 95%% --order-cost 20 --holding-rate 25%%/year")
final class BacktestCommand implements Callable<Integer> {
    private static final List<String> OUTPUTS = List.of("backtest.json", "report.html");

    @Option(
            names = "--holdout",
            paramLabel = "SPAN",
            description =
                    "The end of the history that the plan may not see, such as \"24 months\" or 30%%. Default: 25%%.")
    private String holdout = "25%";

    @Option(
            names = "--trace",
            paramLabel = "SHARE",
            split = ",",
            description =
                    "Further fill-rate targets to plan and replay, such as 85%%,90%%,98%%, for a curve of stock against service.")
    private List<String> trace = new ArrayList<>();

    @Mixin
    private ProblemFlags input = new ProblemFlags();

    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() throws IOException {
        Console console = common.console();
        Stockfold stockfold = input.stockfold(common);
        List<Double> targets =
                trace.stream().map(each -> Units.share("--trace", each)).toList();
        boolean isShare = holdout.strip().endsWith("%");
        double held = isShare ? Units.share("--holdout", holdout) : Units.duration("--holdout", holdout, TimeUnit.DAY);
        ProblemInput problem = input.read(common, OUTPUTS);
        console.warn(problem.warnings());
        BacktestResult result = input.naming(() -> {
            History history = problem.history();
            if (history == null) {
                throw new InvalidInputException(
                        "there is no demand history to replay. Give a table with one, or add --history FILE.");
            }
            double periods = isShare ? held * history.labels().size() : held / history.periodDays();
            console.progress("Fitting the early history", 0, 0);
            Backtest backtest =
                    new Backtest(problem.catalog(), history, problem.fromHistory(), (int) Math.floor(periods + 0.5));
            console.catchInterrupt();
            return backtest.run(stockfold::solve, targets, common.seed(), console);
        });

        console.progress("Writing", 0, 0);
        BacktestJson.write(result, problem.catalog().timeUnit(), common.out().resolve("backtest.json"));
        BacktestReport.write(result, problem, input.name(), common.out().resolve("report.html"));

        console.warn(BacktestWords.warnings(result));
        console.say(problem.notes());
        console.say(result.notes());
        console.say(BacktestSummary.lines(result, problem.catalog()));
        common.sayWritten(OUTPUTS);
        return ExitCode.DONE;
    }
}
