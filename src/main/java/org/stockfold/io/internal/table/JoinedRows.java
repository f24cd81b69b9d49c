package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** Several files of one history as one table. Columns are matched by their headers, and rows are numbered on. */
final class JoinedRows implements RowSource {
    private final List<Table> parts;
    private final List<String> headers = new ArrayList<>();
    private final List<int[]> targets = new ArrayList<>();

    /** The rows before each part. A part's is known once a scan has reached it. */
    private final int[] offsets;

    private JoinedRows(List<Table> parts) {
        this.parts = parts;
        offsets = new int[parts.size()];
        Arrays.fill(offsets, Integer.MAX_VALUE);
        Map<String, Integer> columns = new HashMap<>();
        for (Table part : parts) {
            Layout layout = part.layout();
            Map<String, Integer> uses = new HashMap<>();
            int[] target = new int[Math.max(layout.rows().width(), layout.index(Field.ID) + 1)];
            for (int column = 0; column < target.length; column++) {
                String header = column == layout.rows().width()
                        ? "SKU"
                        : layout.periodHeaders()
                                .getOrDefault(column, layout.rows().fullText(column));
                String name = column == layout.index(Field.ID)
                        ? "=id"
                        : Header.of(header).whole();
                target[column] = columns.computeIfAbsent(name + " " + uses.merge(name, 1, Integer::sum), key -> {
                    headers.add(header);
                    return headers.size() - 1;
                });
            }
            targets.add(target);
        }
    }

    /** Throws {@link InvalidInputException} if the files are not laid out alike. */
    static Table join(List<Table> parts) {
        Table first = parts.get(0);
        for (Table part : parts) {
            part.requireId();
            if (!outline(part).equals(outline(first))) {
                throw new InvalidInputException(first.name() + " has " + outline(first) + ", but " + part.name()
                        + " has " + outline(part) + ". Export every file of the history alike.");
            }
            // The joined table sees only the rows of data, so each part reports its other rows now.
            part.readRows(row -> {});
            if (!part.layout().isLog() && !PeriodColumns.of(part).dated()) {
                throw new InvalidInputException(
                        part.name()
                                + ": periods without a year cannot be joined to another file's. Give them headers such as 2024-01.");
            }
        }
        // Each part has applied these already.
        TableOptions options =
                first.options().without(Set.of(TableOption.HEADER_ROW, TableOption.SHEET, TableOption.HISTORY_SHEET));
        return new Table(new JoinedRows(parts), options.with(TableOption.HEADER_ROW, "1"), false, first.findings());
    }

    private static String outline(Table table) {
        Layout layout = table.layout();
        return !layout.isLog()
                ? "a column for each period"
                : "lines with "
                        + Words.someAndRest(
                                Stream.concat(
                                                Stream.of(Field.DATE, Field.QUANTITY, Field.QUANTITY_IN)
                                                        .filter(layout::has)
                                                        .map(layout::index),
                                                layout.labels(Field.LINE_TYPE).stream())
                                        .map(column -> Header.spaced(layout.header(column)))
                                        .toList(),
                                12);
    }

    @Override
    public String name() {
        return parts.size() == 2
                ? parts.get(0).name() + " and " + parts.get(1).name()
                : parts.get(0).name() + " and " + (parts.size() - 1) + " more files";
    }

    @Override
    public void scan(Predicate<TableRow> visitor) {
        boolean[] going = {visitor.test(new TableRow(1, headers, null))};
        int[] last = {1};
        for (int i = 0; i < parts.size() && going[0]; i++) {
            int offset = last[0];
            int[] target = targets.get(i);
            offsets[i] = offset;
            parts.get(i).survey(row -> {
                last[0] = offset + row.number();
                TableLimits.check(
                        parts.get(0).name(),
                        last[0],
                        TableLimits.ROWS,
                        "rows with the other files",
                        "Sum the lines by item and day.");
                going[0] = visitor.test(moved(row, last[0], target));
                return going[0];
            });
        }
    }

    private TableRow moved(TableRow row, int number, int[] target) {
        String[] texts = new String[headers.size()];
        Arrays.fill(texts, "");
        BitSet typed = new BitSet();
        for (int column = 0; column < target.length; column++) {
            texts[target[column]] = row.text(column);
            typed.set(target[column], row.typed() != null && row.typed().get(column));
        }
        return new TableRow(number, Arrays.asList(texts), typed);
    }

    @Override
    public boolean commaSeparated() {
        return parts.stream().allMatch(part -> part.source().commaSeparated());
    }

    @Override
    public int part(int row) {
        int part = 0;
        while (part + 1 < offsets.length && offsets[part + 1] < row) {
            part++;
        }
        return part;
    }

    @Override
    public String place(int row) {
        return parts.get(part(row)).place(row - offsets[part(row)]);
    }
}
