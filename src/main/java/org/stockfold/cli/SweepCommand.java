package org.stockfold.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.SweepResult;
import org.stockfold.analysis.internal.Sweeper;
import org.stockfold.analysis.internal.SweptLimit;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.NamedLimitText;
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
        description = "Solves along a range of the limit that --limit names.",
        footer = {
            "  stockfold sweep examples/safety-factor.json --limit budget",
            "  stockfold sweep examples/warehouse.json --limit fillRate --from 90%% --to 99%%",
            "  stockfold sweep examples/named-limits.json --limit racking"
        })
final class SweepCommand implements Callable<Integer> {
    private static final List<String> OUTPUTS = List.of("sweep.csv", "report.html");
    private static final int MOST_POINTS = 500;
    private static final int MOST_NAMES = 20;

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
        String varied = input.limits().takeVaried();
        if (points < 2 || points > MOST_POINTS) {
            throw new InvalidInputException("--points is " + points + ". Give a number from 2 to " + MOST_POINTS + ".");
        }
        Problem problem = input.load(common, OUTPUTS);
        Catalog catalog = problem.catalog();
        SweptLimit limit = find(varied, catalog.limits());
        Double lowest = value("--from", from, limit, catalog.timeUnit());
        Double highest = value("--to", to, limit, catalog.timeUnit());
        checkRange(limit, lowest, highest);
        SweepResult result = input.naming(() -> {
            Sweeper sweeper = new Sweeper(limit, lowest, highest, points);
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
        console.say(words.setting());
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

    /** A limit of the user's own comes before a built-in one of that name. */
    private SweptLimit find(String name, Limits limits) {
        for (NamedLimit limit : limits.named()) {
            if (limit.name().equals(name)) {
                return new SweptLimit(limit, limits);
            }
        }
        for (LimitUse.Kind kind : LimitUse.Kind.values()) {
            if (kind != LimitUse.Kind.NAMED && Words.key(kind).equalsIgnoreCase(name.replace("-", ""))) {
                return input.naming(() -> new SweptLimit(kind, limits));
            }
        }
        List<String> names = limits.named().stream().map(NamedLimit::name).toList();
        throw new InvalidInputException("--limit is " + Words.quoted(name) + ". Give budget, capacity or fillRate"
                + (names.isEmpty()
                        ? ", or a limit of your own such as \"stock times litres at most 32000\"."
                        : ", or one of " + Words.someAndRest(names, MOST_NAMES) + "."));
    }

    private static @Nullable Double value(String option, @Nullable String text, SweptLimit limit, TimeUnit unit) {
        if (text == null) {
            return null;
        }
        NamedLimit named = limit.named();
        if (named == null) {
            return limit.isShare() ? Units.share(option, text) : Units.amount(option, text);
        }
        double value = NamedLimitText.amount(option, text, named.measure(), unit);
        if (limit.isCount() && value != Math.rint(value)) {
            throw new InvalidInputException(option + " is " + Words.quoted(text) + ". Give a whole number of changes.");
        }
        return value;
    }

    private static void checkRange(SweptLimit limit, @Nullable Double lowest, @Nullable Double highest) {
        double low = lowest == null ? 0 : lowest;
        double high = highest != null ? highest : limit.isShare() ? 1 : Double.POSITIVE_INFINITY;
        if (low >= high) {
            throw new InvalidInputException("The range to sweep is empty. Give a --from that is below --to.");
        }
    }
}
