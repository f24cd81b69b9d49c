package org.stockfold.io.internal.table;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A point in a history: a date, a named period such as March 2024, or a mere number such as week 12.
 *
 * @param grain the length that the text itself gives; null for "period 3"
 * @param start the first day; null where the text has no year
 * @param number the number of a period that has no year, otherwise 0
 */
record Stamp(@Nullable Grain grain, @Nullable LocalDate start, int number) {
    /** Periods with no year are laid out from here: a Monday that begins a year. */
    static final LocalDate UNDATED_START = LocalDate.of(2001, 1, 1);

    static Stamp dated(Grain grain, LocalDate start) {
        return new Stamp(grain, start, 0);
    }

    static Stamp numbered(@Nullable Grain grain, int number) {
        return new Stamp(grain, null, number);
    }

    /** What the stamps of one history have in common. */
    String kind() {
        return (grain == null ? "period" : grain.word()) + (start == null ? " without a year" : "");
    }
}
