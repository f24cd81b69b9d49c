package org.stockfold.io.internal.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/** The length of a period: so many days, or so many calendar months. */
record Grain(ChronoUnit unit, int length) {
    static final Grain DAY = new Grain(ChronoUnit.DAYS, 1);
    static final Grain WEEK = new Grain(ChronoUnit.DAYS, 7);
    static final Grain MONTH = new Grain(ChronoUnit.MONTHS, 1);
    static final Grain QUARTER = new Grain(ChronoUnit.MONTHS, 3);
    static final Grain YEAR = new Grain(ChronoUnit.MONTHS, 12);

    private static final Map<Span, Grain> BY_SPAN =
            Map.of(Span.DAY, DAY, Span.WEEK, WEEK, Span.MONTH, MONTH, Span.QUARTER, QUARTER, Span.YEAR, YEAR);

    /** Dates this far apart, each in its own month, stand for their months: the last working days, say. */
    private static final int LEAST_MONTHLY_GAP = 25;

    static @Nullable Grain of(@Nullable Span span) {
        return span == null ? null : BY_SPAN.get(span);
    }

    /** The period that the options name, if any. */
    static @Nullable Grain stated(TableOptions options) {
        String text = options.get(TableOption.PERIOD);
        if (text == null) {
            return null;
        }
        Header words = Header.of(text);
        Grain grain = of(words.span());
        if (grain == null || !words.name().matches("([1-9][0-9]?)?") || text.matches(".*[-.,].*")) {
            throw FaultCode.BAD_TABLE_OPTION.error("--period " + Words.quoted(text)
                    + " is not known. Use day, week, month, quarter or year, or a multiple such as \"4 weeks\".");
        }
        return new Grain(grain.unit, grain.length * (words.name().isEmpty() ? 1 : Integer.parseInt(words.name())));
    }

    /** The period that each of these dates stands for, judged by their spacing: a month, a week or a day. */
    static Grain ofSpacing(NavigableSet<LocalDate> dates) {
        long[] gaps = gaps(dates);
        if (gaps.length == 0) {
            return DAY;
        }
        boolean weekly = Arrays.stream(gaps).allMatch(gap -> gap % WEEK.length == 0);
        boolean ownMonths = dates.stream().map(YearMonth::from).distinct().count() == dates.size();
        boolean fourWeekly = gaps.length > 1 && Arrays.stream(gaps).allMatch(gap -> gap == 4L * WEEK.length);
        if (ownMonths && gaps[0] >= LEAST_MONTHLY_GAP && !fourWeekly) {
            return MONTH;
        }
        return weekly ? WEEK : DAY;
    }

    /** The days between neighbouring dates, shortest first. */
    static long[] gaps(NavigableSet<LocalDate> dates) {
        long[] days = dates.stream().mapToLong(LocalDate::toEpochDay).toArray();
        return IntStream.range(1, days.length)
                .mapToLong(i -> days[i] - days[i - 1])
                .sorted()
                .toArray();
    }

    double days() {
        return length * (unit == ChronoUnit.DAYS ? 1 : TimeUnit.MONTH.days());
    }

    Period period() {
        return unit == ChronoUnit.DAYS ? Period.ofDays(length) : Period.ofMonths(length);
    }

    LocalDate plus(LocalDate start, long periods) {
        return start.plus(periods * length, unit);
    }

    /** The last day of the period that begins on {@code start}. */
    LocalDate end(LocalDate start) {
        return plus(start, 1).minusDays(1);
    }

    /** The number of the period that holds {@code day}, where period 0 begins on {@code first}. */
    int index(LocalDate first, LocalDate day) {
        long steps = unit == ChronoUnit.DAYS
                ? day.toEpochDay() - first.toEpochDay()
                : 12L * (day.getYear() - first.getYear()) + day.getMonthValue() - first.getMonthValue();
        return (int) Math.floorDiv(steps, length);
    }

    /** The first day of the calendar's period that holds {@code day}. Weeks begin on Monday. */
    LocalDate startOf(LocalDate day) {
        if (unit == ChronoUnit.MONTHS) {
            return day.withDayOfMonth(1).minusMonths((day.getMonthValue() - 1) % length);
        }
        return length % WEEK.length == 0 ? day.with(DayOfWeek.MONDAY) : day;
    }

    /** Whether whole periods of this length add up to one of {@code longer}. */
    boolean fitsInto(Grain longer) {
        return equals(DAY) || (unit == longer.unit && longer.length % length == 0);
    }

    /** "week", or "4-week period". */
    String word() {
        return BY_SPAN.entrySet().stream()
                .filter(entry -> entry.getValue().equals(this))
                .map(entry -> entry.getKey().word())
                .findFirst()
                .orElse(length + (unit == ChronoUnit.DAYS ? "-day period" : "-month period"));
    }
}
