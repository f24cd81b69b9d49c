package org.stockfold.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.SweepResult;
import org.stockfold.analysis.internal.Sweeper;
import org.stockfold.analysis.internal.SweptLimit;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.Problem;
import org.stockfold.io.internal.SweepCsv;
import org.stockfold.io.internal.Units;
import org.stockfold.plan.LimitUse;
import org.stockfold.report.internal.SweepReport;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.SweepWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Solves along a range of one limit.",
        footer = {
            "  stockfold sweep examples/safety-factor.json --limit budget",
            "  stockfold sweep examples/warehouse.json --limit fillRate --from 90%% --to 99%%"
        })
final class SweepCommand implements Callable<Integer> {
    private static final List<String> OUTPUTS = List.of("sweep.csv", "report.html");
    private static final int MOST_POINTS = 500;

    @Option(
            names = "--limit",
            required = true,
            paramLabel = "LIMIT",
            description = "The limit to vary: budget, capacity or fillRate.")
    private String limit = "";

    @Option(
            names = "--from",
            paramLabel = "VALUE",
            description =
                    "The lowest value. By default the range runs from where plans stop existing to where the limit costs nothing.")
    private @Nullable String from;

    @Option(
            names = "--to",
            paramLabel = "VALUE",
            description = "The highest value. With --from, the points are evenly spaced.")
    private @Nullable String to;

    @Option(names = "--points", paramLabel = "N", description = "How many values to solve for. Default: 20.")
    private int points = 20;

    @Mixin
    private ProblemFlags input = new ProblemFlags();

    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() throws IOException {
        Console console = common.console();
        Stockfold stockfold = input.stockfold(common);
        LimitUse.Kind kind = kind();
        Double lowest = value("--from", from, kind);
        Double highest = value("--to", to, kind);
        checkRange(kind, lowest, highest);
        Problem problem = input.load(common, OUTPUTS);
        Catalog catalog = problem.catalog();
        SweepResult result = input.naming(() -> {
            Sweeper sweeper = new Sweeper(new SweptLimit(kind, catalog.limits()), lowest, highest, points);
            console.catchInterrupt();
            return sweeper.run(stockfold.sweep(catalog)::solve, catalog.timeUnit(), console);
        });

        console.progress("Writing", 0, 0);
        SweepCsv.write(result, common.out().resolve("sweep.csv"));
        SweepReport.write(result, problem, input.name(), common.out().resolve("report.html"));
        if (console.shouldStop()) {
            console.warn("The sweep was interrupted, so these are the points solved until then.");
        }
        SweepWords words = new SweepWords(result);
        console.say(words.findings());
        console.say("");
        console.say(TextTable.lines(words.table()));
        if (!problem.notes().isEmpty()) {
            console.say("");
            console.say(problem.notes());
        }
        common.sayWritten(OUTPUTS);
        return ExitCode.DONE;
    }

    private LimitUse.Kind kind() {
        return Arrays.stream(LimitUse.Kind.values())
                .filter(kind -> Words.key(kind).equalsIgnoreCase(limit.replace("-", "")))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("--limit is \"" + limit + "\". Give budget, capacity or fillRate."));
    }

    private static @Nullable Double value(String option, @Nullable String text, LimitUse.Kind kind) {
        if (text == null) {
            return null;
        }
        return kind == LimitUse.Kind.FILL_RATE ? Units.share(option, text) : Units.amount(option, text);
    }

    private void checkRange(LimitUse.Kind kind, @Nullable Double lowest, @Nullable Double highest) {
        if (points < 2 || points > MOST_POINTS) {
            throw new InvalidInputException("--points is " + points + ". Give a number from 2 to " + MOST_POINTS + ".");
        }
        double low = lowest == null ? 0 : lowest;
        double high = highest != null ? highest : kind == LimitUse.Kind.FILL_RATE ? 1 : Double.POSITIVE_INFINITY;
        if (low >= high) {
            throw new InvalidInputException("The range to sweep is empty. Give a --from that is below --to.");
        }
    }
}
