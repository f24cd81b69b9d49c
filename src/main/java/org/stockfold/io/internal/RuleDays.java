package org.stockfold.io.internal;

import java.util.List;
import org.stockfold.catalog.TimeUnit;

/** A rule's review cycle or offset as a number of days in a table. A month is 30.42 there, and comes back as a month. */
final class RuleDays {
    /** Half of the last place of a number with two decimals. */
    private static final double SHOWN = 0.00501;

    /** What is lost when a spreadsheet saves the nine or ten digits that it shows. */
    private static final double SAVED = 1e-8;

    /** Parts of a day or month that are used as cycles divide this. */
    private static final int PARTS = 240;

    private RuleDays() {}

    /** The days, to two decimals if {@link #read} gives the duration back from those. */
    static double write(double time, TimeUnit unit) {
        double days = TimeUnit.DAY.convert(time, unit);
        double shown = Math.rint(100 * days) / 100;
        return Math.abs(read(shown, unit) - time) <= 1e-14 * time ? shown : days;
    }

    /** The duration in {@code unit}. */
    static double read(double days, TimeUnit unit) {
        double months = Math.rint(TimeUnit.MONTH.convert(days, TimeUnit.DAY));
        if (months > 0 && Math.abs(days - months * TimeUnit.MONTH.days()) <= SHOWN) {
            return unit.convert(months, TimeUnit.MONTH);
        }
        for (TimeUnit usual : List.of(TimeUnit.DAY, TimeUnit.MONTH)) {
            double parts = usual.convert(days, TimeUnit.DAY) * PARTS;
            if (Math.abs(parts - Math.rint(parts)) <= SAVED * parts) {
                return unit.convert(Math.rint(parts) / PARTS, usual);
            }
        }
        return unit.convert(days, TimeUnit.DAY);
    }
}
