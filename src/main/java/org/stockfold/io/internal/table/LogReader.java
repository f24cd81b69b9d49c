package org.stockfold.io.internal.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.support.internal.Words;

/**
 * Reads a table that has one row for each transaction, in passes over a stream. Once {@link DemandLines} knows which lines
 * count, one pass finds the items, the dates and the returns. The next sums the lines into periods, and finds the order that each return takes back.
 */
final class LogReader {
    /** With lines on so many days and none on a Saturday or Sunday, the business is closed then. */
    private static final int DAYS_TO_TELL_CLOSED = 50;

    private static final int DAYS_FOR_WEEKS = 182;
    private static final int DAYS_FOR_MONTHS = 3 * 366;

    private final Table table;
    private final ItemIds ids;
    private final Cleaning cleaning;
    private final boolean keepCase;
    private final Numbers numbers;
    private final LogLines lines;
    private final int[] itemColumns;
    private final Map<String, Ledger> ledgers = new LinkedHashMap<>();
    private final Set<String> merged = new TreeSet<>();
    private final NavigableSet<LocalDate> days = new TreeSet<>();
    private final DemandLines demand;
    private final LineCosts costs;
    private final LogChecks checks;
    private final @Nullable RepeatedRows repeats;

    /** By item code: the prices on its lines that are not demand. */
    private final Map<String, LineCosts.Sums> otherLines = new LinkedHashMap<>();

    private int blankLines;
    private int unseenLines;
    private int outsideLines;

    /** With {@code byPlace}, a store or warehouse is part of the id even where no item is in two. */
    LogReader(Table table, boolean byPlace, Cleaning cleaning, boolean keepCase) {
        this.table = table;
        this.cleaning = cleaning;
        this.keepCase = keepCase;
        table.requireId();
        String duplicates = table.options().choice(TableOption.DUPLICATES, "keep", "drop");
        if (duplicates.equals("drop")) {
            table.dropRepeatedRows();
        }
        repeats = duplicates.isEmpty() ? new RepeatedRows(table) : null;
        numbers = new Numbers(table);
        demand = new DemandLines(table, numbers);
        ids = new ItemIds(table, byPlace, demand::counts);
        lines = new LogLines(table, numbers, demand);
        costs = new LineCosts(table);
        checks = new LogChecks(table, demand);
        Set<Field> others = EnumSet.of(Field.ID, Field.LOCATION, Field.WAREHOUSE, Field.DAYS_OUT_OF_STOCK);
        itemColumns = IntStream.concat(
                        table.layout().columns().keySet().stream()
                                .filter(field -> field.kind() != Field.Kind.LINE && !others.contains(field))
                                .mapToInt(table.layout()::index),
                        table.layout().attributes().values().stream().mapToInt(column -> column))
                .sorted()
                .distinct()
                .toArray();
    }

    TableItems read() {
        table.read(this::survey);
        demand.describe();
        checks.checkSigns();
        table.findings().throwFaults();
        if (days.isEmpty() && !otherLines.isEmpty()) {
            throw new InvalidInputException(table.name() + ": no line is demand, by its type, status and sign."
                    + demand.describe() + " Name those that are with --keep HEADER=VALUE, or change --issues.");
        }
        if (days.isEmpty()) {
            return new TableItems(table.name(), List.of(), ids, null);
        }
        Grain stated = Grain.stated(table.options());
        Grain spacing = Grain.ofSpacing(days);
        boolean totals =
                lines.grain().equals(Grain.DAY) && lines.dated() && (stated == null || spacing.fitsInto(stated));
        Grain source = totals ? spacing : lines.grain();
        LocalDate first = source.equals(Grain.MONTH) ? source.startOf(days.first()) : days.first();
        UnaryOperator<LocalDate> recordStart =
                day -> source.equals(Grain.DAY) ? day : source.plus(first, source.index(first, day));
        Timeline timeline = timeline(source, stated, first, recordStart.apply(days.last()));
        TableLimits.checkSize(table.name(), ledgers.size(), timeline.count());
        ledgers.values().forEach(ledger -> ledger.open(timeline, recordStart));
        table.survey(row -> {
            add(row, timeline, source, recordStart);
            return true;
        });
        ItemFields fields = new ItemFields(table, numbers);
        double[] covered = timeline.exposures();
        List<TableItem> items = new ArrayList<>();
        for (Iterator<Ledger> each = ledgers.values().iterator(); each.hasNext(); each.remove()) {
            Ledger ledger = each.next();
            TableItem item = ledger.close(fields, itemColumns, timeline, source, covered, cleaning);
            LineCosts.Sums others = otherLines.get(ledger.code());
            double cost = Double.isNaN(ledger.unitCost()) && others != null ? others.unitCost() : ledger.unitCost();
            if (!Double.isNaN(cost)) {
                item.fields().put("unitCost", cost);
            }
            items.add(item);
        }
        if (repeats != null) {
            repeats.describe(table.layout().has(Field.DOCUMENT)
                    || table.source() instanceof JoinedRows
                    || !lines.grain().equals(Grain.DAY));
        }
        timeline.describe(table.name(), table.findings());
        fields.describe();
        describe(items);
        checks.describe(items);
        return new TableItems(table.name(), items, ids, timeline);
    }

    private String key(String id) {
        return keepCase ? id : ItemIds.fold(id);
    }

    private void survey(TableRow row) {
        if (ids.code(row).isEmpty() && !demand.quantityCell(row).hasValue()) {
            // A payment, a remark or the head of an order.
            blankLines++;
            return;
        }
        if (!demand.counts(row)) {
            if (otherLines.size() < TableLimits.ITEMS) {
                lines.addPrice(row, otherLines.computeIfAbsent(ids.code(row), code -> costs.new Sums()));
            }
            return;
        }
        String id = ids.id(row);
        LogLine line = ids.accepts(row) ? lines.read(id, row) : null;
        if (line == null) {
            return;
        }
        Ledger ledger =
                ledgers.computeIfAbsent(key(id), key -> new Ledger(ids, row, itemColumns.length, costs.new Sums()));
        TableLimits.check(table.name(), ledgers.size(), TableLimits.ITEMS, "items", "Split the catalogue.");
        if (!ledger.id().equals(id)) {
            merged.add(id.toUpperCase(Locale.ROOT));
            ledger.spelled(ids, row);
        }
        ledger.survey(line, row, itemColumns);
        days.add(line.day());
        checks.add(ledger.id(), line, row);
        if (repeats != null) {
            repeats.add(row, line.day());
        }
    }

    private void add(TableRow row, Timeline timeline, Grain source, UnaryOperator<LocalDate> recordStart) {
        String id = ids.id(row);
        Ledger ledger = ledgers.get(key(id));
        LogLine line = ledger == null || !demand.counts(row) ? null : lines.read(id, row);
        if (ledger == null || line == null) {
            return;
        }
        LocalDate start = recordStart.apply(line.day());
        if (!timeline.covers(start)) {
            outsideLines++;
            return;
        }
        if (line.daysOutOfStock() > 0
                && line.daysOutOfStock() > (double) ChronoUnit.DAYS.between(start, source.plus(start, 1))) {
            table.fault(
                    id,
                    Field.DAYS_OUT_OF_STOCK.words(),
                    row.cell(table.layout().index(Field.DAYS_OUT_OF_STOCK)),
                    BadCell.ofColumn("is more than the line's " + source.word()
                            + " has. Give an item's total in a table of items."));
        }
        unseenLines += line.unseen() || line.daysOutOfStock() > 0 ? 1 : 0;
        cleaning.countReturned(Math.max(0, -line.quantity()));
        ledger.add(line, start, timeline);
    }

    private Timeline timeline(Grain source, @Nullable Grain stated, LocalDate first, LocalDate last) {
        long[] gaps = Grain.gaps(days);
        long usualGap = gaps.length == 0 ? 1 : gaps[gaps.length / 2];
        Timeline records = Timeline.over(
                table, source, source.equals(Grain.DAY) ? Grain.MONTH : source, first, last, lines.dated(), true);
        long span = ChronoUnit.DAYS.between(records.from(), records.to());
        Grain grain = stated != null ? stated : source.equals(Grain.DAY) ? suitablePeriod(span, usualGap) : source;
        Timeline timeline = Timeline.over(table, source, grain, first, last, lines.dated(), true);
        if (gaps.length > 0
                && gaps[gaps.length - 1] > Math.max(366, 4 * usualGap)
                && records.from().equals(first)
                && !records.to().isBefore(last)) {
            table.findings()
                    .warn(table.name() + " runs from " + first + " to " + last + ", with no line for "
                            + Words.count((double) gaps[gaps.length - 1], "day")
                            + " on end. If a date is mistyped, correct it,"
                            + " or give --history-start or --history-end.");
        }
        if (!source.equals(Grain.DAY) || grain.equals(Grain.DAY)) {
            return timeline;
        }
        // A silence shorter than the usual one between two lines is no sign that the log stops short of a period's
        // edge.
        LocalDate end = grain.end(timeline.start(timeline.count() - 1));
        boolean wholeFirst = table.options().get(TableOption.HISTORY_START) == null
                && ChronoUnit.DAYS.between(timeline.first(), first) < usualGap;
        boolean wholeLast =
                table.options().get(TableOption.HISTORY_END) == null && ChronoUnit.DAYS.between(last, end) < usualGap;
        Set<DayOfWeek> closed = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
        days.forEach(day -> closed.remove(day.getDayOfWeek()));
        boolean knownClosed = days.size() >= DAYS_TO_TELL_CLOSED && grain.days() >= Grain.WEEK.days();
        return timeline.between(wholeFirst ? timeline.first() : timeline.from(), wholeLast ? end : timeline.to())
                .closedOn(knownClosed ? closed : Set.of());
    }

    /** The longest period of which the log has enough to fit demand, and none shorter than its usual gap. */
    private static Grain suitablePeriod(long span, long usualGap) {
        if (span >= DAYS_FOR_MONTHS || usualGap >= 2L * Grain.WEEK.length()) {
            return Grain.MONTH;
        }
        return span >= DAYS_FOR_WEEKS ? Grain.WEEK : Grain.DAY;
    }

    private void describe(List<TableItem> items) {
        Findings findings = table.findings();
        long idle = 0;
        for (TableItem item : items) {
            DemandSeries series = Objects.requireNonNull(item.series());
            for (int period = 0; period < series.quantities().length; period++) {
                idle += series.quantities()[period] == 0 && series.exposures()[period] > 0 ? 1 : 0;
            }
        }
        findings.count("A period with no transaction is zero demand", (double) idle, "item period");
        findings.count("Lines outside --history-start and --history-end are left out", outsideLines, "line");
        Set<String> undemanded = new LinkedHashSet<>(otherLines.keySet());
        undemanded.remove("");
        items.forEach(item -> undemanded.remove(item.code()));
        if (!undemanded.isEmpty()) {
            findings.note(table.name() + ": no line is demand for " + Words.items(undemanded)
                    + ", which it therefore does not list.");
        }
        findings.count("Lines with neither an item nor a quantity are left out", blankLines, "line");
        findings.count("Time marked out of stock or unknown does not count, nor do its sales", unseenLines, "line");
        if (!merged.isEmpty()) {
            findings.note("Ids that differ only by letter case are one item (--id-case keep changes that): "
                    + Words.count(merged.size(), "item") + ", " + Words.someAndRest(merged) + ".");
        }
        if (table.layout().has(LineCosts.field(table.layout()))) {
            findings.note(
                    table.name() + ": an item's unit cost is the mean over its priced sales, weighted by quantity.");
        }
    }
}
