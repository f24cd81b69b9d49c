package org.stockfold.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.Units;
import org.stockfold.io.internal.chain.ChainOptions;
import org.stockfold.io.internal.chain.ChainReader;
import org.stockfold.io.internal.chain.PlacementWriter;
import org.stockfold.placement.PlacementPlan;
import org.stockfold.placement.Placer;
import org.stockfold.placement.PromiseCost;
import org.stockfold.placement.StagePlan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.report.internal.PlacementReport;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.PlacementWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "place",
        description = "Decides where in a supply chain to hold safety stock.",
        footer = {
            "  stockfold place examples/placement/bicycles.json",
            "  stockfold place stages.csv --links links.csv --holding-rate 25%%/year"
        })
final class PlaceCommand implements Callable<Integer> {
    private static final String JSON = "placement.json";
    private static final String CSV = "placement.csv";
    private static final String REPORT = "report.html";
    private static final List<String> OUTPUTS = List.of(JSON, CSV, REPORT);
    private static final int LISTED = 10;

    @Parameters(paramLabel = "STAGES", description = "A CSV or xlsx table of stages, or a JSON chain file.")
    private Path file = Path.of("");

    @Option(names = "--links", paramLabel = "FILE", description = "A table with From, To and perhaps Quantity.")
    private @Nullable Path links;

    @Option(names = "--links-sheet", paramLabel = "NAME", description = "The sheet that holds the links.")
    private @Nullable String linksSheet;

    @Option(
            names = "--holding-rate",
            paramLabel = "RATE",
            description = "The cost of holding stock as a share of its value, such as 25%%/year.")
    private @Nullable String holdingRate;

    @Option(
            names = "--cycle-service",
            paramLabel = "SHARE",
            description = "The cycle service of each stage with demand that gives none, such as 95%%.")
    private @Nullable String cycleService;

    @Option(names = "--no-curve", description = "Do not solve again for shorter and longer promises.")
    private boolean noCurve;

    @Mixin
    private TableFlags tables = new TableFlags();

    @Mixin
    private CommonFlags common = new CommonFlags();

    @Override
    public Integer call() throws IOException {
        Console console = common.console();
        Placer placer = placer(console);
        console.progress("Reading", 0, 0);
        ChainReader.Read read = ChainReader.read(file, options());
        common.checkOutputs(OUTPUTS, read.files());
        console.warn(read.warnings());
        console.catchInterrupt();
        PlacementPlan plan = placer.solve(read.chain());
        List<PromiseCost> curve = noCurve ? List.of() : placer.costByPromise(plan);
        PlacementWriter.json(plan, curve, common.out().resolve(JSON));
        PlacementWriter.csv(plan, common.out().resolve(CSV));
        List<String> remarks =
                Stream.concat(read.warnings().stream(), read.notes().stream()).toList();
        PlacementReport.write(
                plan,
                curve,
                remarks,
                String.valueOf(file.getFileName()),
                common.out().resolve(REPORT));
        console.say(summary(plan, read.notes()));
        common.sayWritten(OUTPUTS);
        return plan.isFeasible() ? ExitCode.DONE : ExitCode.NO_PLAN;
    }

    private ChainOptions options() {
        // A bare percentage commonly means a year's.
        String rate =
                holdingRate != null && holdingRate.strip().endsWith("%") ? holdingRate.strip() + "/year" : holdingRate;
        return new ChainOptions(
                links,
                linksSheet,
                tables.history(),
                rate == null ? null : Units.rate("--holding-rate", rate, TimeUnit.YEAR),
                cycleService == null ? null : Units.share("--cycle-service", cycleService),
                tables.options());
    }

    /** One time limit holds for the whole command, and the plan comes before the curve. */
    private Placer placer(Console console) {
        Duration limit = common.time();
        long start = System.nanoTime();
        Placer.Builder builder = Placer.builder().seed(common.seed()).monitor(new SolveMonitor() {
            @Override
            public void progress(String stage, long done, long total) {
                console.progress(stage, done, total);
            }

            @Override
            public boolean shouldStop() {
                return console.shouldStop()
                        || (limit != null
                                && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0);
            }
        });
        String config = common.solverConfig();
        if (config != null && !List.of("default", "placement").contains(config)) {
            builder.solverConfig(Path.of(config));
        }
        return builder.build();
    }

    private static List<String> summary(PlacementPlan plan, List<String> notes) {
        List<String> lines = new ArrayList<>(List.of(PlacementWords.headline(plan) + " " + PlacementWords.proof(plan)));
        PlacementPlan today = plan.current();
        if (today != null) {
            lines.addAll(PlacementWords.saving(plan, today));
        }
        List<StagePlan> points = PlacementWords.stockingPoints(plan);
        if (!points.isEmpty()) {
            lines.add("");
            lines.addAll(TextTable.lines(PlacementWords.table(
                    points.subList(0, Math.min(LISTED, points.size())),
                    plan.chain().timeUnit())));
        }
        if (points.size() > LISTED) {
            lines.add("and " + Words.number(points.size() - LISTED) + " more, in " + CSV);
        }
        lines.add("");
        lines.add(PlacementWords.pipeline(plan));
        lines.addAll(notes);
        return lines;
    }
}
