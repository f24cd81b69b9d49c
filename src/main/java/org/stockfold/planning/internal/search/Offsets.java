package org.stockfold.planning.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.Row;
import org.stockfold.planning.internal.limits.SharedLimits;

/** Spreads the items' reviews over a calendar. */
public final class Offsets {
    private Offsets() {}

    /** Moves each item, the largest first, to the offset whose slots are least full. Changes and returns the choice. */
    public static Option[] level(SharedLimits limits, Scales scales, Option[][] menus, Option[] choice) {
        if (!limits.isCalendar()) {
            return choice;
        }
        List<Integer> largestFirst = IntStream.range(0, choice.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -choice[i].orderMean - Math.sqrt(choice[i].orderVariance)))
                .toList();
        Load load = Load.of(limits, choice);
        boolean moved = true;
        for (int pass = 0; pass < 10 && moved; pass++) {
            moved = false;
            for (int i : largestFirst) {
                load.add(choice[i], -1);
                double least = strain(limits, scales, load, choice[i]);
                for (Option option : menus[i]) {
                    double strain = option.sameRule(choice[i]) ? strain(limits, scales, load, option) : least;
                    if (strain < least * (1 - 1e-9)) {
                        least = strain;
                        choice[i] = option;
                        moved = true;
                    }
                }
                load.add(choice[i], 1);
            }
        }
        return choice;
    }

    /** What an option adds to a sum that grows steeply with how full each slot is, and above all with any excess. */
    private static double strain(SharedLimits limits, Scales scales, Load load, Option option) {
        double added = 0;
        for (int r : limits.capacityRows(option)) {
            Row row = limits.rows[r];
            double with = row.used(load.mean[r] + option.orderMean, load.variance[r] + option.orderVariance);
            added += strain(with, row, scales.rows()[r]) - strain(load.used(r), row, scales.rows()[r]);
        }
        return added;
    }

    private static double strain(double used, Row row, double scale) {
        return Math.pow(used / scale, 8) + 1e3 * Math.max(0, used - row.amount()) / scale;
    }
}
