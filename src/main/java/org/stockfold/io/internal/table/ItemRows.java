package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/** Reads a table that has one row for each item, with or without columns of history. */
final class ItemRows {
    /** With more repeated ids than this, the rows are not one for each item. */
    private static final int FEW_REPEATS = 3;

    private final Table table;
    private final ItemIds ids;
    private final ItemFields fields;
    private final @Nullable WideHistory history;
    private final boolean ignoreCase;
    private final List<TableItem> items = new ArrayList<>();
    private final Map<String, Seen> seen = new HashMap<>();
    private final List<String> repeats = new ArrayList<>();
    private final Set<String> subtotals = new TreeSet<>();
    private final Set<String> codes = new HashSet<>();
    private int repeatedRows;
    private int totals;

    /** Where an item was last seen, and its place among the items. */
    private record Seen(int row, int index) {}

    ItemRows(Table table, boolean byPlace, Cleaning cleaning) {
        this.table = table;
        ids = new ItemIds(table, byPlace, row -> true);
        Numbers numbers = new Numbers(table);
        fields = new ItemFields(table, numbers);
        history = table.layout().hasHistory() ? new WideHistory(table, numbers, cleaning) : null;
        ignoreCase =
                table.options().choice(TableOption.ID_CASE, "ignore", "keep").equals("ignore");
        if (table.options().choice(TableOption.DUPLICATES, "keep", "drop").equals("drop")) {
            table.dropRepeatedRows();
        }
    }

    TableItems read() {
        table.read(this::add);
        fields.describe();
        describe();
        if (items.isEmpty()) {
            table.findings().throwFaults();
        }
        return new TableItems(table.name(), items, ids, history == null ? null : history.finish(items));
    }

    private void add(TableRow row) {
        String group = Totals.group(ids.code(row));
        if (codes.contains(group)
                && row.text(table.layout().index(Field.DESCRIPTION)).isEmpty()) {
            totals++;
            return;
        }
        if (!ids.accepts(row)) {
            return;
        }
        String id = ids.id(row);
        String key = ignoreCase ? ItemIds.fold(id) : id;
        Seen earlier = seen.get(key);
        if (earlier != null
                && table.source().part(earlier.row()) == table.source().part(row.number())) {
            if (repeatedRows++ < FEW_REPEATS) {
                repeats.add(table.place(row.number()) + ", item " + Words.quoted(id) + ": "
                        + table.place(earlier.row()).replace(table.name() + ", ", "") + " has the same id.");
            }
            return;
        }
        TableLimits.checkSize(table.name(), items.size() + 1, 1);
        TableItem item = fields.read(id, ids.code(row), row.number(), ids.attributes(row), row::cell);
        double[] values = history == null ? new double[0] : history.values(id, row);
        if (table.isBad(row)) {
            return;
        }
        int index = earlier == null ? items.size() : earlier.index();
        seen.put(key, new Seen(row.number(), index));
        codes.add(item.code());
        if (!group.isEmpty() && !item.fields().has("unitCost") && !item.fields().has("description")) {
            subtotals.add(id);
        }
        if (earlier == null) {
            items.add(item);
        } else {
            // Of several files, the later has the newer fields.
            items.get(index).fields().setAll(item.fields());
        }
        if (history != null) {
            history.put(index, values);
        }
    }

    /** The options for what a log needs and no header names. */
    private String unknownOfLog() {
        List<String> options = Stream.of(Field.DATE, Field.QUANTITY)
                .filter(field -> table.layout().allHeaders().stream()
                        .noneMatch(header -> KnownHeaders.candidates(header).containsKey(field)))
                .map(field -> "--column " + field.key() + "=HEADER")
                .toList();
        return options.isEmpty() ? "the file with --history" : String.join(" and ", options);
    }

    private void describe() {
        Findings findings = table.findings();
        String fix = " Merge the two rows, or name the columns that tell them apart with --id-columns.";
        String log = " If the rows are transactions, give " + unknownOfLog() + ".";
        if (repeatedRows <= FEW_REPEATS) {
            repeats.forEach(repeat -> findings.fault(repeat + fix + (history == null ? log : "")));
        } else {
            findings.fault(repeats.get(0) + " In all, " + Words.count(repeatedRows, "row") + " repeat an id."
                    + (history == null ? log + " Otherwise name" : " Name")
                    + " the columns that tell the rows apart with --id-columns. The columns are "
                    + Words.someAndRest(table.layout().otherThanPeriods(), 40) + ".");
        }
        findings.count(table.name() + ": an item's subtotal is no item, and was left out", totals, "row");
        if (!subtotals.isEmpty()) {
            findings.warn(table.name() + " has ids that look like subtotals: " + Words.someAndRest(subtotals)
                    + ". If they are, leave them out with --exclude.");
        }
    }
}
