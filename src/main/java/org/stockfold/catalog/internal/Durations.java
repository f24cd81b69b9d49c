package org.stockfold.catalog.internal;

import java.util.List;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** Durations as messages show them. */
public final class Durations {
    private Durations() {}

    /** A duration in the largest unit of which it is a whole number, or else the largest of which it is several. */
    public static String words(double amount, TimeUnit unit) {
        List<TimeUnit> falling = List.of(TimeUnit.YEAR, TimeUnit.MONTH, TimeUnit.WEEK, TimeUnit.DAY);
        for (TimeUnit shown : falling) {
            double count = shown.convert(amount, unit);
            if (count > 0.5 && Math.abs(count - Math.rint(count)) < 1e-6) {
                return Words.count(Math.rint(count), Words.key(shown));
            }
        }
        TimeUnit shown = falling.stream()
                .filter(each -> each.convert(amount, unit) >= 3)
                .findFirst()
                .orElse(TimeUnit.DAY);
        return Words.count(shown.convert(amount, unit), Words.key(shown));
    }
}
