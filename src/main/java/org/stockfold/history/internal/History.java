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
 * @param spikes what a fit is to do with one-off peaks
 */
public record History(
        double periodDays,
        List<String> labels,
        Map<String, DemandSeries> series,
        @Nullable PeriodDates dates,
        Spikes spikes) {
    /** What to do with a period whose demand is far above all of an item's others. */
    public enum Spikes {
        /** Count it, and say so. */
        WARN,
        KEEP,
        DROP
    }

    /** A history whose spikes count, with a warning. */
    public History(
            double periodDays, List<String> labels, Map<String, DemandSeries> series, @Nullable PeriodDates dates) {
        this(periodDays, labels, series, dates, Spikes.WARN);
    }

    /** A history without dates. */
    public History(double periodDays, List<String> labels, Map<String, DemandSeries> series) {
        this(periodDays, labels, series, null);
    }

    /** Other demand over the same periods. */
    public History withSeries(Map<String, DemandSeries> others) {
        return new History(periodDays, labels, others, dates, spikes);
    }

    public History withSpikes(Spikes rule) {
        return new History(periodDays, labels, series, dates, rule);
    }

    /** What was known after so many periods. */
    public History firstPeriods(int periods) {
        Map<String, DemandSeries> early = new LinkedHashMap<>();
        series.forEach((id, whole) -> early.put(
                id,
                new DemandSeries(
                        Arrays.copyOf(whole.quantities(), periods), Arrays.copyOf(whole.exposures(), periods))));
        return new History(
                periodDays,
                labels.subList(0, periods),
                early,
                dates == null ? null : dates.firstPeriods(periods),
                spikes);
    }
}
