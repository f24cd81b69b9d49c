package org.stockfold.catalog.internal;

import java.util.List;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** Durations as messages show them. */
public final class Durations {
    private Durations() {}

    /** A duration in the largest unit of which it is a whole number, or else the largest of which it is several. */
    public static String words(double amount, TimeUnit unit) {
        TimeUnit shown = shown(amount, unit);
        double count = shown.convert(amount, unit);
        return Words.count(isWhole(count) ? Math.rint(count) : count, Words.key(shown));
    }

    /** Whether a duration is just one day, week, month or year. */
    public static boolean isOneUnit(double amount, TimeUnit unit) {
        double count = shown(amount, unit).convert(amount, unit);
        return isWhole(count) && Math.rint(count) == 1;
    }

    /** A duration as it follows "every": "week", or "2 weeks". */
    public static String afterEvery(double amount, TimeUnit unit) {
        return isOneUnit(amount, unit) ? Words.key(shown(amount, unit)) : words(amount, unit);
    }

    private static TimeUnit shown(double amount, TimeUnit unit) {
        List<TimeUnit> falling = List.of(TimeUnit.YEAR, TimeUnit.MONTH, TimeUnit.WEEK, TimeUnit.DAY);
        return falling.stream()
                .filter(each -> isWhole(each.convert(amount, unit)))
                .findFirst()
                .or(() -> falling.stream()
                        .filter(each -> each.convert(amount, unit) >= 3)
                        .findFirst())
                .orElse(TimeUnit.DAY);
    }

    private static boolean isWhole(double count) {
        return count > 0.5 && Math.abs(count - Math.rint(count)) < 1e-6;
    }
}
