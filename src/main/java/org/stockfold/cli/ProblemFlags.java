package org.stockfold.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.Stockfold;
import org.stockfold.io.internal.Overrides;
import org.stockfold.io.internal.Problem;
import org.stockfold.io.internal.ProblemInput;
import org.stockfold.io.internal.ProblemReader;
import org.stockfold.io.internal.Units;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The problem, and the options that complete it. */
final class ProblemFlags {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = "A JSON problem file, or a CSV or xlsx table.")
    private Path file = Path.of("");

    @Mixin
    private ItemFlags items = new ItemFlags();

    @Mixin
    private LimitFlags limits = new LimitFlags();

    @Option(
            names = "--current",
            paramLabel = "PLAN",
            description = "A saved or edited plan.json, plan.csv or plan.xlsx, whose policies are those in use.")
    private @Nullable Path current;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "The 95%% half-width of a simulated cost. Default: 1%%.")
    private @Nullable String precision;

    @Mixin
    private TableFlags tables = new TableFlags();

    Path file() {
        return file;
    }

    /** The facade, with the common options and the precision set. */
    Stockfold stockfold(CommonFlags common) {
        return common.stockfold().precision(precision()).build();
    }

    double precision() {
        return precision == null ? 0.01 : Units.share("--precision", precision);
    }

    /** The problem as a report names it: without its folder, since a report is passed on. */
    String name() {
        return String.valueOf(file.getFileName());
    }

    /** {@linkplain #read Reads} the problem, fits demand to its whole history, and prints the warnings of both. */
    Problem load(CommonFlags common, List<String> outputs) {
        ProblemInput input = read(common, outputs);
        Problem problem = naming(() -> Problem.fit(input));
        common.console().warn(problem.warnings());
        common.console().warn(naming(() -> SpikeWarnings.of(problem, stockfold(common))));
        return problem;
    }

    /**
     * Checks that the outputs can be written, and reads the problem's files. The caller prints the warnings.
     *
     * @param outputs the names of the files that the command will write
     */
    ProblemInput read(CommonFlags common, List<String> outputs) {
        Overrides overrides =
                new Overrides(items.defaults(), limits::applyTo, tables.history(), tables.options(), current);
        common.checkOutputs(
                outputs,
                Stream.concat(Stream.of(file, current), tables.history().stream())
                        .filter(Objects::nonNull)
                        .toList());
        common.console().progress("Reading", 0, 0);
        ProblemInput input = ProblemReader.read(file, overrides);
        common.checkOutputs(outputs, input.files());
        return input;
    }

    /** Runs work on the problem, so that what the models refuse carries the file's name. */
    <T> T naming(Supplier<T> work) {
        return ProblemReader.naming(file, work);
    }

    LimitFlags limits() {
        return limits;
    }
}
