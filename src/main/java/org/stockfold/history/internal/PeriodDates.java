package org.stockfold.history.internal;

import java.time.LocalDate;
import java.time.Period;

/**
 * Where a history's periods lie in the calendar.
 *
 * @param first the day on which the first period begins
 * @param length so many days, or so many calendar months
 * @param lastDay the last day that the history covers, which lies inside its last period if that is unfinished
 */
public record PeriodDates(LocalDate first, Period length, LocalDate lastDay) {
    /** The first day of a period, counted from 0. The period may lie beyond the history. */
    public LocalDate start(int period) {
        return first.plus(length.multipliedBy(period));
    }

    PeriodDates firstPeriods(int periods) {
        LocalDate end = start(periods).minusDays(1);
        return end.isBefore(lastDay) ? new PeriodDates(first, length, end) : this;
    }
}
