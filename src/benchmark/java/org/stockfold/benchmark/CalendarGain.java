package org.stockfold.benchmark;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Limits;
import org.stockfold.io.ProblemFiles;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/** For a problem file with a per-cycle capacity: how much peak capacity pooling saves, and how much offsets do. */
public final class CalendarGain {
    private CalendarGain() {}

    public static void main(String[] arguments) {
        Stockfold stockfold = Stockfold.create();
        Catalog catalog = ProblemFiles.read(Path.of(arguments[0]));
        Plan perCycle = stockfold.solve(catalog);
        double reserved =
                perCycle.limits().stream().mapToDouble(LimitUse::limit).sum();
        System.out.printf("per cycle: reserves %.0f, cost %.0f%n", reserved, perCycle.cost());

        Capacity quarter = catalog.limits().capacity().toBuilder()
                .mode(Capacity.Mode.CALENDAR)
                .amount(reserved / 4)
                .build();
        Catalog calendar = catalog.toBuilder()
                .limits(Limits.builder().capacity(quarter).build())
                .build();
        print("the same policies, pooled", stockfold.evaluate(inUse(calendar, perCycle, 0.0)));
        print("the same policies, pooled and staggered", stockfold.evaluate(inUse(calendar, perCycle, null)));
        print("solved under a calendar of a quarter", stockfold.solve(calendar));
    }

    private static Catalog inUse(Catalog catalog, Plan plan, Double offset) {
        return catalog.toBuilder()
                .items(IntStream.range(0, plan.items().size())
                        .mapToObj(i -> catalog.items().get(i).toBuilder()
                                .current(plan.items().get(i).policy().withOffset(offset))
                                .build())
                        .toList())
                .build();
    }

    private static void print(String name, Plan plan) {
        System.out.printf(
                "%s: peak %.0f, cost %.0f%n",
                name, plan.limits().stream().mapToDouble(LimitUse::used).max().orElseThrow(), plan.cost());
    }
}
