package org.stockfold.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.Spelling;
import org.stockfold.support.internal.Words;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command into a message and an exit code. */
final class Failures {
    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    static int explainUsage(ParameterException misuse, Console console) {
        String message = String.valueOf(misuse.getMessage()).replaceAll(" \\(java\\.[^)]*\\)*", "");
        if (misuse instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String given = unmatched.getUnmatched().get(0);
            var command = misuse.getCommandLine().getCommandSpec();
            Set<String> known = unmatched.isUnknownOption()
                    ? command.optionsMap().keySet()
                    : command.subcommands().keySet();
            String suggestion = known.isEmpty()
                    ? "Put quotes around a value that has a space, such as \"14 days\"."
                    : Spelling.suggest(given.split("=", 2)[0], known);
            message = "\"" + given + "\" is not "
                    + (unmatched.isUnknownOption() ? "an option" : known.isEmpty() ? "expected" : "a command") + "."
                    + (unmatched.isUnknownOption() && !suggestion.endsWith("?") ? "" : " " + suggestion);
        }
        console.error(message);
        console.error("See " + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
        return ExitCode.BAD_INPUT;
    }

    static int explain(Throwable failure, Console console) {
        Throwable cause = failure;
        for (int depth = 0; depth < DEEPEST_CAUSE; depth++) {
            if (cause instanceof InvalidInputException) {
                String.valueOf(cause.getMessage()).lines().forEach(console::error);
                return ExitCode.BAD_INPUT;
            }
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                String more = "-Xmx" + Math.max(2, (megabytes + 511) / 512) + "g";
                console.error("Out of memory with " + Words.number((double) megabytes)
                        + " MB of heap. Give it more: JAVA_OPTS=" + more + " ./stockfold ..., or java " + more
                        + " -jar ...");
                return ExitCode.FAULT;
            }
            if (cause instanceof IOException) {
                console.error("A file could not be written (" + cause.getMessage()
                        + "). Check the free space, or choose another folder with --out.");
                return ExitCode.FAULT;
            }
            cause = Objects.requireNonNullElse(cause.getCause(), cause);
        }
        String where = Arrays.stream(cause.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.stockfold."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        console.error("Stockfold failed through a fault of its own" + where + ": "
                + Objects.requireNonNullElse(
                        cause.getMessage(), cause.getClass().getSimpleName()));
        console.error("Please report it, with the command and its files.");
        return ExitCode.FAULT;
    }
}
