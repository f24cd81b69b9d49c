package org.stockfold.history.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cleaned demand of a catalogue over common periods.
 *
 * @param periodDays the length of one period in days
 * @param labels the name of each period, oldest first
 * @param series each item's demand by id, one element for each label, in the order of the file
 * @param dates null where the periods are mere numbers, or have no year
 */
public record History(
        double periodDays,
        List<String> labels,
        Map<String, DemandSeries> series,
        @Nullable PeriodDates dates) {
    /** A history without dates. */
    public History(double periodDays, List<String> labels, Map<String, DemandSeries> series) {
        this(periodDays, labels, series, null);
    }

    /** Other demand over the same periods. */
    public History withSeries(Map<String, DemandSeries> others) {
        return new History(periodDays, labels, others, dates);
    }

    /** What was known after so many periods. */
    public History firstPeriods(int periods) {
        Map<String, DemandSeries> early = new LinkedHashMap<>();
        series.forEach((id, whole) -> early.put(
                id,
                new DemandSeries(
                        Arrays.copyOf(whole.quantities(), periods), Arrays.copyOf(whole.exposures(), periods))));
        return new History(
                periodDays, labels.subList(0, periods), early, dates == null ? null : dates.firstPeriods(periods));
    }
}
