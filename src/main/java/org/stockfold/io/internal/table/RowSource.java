package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a CSV or of one sheet. They are streamed, and can be streamed again. */
interface RowSource {
    /** The rows among which the headers are sought. */
    int HEAD_ROWS = 60;

    /** The file, and the sheet where a workbook has several. */
    String name();

    /** Passes each row that has any text to {@code visitor}, until that returns false. */
    void scan(Predicate<TableRow> visitor);

    /** Whether commas separate the cells, which programs do only where the decimal mark is a point. */
    boolean commaSeparated();

    /** The first rows that have any text, counted from row {@code from}. */
    default List<TableRow> head(int from) {
        List<TableRow> rows = new ArrayList<>();
        scan(row -> row.number() < from || (rows.add(row) && rows.size() < HEAD_ROWS));
        return rows;
    }
}
