package org.stockfold.placement.internal;

import org.stockfold.catalog.TimeUnit;

/**
 * Times as whole numbers, held in doubles, so that sums and comparisons are exact. A cost grows with the root of a time,
 * which would turn a rounding error of 1e-14 into one of 1e-7.
 */
public final class Ticks {
    /** 27 x 7 x 10^7: seven decimals of a day are whole ticks, and so are seconds, thirds and sevenths. */
    public static final double IN_DAY = 1.89e9;

    /** Up to this many days, ticks survive the way to any time unit and back. */
    public static final double MOST_DAYS = 100_000;

    private Ticks() {}

    public static double of(double time, TimeUnit unit) {
        return Math.rint(time * (unit.days() * IN_DAY));
    }

    public static double time(double ticks, TimeUnit unit) {
        return ticks / (unit.days() * IN_DAY);
    }

    /** The next whole day at or above {@code ticks}. */
    public static double wholeDay(double ticks) {
        return Math.ceil(ticks / IN_DAY) * IN_DAY;
    }
}
