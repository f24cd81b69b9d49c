package org.stockfold.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;

/**
 * Plans made-up spare parts under a budget and a fill-rate limit, and reports time and heap by stage. The argument is
 * the number of items; set the heap with JAVA_OPTS. The heap shown is the most that a collection left during the stage.
 */
public final class Scale implements SolveMonitor {
    private final AtomicLong heap = new AtomicLong();
    private String stage = "Generating";
    private long start = System.nanoTime();
    private int passes;

    private Scale() {}

    public static void main(String[] arguments) {
        Scale scale = new Scale();
        scale.watchHeap();
        Catalog catalog = MadeUpCatalogs.spareParts(Integer.parseInt(arguments[0]), 1);
        long start = System.nanoTime();
        scale.progress("Evaluating items", 0, 1);
        Plan plan = Stockfold.builder().monitor(scale).build().solve(catalog);
        scale.progress("", 0, 1);
        System.out.printf(
                "%d items in %.1f s: %s, cost %.0f, gap %s%n",
                plan.items().size(), (System.nanoTime() - start) / 1e9, plan.status(), plan.cost(), plan.gap());
        plan.limits()
                .forEach(limit -> System.out.printf(
                        "  %s %s of %s at a price of %.4g%n",
                        limit.name(), limit.used(), limit.limit(), limit.price()));
    }

    private void watchHeap() {
        Set<String> pools = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(pool -> pool.getName())
                .collect(Collectors.toSet());
        for (var collector : ManagementFactory.getPlatformMXBeans(com.sun.management.GarbageCollectorMXBean.class)) {
            ((javax.management.NotificationEmitter) collector)
                    .addNotificationListener(
                            (notice, context) -> {
                                var after = collector.getLastGcInfo().getMemoryUsageAfterGc();
                                heap.accumulateAndGet(
                                        pools.stream()
                                                .mapToLong(
                                                        pool -> after.get(pool).getUsed())
                                                .sum(),
                                        Math::max);
                            },
                            null,
                            null);
        }
    }

    @Override
    public synchronized void progress(String name, long done, long total) {
        if (!name.equals(stage)) {
            long now = System.nanoTime();
            System.out.printf(
                    "  %-20s %7.1f s %6d MB%s%n",
                    stage, (now - start) / 1e9, heap.getAndSet(0) >> 20, passes > 1 ? ", " + passes + " rounds" : "");
            stage = name;
            start = now;
            passes = 0;
        }
        passes += done == total ? 1 : 0;
    }
}
