package org.stockfold.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

/** Times made-up safety-factor items under a peak budget of 70% of what they would use without one. */
public final class SafetyFactorBenchmark {
    private SafetyFactorBenchmark() {}

    /** Takes the number of items; by default 10,000. */
    public static void main(String[] args) {
        SplittableRandom random = new SplittableRandom(1);
        List<Item> items = IntStream.range(0, args.length > 0 ? Integer.parseInt(args[0]) : 10_000)
                .mapToObj(number -> item(number, random))
                .toList();
        double unlimited = solve("no binding budget, cold JVM", items, 1e15)
                .limits()
                .get(0)
                .used();
        for (int run = 1; run <= 3; run++) {
            solve("70% budget, run " + run, items, 0.7 * unlimited);
        }
    }

    private static Plan solve(String label, List<Item> items, double budget) {
        Catalog catalog = Catalog.builder(TimeUnit.YEAR)
                .items(items)
                .limits(Limits.builder().budget(Budget.peak(budget, 0.9)).build())
                .build();
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long processor = system.getProcessCpuTime();
        long start = System.nanoTime();
        Plan plan = Stockfold.create().solve(catalog);
        System.out.printf(
                Locale.ROOT,
                "%,d items, %s: %.2f s (%.2f s of CPU), %s, cost %,.0f, gap %.1e%n",
                items.size(),
                label,
                (System.nanoTime() - start) / 1e9,
                (system.getProcessCpuTime() - processor) / 1e9,
                plan.status(),
                plan.cost(),
                plan.gap());
        return plan;
    }

    /** One item in four has a fill rate target. */
    private static Item item(int number, SplittableRandom random) {
        double mean = Math.exp(random.nextDouble(5, 10));
        double unitCost = Math.exp(random.nextDouble(0, 5));
        return Item.builder(
                        "item-" + number,
                        Demand.perPeriod(1, Distribution.normal(mean, mean * random.nextDouble(0.05, 0.3))))
                .model("safetyFactor")
                .unitCost(unitCost)
                .leadTime(random.nextDouble(0.01, 0.15))
                .costs(Costs.builder()
                        .order(random.nextDouble(5, 100))
                        .holdingRate(0.25)
                        .perUnitShort(unitCost * random.nextDouble(0.1, 1))
                        .build())
                .service(Service.builder()
                        .fillRate(number % 4 == 0 ? 0.97 : null)
                        .build())
                .build();
    }
}
