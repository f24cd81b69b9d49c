package org.stockfold.benchmark;

import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.stockfold.Stockfold;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.io.internal.Overrides;
import org.stockfold.io.internal.Problem;
import org.stockfold.io.internal.ProblemReader;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.plan.Plan;

/**
 * Plans a table of parts with their history under a catalogue fill rate of 95%, with an order cost of 20 and holding at
 * 25% a year: first with backorders, then with lost sales. The argument is the table; each time includes reading it.
 */
public final class LostSalesBenchmark {
    private LostSalesBenchmark() {}

    public static void main(String[] args) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        for (String shortage : List.of("backorders", "lostSales")) {
            long start = System.nanoTime();
            long cpu = system.getProcessCpuTime();
            List<Overrides.Default> defaults = List.of(
                    new Overrides.Default("--order-cost", "costs.order", new IntNode(20)),
                    new Overrides.Default("--holding-rate", "costs.holdingRate", new TextNode("25%/year")),
                    new Overrides.Default("--lost-sales", "shortage", new TextNode(shortage)));
            Overrides overrides = new Overrides(
                    defaults,
                    (limits, unit) ->
                            limits.toBuilder().fillRate(FillRateLimit.of(0.95)).build(),
                    List.of(),
                    TableOptions.NONE,
                    null);
            Plan plan = Stockfold.create()
                    .solve(Problem.fit(ProblemReader.read(Path.of(args[0]), overrides))
                            .catalog());
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f s (%.1f s of CPU), %s, cost %.0f, fill rate %.5f%n",
                    shortage,
                    (System.nanoTime() - start) / 1e9,
                    (system.getProcessCpuTime() - cpu) / 1e9,
                    plan.status(),
                    plan.cost(),
                    plan.limits().get(0).used());
        }
    }
}
