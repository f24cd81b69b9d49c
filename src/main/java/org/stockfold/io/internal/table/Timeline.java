package org.stockfold.io.internal.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.history.internal.PeriodDates;
import org.stockfold.support.internal.Words;

/**
 * The periods of a history.
 *
 * @param first the day on which the first period begins
 * @param from the first day that the history covers
 * @param to the last day that it covers
 * @param dated false if the periods are mere numbers, laid out from {@link Stamp#UNDATED_START}
 * @param closed the days of the week without trade, which count for nothing in a part of a period
 */
record Timeline(Grain grain, LocalDate first, LocalDate from, LocalDate to, boolean dated, Set<DayOfWeek> closed) {
    private static final int UNUSUAL_YEARS = 20;

    /**
     * The periods of length {@code target} over records of length {@code source}, cut to the options' start and end.
     *
     * @param last the first day of the last record
     * @param openEnded whether a day beyond the records is one without demand, as it is in a log
     */
    static Timeline over(
            Table table,
            Grain source,
            Grain target,
            LocalDate first,
            LocalDate last,
            boolean dated,
            boolean openEnded) {
        if (!source.fitsInto(target)) {
            throw new InvalidInputException(table.name() + ": the history is by " + source.word()
                    + ", which does not add up to a " + target.word() + ". Leave out --period.");
        }
        LocalDate from = first;
        LocalDate to = source.end(last);
        LocalDate start = stated(table, TableOption.HISTORY_START, dated);
        LocalDate end = stated(table, TableOption.HISTORY_END, dated);
        if (start != null && (openEnded || start.isAfter(first))) {
            from = source.plus(first, source.index(first, start.minusDays(1)) + 1L);
        }
        if (end != null && end.isBefore(last)) {
            // A record that the end cuts through holds demand from after it, so it goes whole.
            to = source.plus(first, source.index(first, end.plusDays(1))).minusDays(1);
        } else if (end != null && (openEnded || end.isBefore(to))) {
            to = end;
        }
        if (to.isBefore(from) || to.isBefore(first) || from.isAfter(last)) {
            throw new InvalidInputException(table.name() + ": the history runs from " + first + " to "
                    + source.end(last) + ", and --history-start and --history-end leave none of it. Change them.");
        }
        boolean calendar = source.equals(Grain.DAY) || target.unit() == ChronoUnit.MONTHS;
        LocalDate begin = calendar && !source.equals(target) ? target.startOf(from) : from;
        Timeline timeline = new Timeline(target, begin, from, to, dated, Set.of());
        TableLimits.check(
                table.name(),
                timeline.count(),
                TableLimits.PERIODS,
                "periods from " + from + " to " + to,
                "Use a longer --period, or a later --history-start.");
        return timeline;
    }

    private static @Nullable LocalDate stated(Table table, TableOption option, boolean dated) {
        String text = table.options().get(option);
        if (text == null) {
            return null;
        }
        if (!dated) {
            throw new InvalidInputException(table.name() + ": the periods have no dates, so " + option.flag()
                    + " cannot be used. Leave it out, or give the periods dates such as 2024-01.");
        }
        Map<DateOrder, Stamp> readings = DateText.readings(text);
        DateOrder order = DateOrder.stated(table.options());
        if (!readings.isEmpty() && DateColumn.dependsOnOrder(readings)) {
            readings.keySet().retainAll(order != null ? Set.of(order) : DateOrder.usualFor(text));
        }
        Set<Stamp> meanings = new HashSet<>(readings.values());
        Stamp stamp = meanings.size() == 1 ? meanings.iterator().next() : Stamp.numbered(null, 0);
        LocalDate start = stamp.start();
        Grain grain = stamp.grain();
        if (start == null || grain == null) {
            throw FaultCode.BAD_TABLE_OPTION.error(
                    option.flag() + " " + Words.quoted(text) + " is not one clear date. Write it like 2024-01-31.");
        }
        return option == TableOption.HISTORY_END ? grain.end(start) : start;
    }

    Timeline between(LocalDate newFrom, LocalDate newTo) {
        return new Timeline(grain, first, newFrom, newTo, dated, closed);
    }

    Timeline closedOn(Set<DayOfWeek> days) {
        return new Timeline(grain, first, from, to, dated, days);
    }

    int count() {
        return index(to) + 1;
    }

    int index(LocalDate day) {
        return grain.index(first, day);
    }

    LocalDate start(int period) {
        return grain.plus(first, period);
    }

    boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    /** The share of a period that the history covers from {@code since} to {@code until}, both included. */
    double share(int period, LocalDate since, LocalDate until) {
        int open = 0;
        int covered = 0;
        LocalDate next = start(period + 1);
        for (LocalDate day = start(period); day.isBefore(next); day = day.plusDays(1)) {
            if (!closed.contains(day.getDayOfWeek())) {
                open++;
                covered += covers(day) && !day.isBefore(since) && !day.isAfter(until) ? 1 : 0;
            }
        }
        return (double) covered / open;
    }

    /** The share of each period that the history covers. */
    double[] exposures() {
        return IntStream.range(0, count())
                .mapToDouble(period -> share(period, from, to))
                .toArray();
    }

    /** The history of these series over these periods. */
    History history(Map<String, DemandSeries> series) {
        return new History(grain.days(), labels(), series, dated ? new PeriodDates(first, grain.period(), to) : null);
    }

    List<String> labels() {
        return IntStream.range(0, count()).mapToObj(this::label).toList();
    }

    String label(int period) {
        LocalDate start = start(period);
        if (!dated) {
            return grain.word() + " " + (period + 1);
        }
        if (hasIsoWeeks()) {
            return String.format(
                    Locale.ROOT,
                    "%d-W%02d",
                    start.get(IsoFields.WEEK_BASED_YEAR),
                    start.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        }
        return grain.unit() == ChronoUnit.MONTHS ? YearMonth.from(start).toString() : start.toString();
    }

    boolean isWeek53(int period) {
        return hasIsoWeeks() && start(period).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) == 53;
    }

    private boolean hasIsoWeeks() {
        return dated && grain.equals(Grain.WEEK) && first.getDayOfWeek() == DayOfWeek.MONDAY;
    }

    /** States the periods, and those that the history covers only in part. */
    void describe(String name, Findings findings) {
        int last = count() - 1;
        findings.note(name + ": " + Words.count(count(), grain.word()) + " of history"
                + (dated ? ", " + label(0) + " to " + label(last) : "") + ". --period sets the period.");
        if (dated && from.plusYears(UNUSUAL_YEARS).isBefore(to)) {
            findings.warn(name + " covers more than " + UNUSUAL_YEARS + " years, from " + from + " to " + to
                    + ". If it should not, write its dates like 2024-01-15.");
        }
        for (int period : new TreeSet<>(List.of(0, last))) {
            double share = share(period, from, to);
            if (share < 1) {
                findings.note((period == last
                                ? "The last period is unfinished: "
                                : "The first period began before the history: ")
                        + label(period) + " counts as " + Words.number(100 * share, 2) + "% of a " + grain.word()
                        + ".");
            }
        }
    }
}
