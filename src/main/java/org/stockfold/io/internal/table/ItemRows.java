package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stockfold.support.internal.Words;

/** Reads a table that has one row for each item, with or without columns of history. */
final class ItemRows {
    private ItemRows() {}

    static TableItems read(Table table, ItemIds ids, Cleaning cleaning) {
        Numbers numbers = new Numbers(table);
        ItemFields fields = new ItemFields(table, numbers);
        WideHistory history = table.layout().hasHistory() ? new WideHistory(table, numbers, cleaning) : null;
        boolean ignoreCase =
                table.options().choice(TableOption.ID_CASE, "ignore", "keep").equals("ignore");
        List<TableItem> items = new ArrayList<>();
        Map<String, Integer> rowOf = new HashMap<>();
        table.read(row -> {
            if (!ids.accepts(row)) {
                return;
            }
            String id = ids.id(row);
            Integer earlier = rowOf.putIfAbsent(ignoreCase ? ItemIds.fold(id) : id, row.number());
            if (earlier != null) {
                table.findings()
                        .fault(table.place(row.number()) + ", item " + Words.quoted(id) + ": row " + earlier
                                + " has the same id. Merge the two rows, or name the columns that tell them apart with --id-columns."
                                + (history == null
                                        ? " If the rows are transactions, give --column date=HEADER and --column quantity=HEADER."
                                        : ""));
                return;
            }
            TableLimits.checkSize(table.name(), items.size() + 1, 1);
            items.add(fields.read(id, ids.code(row), row.number(), ids.attributes(row), row::cell));
            if (history != null) {
                history.add(id, row);
            }
        });
        fields.describe();
        return new TableItems(table.name(), items, ids, history == null ? null : history.finish(items));
    }
}
