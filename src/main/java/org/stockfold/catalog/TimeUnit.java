package org.stockfold.catalog;

/** The unit of a catalogue's durations and rates. A year is 365 days and a month a twelfth of it. */
public enum TimeUnit {
    DAY(1),
    WEEK(7),
    MONTH(365.0 / 12),
    YEAR(365);

    private final double days;

    TimeUnit(double days) {
        this.days = days;
    }

    /** The length in days. */
    public double days() {
        return days;
    }

    /** Expresses a duration in this unit: {@code WEEK.convert(14, DAY)} is 2. */
    public double convert(double amount, TimeUnit from) {
        return from == this ? amount : amount * from.days / days;
    }
}
