package org.stockfold.io.internal.table;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.support.internal.Words;

/** The history of a table that has a column for each period. */
final class WideHistory {
    // Until the whole table is known, cells without a number are held as values that no quantity has.
    private static final double BLANK = Double.NaN;
    private static final double OUT_OF_STOCK = Double.POSITIVE_INFINITY;
    private static final double UNKNOWN = Double.NEGATIVE_INFINITY;

    /** The periods with which the last is compared, to tell whether it is unfinished. */
    private static final int LEAST_COMPARED = 6;

    private static final int MOST_COMPARED = 12;

    /** So many items do not all stop selling at once. */
    private static final int MANY_ITEMS = 20;

    /** Missing periods for each one present, beyond which the headers were more likely misread. */
    private static final int MOST_MISSING = 3;

    private final Table table;
    private final Numbers numbers;
    private final Cleaning cleaning;
    private final PeriodColumns periods;
    private final String blanks;
    private final List<double[]> rows = new ArrayList<>();
    private final double[] totals;
    private final int[] selling;
    private final boolean[] filled;
    private boolean hasZeros;
    private boolean hasInnerBlanks;
    private long blankCells;
    private long outOfStockCells;
    private long unknownCells;
    private long replacedCells;

    /** Where each column falls: its period, or -1 if it is not used, and its share of that period. */
    private record Placement(Timeline timeline, double[] exposures, int[] periods, double[] shares) {}

    WideHistory(Table table, Numbers numbers, Cleaning cleaning) {
        this.table = table;
        this.numbers = numbers;
        this.cleaning = cleaning;
        periods = PeriodColumns.of(table);
        blanks = table.options().choice(TableOption.BLANKS, "zero", "unknown");
        totals = new double[periods.columns().size()];
        selling = new int[totals.length];
        filled = new boolean[totals.length];
    }

    /** A row's cells, for {@link #put}. */
    double[] values(String id, TableRow row) {
        double[] values = new double[totals.length];
        for (int i = 0; i < values.length; i++) {
            PeriodColumns.Column column = periods.columns().get(i);
            long whole = Numbers.whole(row.text(column.index()));
            values[i] = whole >= 0 ? (double) whole : value(id, row.cell(column.index()), column);
        }
        return values;
    }

    /** Adds the next item, or a later file's row for an earlier one, whose figures replace those of the same periods. */
    void put(int item, double[] values) {
        if (item == rows.size()) {
            TableLimits.checkSize(table.name(), rows.size() + 1, totals.length);
            rows.add(values);
            return;
        }
        double[] known = rows.get(item);
        for (int i = 0; i < values.length; i++) {
            replacedCells += Double.isNaN(known[i]) || Double.isNaN(values[i]) || known[i] == values[i] ? 0 : 1;
            known[i] = Double.isNaN(values[i]) ? known[i] : values[i];
        }
    }

    private void survey(double[] values) {
        boolean started = false;
        for (int i = 0; i < values.length; i++) {
            boolean blank = Double.isNaN(values[i]);
            hasInnerBlanks |= started && !blank && Double.isNaN(values[i - 1]);
            hasZeros |= values[i] == 0;
            started |= !blank;
            filled[i] |= !blank;
            if (values[i] > 0 && Double.isFinite(values[i])) {
                totals[i] += values[i];
                selling[i]++;
            }
        }
    }

    private double value(String id, Cell cell, PeriodColumns.Column column) {
        try {
            if (cell.isEmpty() || cell.isDash()) {
                return cell.isEmpty() ? BLANK : 0;
            }
            return cell.saysOutOfStock() ? OUT_OF_STOCK : cell.saysUnknown() ? UNKNOWN : numbers.units(cell);
        } catch (BadCell fault) {
            table.fault(id, "demand for " + column.header(), cell, fault);
            return UNKNOWN;
        }
    }

    /** Gives each item, in the order of {@link #put}, its series. */
    Timeline finish(List<TableItem> items) {
        rows.forEach(this::survey);
        Placement placement = place();
        TableLimits.checkSize(table.name(), items.size(), placement.exposures().length);
        // A pivot table leaves a blank for each period without sales, so there a leading blank is no sign of a launch.
        boolean blanksMarkLaunch = !blanks.equals("zero") && (hasZeros || !hasInnerBlanks);
        for (int i = 0; i < items.size(); i++) {
            items.set(i, items.get(i).with(series(rows.set(i, totals), placement, blanksMarkLaunch)));
        }
        Findings findings = table.findings();
        findings.count(
                blanks.equals("unknown")
                        ? "Empty cells of history do not count"
                        : "Empty cells of history are zero demand (--blanks unknown changes that)",
                (double) blankCells,
                "cell");
        findings.count("Periods marked out of stock do not count", (double) outOfStockCells, "cell");
        findings.count("Periods marked as unknown do not count", (double) unknownCells, "cell");
        if (replacedCells > 0) {
            findings.warn(
                    table.name() + ": the files disagree on " + Words.count((double) replacedCells, "cell")
                            + " of one item and period, and the later file stands. If they are for different stores, add a column Store to each.");
        }
        return placement.timeline();
    }

    private DemandSeries series(double[] values, Placement placement, boolean blanksMarkLaunch) {
        double[] quantities = new double[placement.exposures().length];
        double[] exposures = placement.exposures();
        int first = 0;
        while (blanksMarkLaunch && first < values.length && Double.isNaN(values[first])) {
            first++;
        }
        for (int i = first; i < values.length; i++) {
            int period = placement.periods()[i];
            double value = values[i];
            if (period >= 0 && Double.isFinite(value)) {
                quantities[period] += value;
                cleaning.countReturned(Math.max(0, -value));
            } else if (period >= 0) {
                blankCells += Double.isNaN(value) ? 1 : 0;
                outOfStockCells += value == OUT_OF_STOCK ? 1 : 0;
                unknownCells += value == UNKNOWN ? 1 : 0;
                if (!Double.isNaN(value) || blanks.equals("unknown")) {
                    exposures = exposures == placement.exposures() ? exposures.clone() : exposures;
                    exposures[period] =
                            Cleaning.less(exposures[period], placement.shares()[i]);
                    quantities[period] = exposures[period] > 0 ? quantities[period] : 0;
                }
            }
        }
        cleaning.netReturns(quantities);
        DemandSeries series = new DemandSeries(quantities, exposures);
        Timeline timeline = placement.timeline();
        return cleaning.from(
                first < values.length
                        ? periods.columns().get(first).start()
                        : timeline.to().plusDays(1),
                series,
                timeline);
    }

    private Placement place() {
        List<PeriodColumns.Column> columns = periods.columns().subList(0, finishedColumns());
        Grain grain = periods.grain();
        Timeline timeline = Timeline.over(
                table,
                grain,
                Objects.requireNonNullElse(Grain.stated(table.options()), grain),
                columns.get(0).start(),
                columns.get(columns.size() - 1).start(),
                periods.dated(),
                false);
        timeline.describe(table.name(), table.findings());
        int[] indexes = new int[totals.length];
        double[] shares = new double[totals.length];
        Set<LocalDate> present = new HashSet<>();
        for (int i = 0; i < indexes.length; i++) {
            LocalDate start = periods.columns().get(i).start();
            indexes[i] = timeline.covers(start) ? timeline.index(start) : -1;
            shares[i] = indexes[i] < 0 ? 0 : timeline.share(indexes[i], start, grain.end(start));
            present.add(start);
        }
        double[] exposures = timeline.exposures();
        List<String> missing = new ArrayList<>();
        for (LocalDate start = timeline.from(); timeline.covers(start); start = grain.plus(start, 1)) {
            if (!present.contains(start)) {
                int period = timeline.index(start);
                // Many calendars give every year 52 weeks.
                boolean leapWeek = timeline.isWeek53(period) && grain.equals(Grain.WEEK);
                if (leapWeek || blanks.equals("unknown")) {
                    exposures[period] =
                            Cleaning.less(exposures[period], timeline.share(period, start, grain.end(start)));
                }
                if (!leapWeek) {
                    missing.add(grain.equals(timeline.grain()) ? timeline.label(period) : start.toString());
                }
            }
        }
        if (missing.size() > MOST_MISSING * present.size() && !grain.equals(Grain.DAY) && blanks.isEmpty()) {
            throw new InvalidInputException(table.name() + ": the headers run from " + timeline.label(0) + " to "
                    + timeline.label(exposures.length - 1)
                    + " with most periods missing, as when 15-Jan is taken for January 2015. Write them like 2024-01-15, name the"
                    + " columns with --period-columns and --period, or say what the gaps mean with --blanks.");
        }
        if (!missing.isEmpty()) {
            table.findings()
                    .warn(table.name() + " has no column for " + Words.count(missing.size(), grain.word()) + ": "
                            + Words.someAndRest(missing)
                            + (blanks.equals("unknown")
                                    ? ". They do not count."
                                    : ". They are zero demand, unless you give --blanks unknown."));
        }
        return new Placement(timeline, exposures, indexes, shares);
    }

    /** The number of columns before those that are still to come or still running. */
    private int finishedColumns() {
        int count = totals.length;
        if (table.options().get(TableOption.HISTORY_END) != null
                || table.options().get(TableOption.PERIOD_COLUMNS) != null) {
            return count;
        }
        boolean blankIsZero = blanks.equals("zero") || (hasInnerBlanks && !hasZeros);
        while (count > 1 && !filled[count - 1] && !blankIsZero) {
            count--;
        }
        int lastSale = count - 1;
        while (lastSale > 0 && selling[lastSale] == 0) {
            lastSale--;
        }
        boolean daily = periods.grain().equals(Grain.DAY);
        count = selling[lastSale] >= MANY_ITEMS && !daily ? lastSale + 1 : count;
        String fix =
                periods.dated() ? " Give the last day that the history covers with --history-end to use it all." : "";
        if (count < totals.length) {
            table.findings()
                    .warn(table.name() + ": nothing is recorded after "
                            + Words.quoted(periods.columns().get(count - 1).header()) + ", so the history ends there."
                            + fix);
        }
        String last = periods.columns().get(count - 1).header();
        boolean marked = count > 1 && DateText.marksUnfinished(last);
        double least = Arrays.stream(totals, Math.max(0, count - 1 - MOST_COMPARED), count - 1)
                .min()
                .orElse(0);
        if (marked || (periods.dated() && !daily && count > LEAST_COMPARED && totals[count - 1] < least / 2)) {
            table.findings()
                    .warn(table.name() + ": the last period, " + Words.quoted(last)
                            + (marked
                                    ? ", is marked as unfinished"
                                    : ", has under half the demand of each period just before it, so it looks unfinished")
                            + " and was left out." + fix);
            count--;
        }
        return count;
    }
}
