package org.stockfold.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.io.PlanFiles;
import org.stockfold.io.internal.PlanCsv;
import org.stockfold.io.internal.PlanWorkbook;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.Plan;
import org.stockfold.report.internal.PlanReport;
import org.stockfold.wording.internal.PlanWords;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What solve and evaluate share: read the problem, get a plan, write it and sum it up. */
abstract class PlanCommand implements Callable<Integer> {
    @Mixin
    private ProblemFlags input = new ProblemFlags();

    @Option(names = "--xlsx", description = "Also write the plan as plan.xlsx, where ids keep their zeros.")
    private boolean xlsx;

    @Mixin
    private ExportFlags exports = new ExportFlags();

    @Mixin
    private CommonFlags common = new CommonFlags();

    /** Whether the command chooses policies, as against scoring those in use. */
    abstract boolean chooses();

    @Override
    public final Integer call() throws IOException {
        Console console = common.console();
        Stockfold stockfold = input.stockfold(common);
        Path out = common.out();
        List<String> outputs = new ArrayList<>(List.of("plan.json", "plan.csv", "report.html"));
        if (xlsx) {
            outputs.add("plan.xlsx");
        }
        outputs.addAll(exports.fileNames());
        Problem given = input.load(common, outputs);
        Problem problem = input.naming(() -> exports.prepare(given, chooses()));
        Plan plan = withWarnings(input.naming(() -> {
            if (xlsx) {
                PlanWorkbook.check(problem.catalog().items().size());
            }
            if (!chooses()) {
                return stockfold.evaluate(problem.catalog());
            }
            console.catchInterrupt();
            return stockfold.solve(problem.catalog());
        }));
        ExceptionList exceptions = ExceptionList.of(plan, problem.history(), problem.fitted());

        console.progress("Writing", 0, 0);
        PlanFiles.write(plan, out.resolve("plan.json"));
        PlanCsv.write(plan, exceptions, out.resolve("plan.csv"));
        if (xlsx) {
            PlanWorkbook.write(plan, exceptions, out.resolve("plan.xlsx"));
        }
        PlanRun run = new PlanRun(
                input.name(), chooses(), common.seed(), input.precision(), List.of(), common.threads(), console);
        List<String> exported = exports.write(problem.catalog(), plan, run, out, console);
        PlanReport.write(plan, problem, run, out.resolve("report.html"));

        console.warn(plan.notes());
        if (console.shouldStop()) {
            console.warn(PlanWords.INTERRUPTED);
        }
        console.say(PlanSummary.of(plan, chooses(), problem, exceptions));
        if (!exported.isEmpty()) {
            console.say("");
            console.say(exported);
        }
        common.sayWritten(outputs);
        return chooses() && plan.status() != Plan.Status.FEASIBLE ? ExitCode.NO_PLAN : ExitCode.DONE;
    }

    /** Adds the warning whose advice is in the command line's terms. */
    private static Plan withWarnings(Plan plan) {
        return plan.toBuilder()
                .notes(Stream.concat(plan.notes().stream(), Stream.ofNullable(PlanWords.unevenService(plan)))
                        .toList())
                .build();
    }
}
