package org.stockfold.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.jline.utils.Signals;
import org.stockfold.planning.SolveMonitor;

/** All that a command shows: the summary on standard output; progress, warnings and errors on standard error. */
final class Console implements SolveMonitor {
    /** Text from a user's file must not steer the terminal. */
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    final PrintWriter out;
    final PrintWriter err;
    private final boolean ownsProcess;
    private final ProgressLine progress;
    private final boolean terminal;
    private volatile boolean quiet;
    private volatile boolean stopped;

    Console(PrintWriter out, PrintWriter err, boolean ownsProcess) {
        this.out = out;
        this.err = err;
        this.ownsProcess = ownsProcess;
        terminal = ownsProcess && ProgressLine.isTerminal();
        progress = new ProgressLine(err);
    }

    void quiet(boolean quiet) {
        this.quiet = quiet;
    }

    /** One line of the summary. */
    void say(String line) {
        if (!quiet) {
            print(out, line);
        }
    }

    void say(List<String> lines) {
        lines.forEach(this::say);
    }

    void warn(String warning) {
        print(err, "Warning: " + warning);
    }

    void warn(List<String> warnings) {
        warnings.forEach(this::warn);
    }

    void error(String line) {
        print(err, line);
    }

    private void print(PrintWriter stream, String line) {
        progress.clear();
        stream.println(CONTROLS.matcher(line).replaceAll(" "));
        stream.flush();
    }

    /** From now on the first Ctrl-C makes {@link #shouldStop} true, and only the second ends the program. */
    void catchInterrupt() {
        if (ownsProcess) {
            Signals.register("INT", () -> {
                if (stopped) {
                    System.exit(128 + 2);
                }
                stopped = true;
                error("Stopping at the best result so far. Press Ctrl-C again to quit without it.");
            });
        }
    }

    @Override
    public void progress(String stage, long done, long total) {
        if (terminal && !quiet) {
            progress.show(stage, done, total);
        }
    }

    @Override
    public boolean shouldStop() {
        return stopped;
    }

    void close() {
        progress.clear();
        out.flush();
        err.flush();
    }
}
