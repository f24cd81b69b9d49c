package org.stockfold.io.internal.table;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockfold.support.internal.Words;

/** Warns where a log without types or signs seems to list receipts among its sales. It reads the first rows. */
final class HiddenReceipts {
    private static final int LEAST_LINES = 3;

    /** A column that moves by the quantity on this share of the lines is a running balance. */
    private static final double BALANCED = 0.8;

    /** Receipts are rarer than sales, and so many times as large. */
    private static final double LARGER = 4;

    private static final int MOST_CODES = 8;
    private static final int LONGEST_CODE = 4;

    /** The marks for in and out, and for debit and credit, in several languages. */
    private static final Set<Set<String>> DIRECTIONS = Set.of(
            Set.of("+", "-"),
            Set.of("I", "O"),
            Set.of("R", "I"),
            Set.of("E", "A"),
            Set.of("E", "S"),
            Set.of("Z", "A"),
            Set.of("S", "H"),
            Set.of("D", "C"));

    private final Table table;
    private final List<TableRow> rows;
    private final double[] quantities;
    private final int id;

    HiddenReceipts(Table table, List<TableRow> rows, ToDoubleFunction<TableRow> quantity) {
        this.table = table;
        this.rows = rows;
        quantities = rows.stream().mapToDouble(quantity).toArray();
        id = table.layout().index(Field.ID);
    }

    void warn() {
        Layout layout = table.layout();
        for (int column = 0; column < layout.rows().width(); column++) {
            if (!layout.isFree(column)) {
                continue;
            }
            String header = layout.header(column);
            String code = receiptCode(column);
            if (!code.isEmpty()) {
                table.findings()
                        .warn(table.name() + ": every line counts as demand, but those whose " + Words.quoted(header)
                                + " is "
                                + Words.quoted(code) + " look like receipts. If they are, give --drop "
                                + Words.quoted(header + "=" + code)
                                + "; if not, --ignore-columns " + Words.quoted(header) + ".");
            } else if (isBalance(column)) {
                table.findings()
                        .warn(table.name() + ": every line counts as demand, but " + Words.quoted(header)
                                + " rises by some quantities and falls by others, so receipts seem to be among them. Leave those out"
                                + " with --drop HEADER=VALUE, or export a type, or columns In and Out.");
            }
        }
    }

    /** The code whose lines are the largest for their items, if it looks like a receipt's; otherwise empty. */
    private String receiptCode(int column) {
        Map<String, DoubleSummaryStatistics> byItem = new HashMap<>();
        IntStream.range(0, rows.size())
                .forEach(i -> byItem.computeIfAbsent(rows.get(i).text(id), key -> new DoubleSummaryStatistics())
                        .accept(Math.abs(quantities[i])));
        Map<String, DoubleSummaryStatistics> byCode = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String code = rows.get(i).text(column);
            if (code.length() > LONGEST_CODE || byCode.size() > MOST_CODES) {
                return "";
            }
            if (quantities[i] > 0) {
                double usual =
                        Objects.requireNonNull(byItem.get(rows.get(i).text(id))).getAverage();
                byCode.computeIfAbsent(code.toUpperCase(Locale.ROOT), key -> new DoubleSummaryStatistics())
                        .accept(quantities[i] / usual);
            }
        }
        Map.Entry<String, DoubleSummaryStatistics> largest = byCode.entrySet().stream()
                .max(Comparator.comparingDouble(each -> each.getValue().getAverage()))
                .orElse(null);
        if (largest == null || byCode.size() < 2) {
            return "";
        }
        DoubleSummaryStatistics rest = new DoubleSummaryStatistics();
        byCode.values().stream()
                .filter(each -> !each.equals(largest.getValue()))
                .forEach(rest::combine);
        boolean large = largest.getValue().getCount() >= LEAST_LINES
                && largest.getValue().getAverage() >= LARGER * rest.getAverage();
        return large || DIRECTIONS.contains(byCode.keySet()) ? largest.getKey() : "";
    }

    private boolean isBalance(int column) {
        Map<String, double[]> previous = new HashMap<>();
        int pairs = 0;
        int rises = 0;
        int falls = 0;
        for (int i = 0; i < rows.size(); i++) {
            NumberText text = NumberText.of(rows.get(i).text(column));
            if (text == null || quantities[i] <= 0) {
                continue;
            }
            double balance = text.value(text.provenMark() == ',' ? ',' : '.');
            double[] before = previous.put(rows.get(i).text(id), new double[] {balance, quantities[i]});
            if (before != null) {
                // The newest line may come first, and then the step is the quantity of the line above.
                double step = Cleaning.rounded(balance - before[0]);
                boolean fits = Math.abs(step) == quantities[i] || Math.abs(step) == before[1];
                pairs++;
                rises += fits && step > 0 ? 1 : 0;
                falls += fits && step < 0 ? 1 : 0;
            }
        }
        return Math.min(rises, falls) > 0 && pairs >= 2 * LEAST_LINES && rises + falls >= BALANCED * pairs;
    }
}
