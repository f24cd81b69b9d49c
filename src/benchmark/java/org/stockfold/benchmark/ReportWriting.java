package org.stockfold.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.report.internal.PlanReport;

/**
 * The time to write a plan's report. It solves 2,000 made-up spare parts and repeats them up to the number
 * of items in the first argument. A second argument names the file, to keep it.
 */
public final class ReportWriting {
    private static final int SOLVED = 2000;

    private ReportWriting() {}

    public static void main(String[] arguments) throws IOException {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100_000;
        Catalog few = MadeUpCatalogs.spareParts(SOLVED, 1);
        Plan solved = Stockfold.create().solve(few);
        Catalog catalog = few.toBuilder()
                .items(IntStream.range(0, count)
                        .mapToObj(i -> few.items().get(i % SOLVED).toBuilder()
                                .id("part-" + i)
                                .build())
                        .toList())
                .build();
        Plan plan = solved.toBuilder()
                .items(IntStream.range(0, count)
                        .mapToObj(i -> solved.items().get(i % SOLVED).toBuilder()
                                .id("part-" + i)
                                .build())
                        .toList())
                .build();
        Path file = arguments.length > 1 ? Path.of(arguments[1]) : Files.createTempFile("report", ".html");
        PlanRun run = new PlanRun(
                "made-up spare parts",
                true,
                0,
                0.01,
                List.of(),
                Runtime.getRuntime().availableProcessors(),
                new SolveMonitor() {});

        long start = System.nanoTime();
        PlanReport.write(
                plan, new Problem(catalog, null, Set.of(), List.of(), List.of(), List.of(), List.of()), run, file);
        System.out.printf("%d items: %.1f s%n", count, (System.nanoTime() - start) / 1e9);
        if (arguments.length < 2) {
            Files.delete(file);
        }
    }
}
