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

    /** A row as messages name it. */
    default String place(int row) {
        return name() + ", row " + row;
    }

    /** Which of several files a row is from, counted from 0. */
    default int part(int row) {
        return 0;
    }

    /** How many rows with any text a whole scan found hidden. */
    default int hiddenRows() {
        return 0;
    }

    /** The first rows that have any text, counted from row {@code from}. */
    default List<TableRow> head(int from) {
        List<TableRow> rows = new ArrayList<>();
        scan(row -> row.number() < from || (rows.add(row) && rows.size() < HEAD_ROWS));
        return rows;
    }
}
