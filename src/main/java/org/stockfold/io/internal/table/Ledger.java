package org.stockfold.io.internal.table;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stockfold.history.internal.DemandSeries;

/** What a log says of one item. Its size depends on the number of periods, never on the number of lines. */
final class Ledger {
    /** Only an item's largest returns are matched with their orders. The rest are netted, which loses as many units. */
    private static final int MATCHED_RETURNS = 64;

    private static final Comparator<Return> SMALLEST_FIRST =
            Comparator.comparingDouble((Return each) -> each.units).thenComparing(each -> each.day);
    private static final double[] NONE = {};

    /** A negative line, and the day of the order that it takes back, once one is found. */
    private static final class Return {
        private final LocalDate day;
        private final double units;
        private @Nullable LocalDate order;

        Return(LogLine line) {
            day = line.day();
            units = -line.quantity();
        }
    }

    private String id;
    private String code;
    private Map<String, String> attributes;
    private final int row;
    private final @Nullable Cell[] cells;
    private final long[] cellRanks;
    private List<Return> returns = List.of();
    private @Nullable BitSet unseen;
    private @Nullable Map<Integer, Double> daysOut;
    private double[] quantities = NONE;
    private final LineCosts.Sums prices;

    Ledger(ItemIds ids, TableRow first, int itemColumns, LineCosts.Sums prices) {
        this.prices = prices;
        id = ids.id(first);
        code = ids.code(first);
        attributes = Map.copyOf(ids.attributes(first));
        row = first.number();
        cells = new Cell[itemColumns];
        cellRanks = new long[itemColumns];
    }

    /** Days are counted from the start of the history, so that they can index a set of bits. */
    private static int bit(LocalDate day, LocalDate first) {
        return (int) (day.toEpochDay() - first.toEpochDay());
    }

    String id() {
        return id;
    }

    String code() {
        return code;
    }

    /** The mean over its priced sales; NaN if it has none. */
    double unitCost() {
        return prices.unitCost();
    }

    /** Of several spellings the first in the alphabet stands, so that the order of the rows does not matter. */
    void spelled(ItemIds ids, TableRow line) {
        if (ids.id(line).compareTo(id) < 0) {
            id = ids.id(line);
            code = ids.code(line);
            attributes = Map.copyOf(ids.attributes(line));
        }
    }

    /** The first pass: keeps the latest value in each of the item's own columns, and the largest returns. */
    void survey(LogLine line, TableRow text, int[] itemColumns) {
        // Write-offs and returns often carry a remark in place of the description.
        long rank = line.day().toEpochDay() + (line.quantity() > 0 && line.price() != 0 ? Integer.MAX_VALUE : 0);
        for (int i = 0; i < cells.length; i++) {
            String value = text.text(itemColumns[i]);
            Cell kept = cells[i];
            if (!value.isEmpty()
                    && (kept == null
                            || rank > cellRanks[i]
                            || (rank == cellRanks[i] && value.compareTo(kept.text()) > 0))) {
                cells[i] = kept != null && kept.text().equals(value) ? kept : text.cell(itemColumns[i]);
                cellRanks[i] = rank;
            }
        }
        if (line.quantity() < 0) {
            returns = returns.isEmpty() ? new ArrayList<>(1) : returns;
            Return added = new Return(line);
            int at = Collections.binarySearch(returns, added, SMALLEST_FIRST);
            returns.add(at < 0 ? -at - 1 : at, added);
            if (returns.size() > MATCHED_RETURNS) {
                returns.remove(0);
            }
        }
    }

    /** Between the passes: forgets the returns that will not be counted. */
    void open(Timeline timeline, UnaryOperator<LocalDate> recordStart) {
        quantities = new double[timeline.count()];
        if (!returns.isEmpty()) {
            returns.removeIf(each -> !timeline.covers(recordStart.apply(each.day)));
        }
    }

    /** The second pass: adds a line of the record that begins on {@code start}. */
    void add(LogLine line, LocalDate start, Timeline timeline) {
        int period = timeline.index(start);
        if (line.unseen()) {
            unseen = unseen == null ? new BitSet() : unseen;
            unseen.set(bit(start, timeline.first()));
        } else if (line.daysOutOfStock() > 0) {
            // Each line of a month may repeat that month's figure.
            daysOut = daysOut == null ? new TreeMap<>() : daysOut;
            daysOut.merge(bit(start, timeline.first()), line.daysOutOfStock(), Math::max);
        }
        quantities[period] += line.quantity();
        if (line.quantity() > 0) {
            offer(line);
            prices.add(line.price(), line.quantity(), line.factor());
        }
    }

    /** Each return takes the latest order of its size that is not after it, and hands on the one that it held. */
    private void offer(LogLine line) {
        LocalDate offered = line.day();
        for (int i = 0; i < returns.size() && offered != null; i++) {
            Return each = returns.get(i);
            LocalDate held = each.order;
            if (each.units == line.quantity()
                    && !offered.isAfter(each.day)
                    && (held == null || offered.isAfter(held))) {
                each.order = offered;
                offered = held;
            }
        }
    }

    /** The item, with its cleaned series; {@code covered} is the share of each period that the log covers. */
    TableItem close(
            ItemFields fields,
            int[] itemColumns,
            Timeline timeline,
            Grain source,
            double[] covered,
            Cleaning cleaning) {
        for (Return each : returns) {
            if (each.order != null) {
                quantities[timeline.index(each.order)] -= each.units;
                quantities[timeline.index(each.day)] += each.units;
                cleaning.countCancelled();
                cleaning.countReturned(-each.units);
            }
        }
        double[] exposures = unseen == null && daysOut == null ? covered : exposures(timeline, source, covered.clone());
        for (int period = 0; period < quantities.length; period++) {
            quantities[period] =
                    Cleaning.rounded(exposures[period] > 0 ? quantities[period] : Math.min(0, quantities[period]));
        }
        cleaning.netReturns(quantities);
        TableItem item = fields.read(id, code, row, attributes, column -> {
            int at = Arrays.binarySearch(itemColumns, column);
            Cell cell = at < 0 ? null : cells[at];
            return cell != null ? cell : new Cell("", false, row, column);
        });
        return item.with(new DemandSeries(quantities, exposures));
    }

    private double[] exposures(Timeline timeline, Grain source, double[] exposures) {
        Map<Integer, Double> lost = new TreeMap<>(daysOut == null ? Map.of() : daysOut);
        if (unseen != null) {
            unseen.stream().forEach(day -> lost.put(day, Double.POSITIVE_INFINITY));
        }
        lost.forEach((day, days) -> {
            LocalDate start = timeline.first().plusDays(day);
            int period = timeline.index(start);
            double length = (double) ChronoUnit.DAYS.between(start, source.plus(start, 1));
            exposures[period] = Cleaning.less(
                    exposures[period], timeline.share(period, start, source.end(start)) * Math.min(1, days / length));
        });
        return exposures;
    }
}
