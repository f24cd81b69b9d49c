package org.stockfold.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.Sweeper;
import org.stockfold.analysis.internal.SweptLimit;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.io.ProblemFiles;
import org.stockfold.plan.LimitUse;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.support.internal.Words;

/**
 * The CPU time of a default 20-point sweep, probes included, against that of one solve. The arguments are a problem
 * file and the limit to sweep; without any, it sweeps a made-up steel mill and made-up spare parts.
 */
public final class SweepCost {
    private static final int ROUNDS = 3;

    private SweepCost() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            compare("Steel mill, 126 products", MadeUpCatalogs.steelMill(126, 850, 1), LimitUse.Kind.CAPACITY);
            compare("Spare parts, 2,000", MadeUpCatalogs.spareParts(2000, 1), LimitUse.Kind.BUDGET);
        } else {
            LimitUse.Kind kind = Arrays.stream(LimitUse.Kind.values())
                    .filter(each -> Words.key(each).equals(arguments[1]))
                    .findFirst()
                    .orElseThrow();
            compare(arguments[0], ProblemFiles.read(Path.of(arguments[0])), kind);
        }
    }

    /** Prints every round, since the first also pays for compiling. */
    private static void compare(String name, Catalog catalog, LimitUse.Kind kind) {
        Stockfold stockfold = Stockfold.builder().threads(1).build();
        for (int round = 1; round <= ROUNDS; round++) {
            double start = cpuSeconds();
            stockfold.solve(catalog);
            double solve = cpuSeconds() - start;
            System.out.printf("%s, round %d: solve %.2f s; points start at", name, round, solve);
            SolveMonitor clock = new SolveMonitor() {
                @Override
                public void progress(String stage, long done, long total) {
                    System.out.printf(" %.1f", cpuSeconds() - start - solve);
                }
            };
            new Sweeper(new SweptLimit(kind, catalog.limits()), null, null, 20)
                    .run(stockfold.sweep(catalog)::solve, catalog.timeUnit(), clock);
            System.out.printf(" s; ratio %.1f%n", (cpuSeconds() - start - solve) / solve);
        }
    }

    private static double cpuSeconds() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9;
    }
}
