package org.stockfold.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.logging.LogManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** Starts the command line. */
@Command(
        name = "stockfold",
        description = "Chooses when to reorder each item and how much, within shared limits.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExample:%n",
        footer = "  stockfold solve examples/warehouse.json",
        subcommands = {
            SolveCommand.class,
            EvaluateCommand.class,
            BacktestCommand.class,
            SweepCommand.class,
            NetworkCommand.class,
            PlaceCommand.class,
            BenchmarkCommand.class,
            HelpCommand.class
        })
public final class Main {
    final Console console;

    private Main(Console console) {
        this.console = console;
    }

    /** Runs one command, and exits with its code. */
    public static void main(String[] args) {
        // Libraries log through java.util.logging, in words that are not meant for a planner.
        LogManager.getLogManager().reset();
        Console console = new Console(stream(FileDescriptor.out), stream(FileDescriptor.err), true);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> System.exit(Failures.explain(failure, console)));
        System.exit(run(console, args));
    }

    /** Runs one command without exiting, drawing progress or catching Ctrl-C. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        return run(new Console(out, err, false), args);
    }

    private static int run(Console console, String... args) {
        try {
            CommandLine line = new CommandLine(new Main(console))
                    .setOut(console.out)
                    .setErr(console.err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((misuse, given) -> Failures.explainUsage(misuse, console))
                    .setExecutionExceptionHandler((failure, command, parsed) -> Failures.explain(failure, console));
            if (args.length == 0) {
                line.usage(console.err);
                return ExitCode.BAD_INPUT;
            }
            return line.execute(args);
        } catch (RuntimeException | Error failure) {
            return Failures.explain(failure, console);
        } finally {
            console.close();
        }
    }

    private static PrintWriter stream(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "stockfold "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
