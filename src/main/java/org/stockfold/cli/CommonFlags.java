package org.stockfold.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.Stockfold;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.InputFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command, and what a command needs to print, solve and write. */
final class CommonFlags {
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?)");

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the output. Default: stockfold-out.")
    private Path out = Path.of("stockfold-out");

    @Option(names = "--seed", paramLabel = "N", description = "The source of all random numbers. Default: 0.")
    private long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use; it changes no result. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--time", paramLabel = "TIME", description = "Stop improving after this time, such as 30s or 5m.")
    private @Nullable String time;

    @Option(
            names = "--solver-config",
            paramLabel = "FILE",
            description = "A Timefold solver config, or one of the shipped default, thorough and plain.")
    private @Nullable String solverConfig;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    Console console() {
        Console console = ((Main) Objects.requireNonNull(command).root().userObject()).console;
        console.quiet(quiet);
        return console;
    }

    Path out() {
        return out;
    }

    long seed() {
        return seed;
    }

    int threads() {
        if (threads < 1 || threads > 4096) {
            throw new InvalidInputException("--threads is " + threads + ". Give a number from 1 to 4096.");
        }
        return threads;
    }

    @Nullable
    Duration time() {
        if (time == null) {
            return null;
        }
        Matcher parts = TIME.matcher(time.strip());
        if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
            throw new InvalidInputException(
                    "--time is \"" + time + "\". Give a time above 0 with its unit, such as 30s, 5m or 1h.");
        }
        String unit = parts.group(2);
        int millis = unit.equals("ms") ? 1 : unit.startsWith("s") ? 1000 : unit.startsWith("m") ? 60_000 : 3_600_000;
        return Duration.ofMillis((long) Math.ceil(Double.parseDouble(parts.group(1)) * millis));
    }

    /** The value of {@code --solver-config}: a path, or the name of a shipped config. */
    @Nullable
    String solverConfig() {
        return solverConfig;
    }

    /** A builder of the facade with these options set, which reports progress to the console and heeds Ctrl-C. */
    Stockfold.Builder stockfold() {
        Stockfold.Builder builder =
                Stockfold.builder().seed(seed).threads(threads()).monitor(console());
        Duration limit = time();
        if (limit != null) {
            builder.timeLimit(limit);
        }
        Path file = configFile();
        if (file != null) {
            InputFiles.check(file);
            builder.solverConfig(file);
        } else if (solverConfig != null) {
            builder.solverConfig(solverConfig);
        }
        return builder;
    }

    private @Nullable Path configFile() {
        boolean named =
                solverConfig == null || (solverConfig.matches("\\w+") && !Files.isRegularFile(Path.of(solverConfig)));
        return named ? null : Path.of(solverConfig);
    }

    /**
     * Refuses an output folder that cannot be written, and outputs that would overwrite an input. It leaves no trace.
     *
     * @param names the files that the command will write into {@link #out()}
     */
    void checkOutputs(List<String> names, List<Path> inputs) {
        List<Path> read =
                Stream.concat(inputs.stream(), Stream.ofNullable(configFile())).toList();
        OutputFolder.check(out, names.stream().map(out::resolve).toList(), read);
    }

    /** The last line of a summary. */
    void sayWritten(List<String> names) {
        console().say("");
        console()
                .say("Wrote " + String.join(", ", names) + " to "
                        + (out.toString().isEmpty() ? "." : out));
    }
}
