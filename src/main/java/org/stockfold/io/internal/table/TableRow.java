package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One row of a file, with tidied texts.
 *
 * @param number counted from 1, as a spreadsheet or an editor shows it
 * @param typed the columns that a workbook stores as numbers; null for a row of a CSV
 */
record TableRow(int number, List<String> texts, @Nullable BitSet typed) {
    /** Empty for a column that the row does not reach, and for the column -1 of a field that the table lacks. */
    String text(int column) {
        return column >= 0 && column < texts.size() ? texts.get(column) : "";
    }

    Cell cell(int column) {
        return new Cell(text(column), typed != null && column >= 0 && typed.get(column), number, column);
    }

    /** The same row, with its empty cells among these columns taken from {@code other}. */
    TableRow filledFrom(TableRow other, List<Integer> columns) {
        TableRow row = this;
        for (int column : columns) {
            row = text(column).isEmpty() && !other.text(column).isEmpty() ? row.with(column, other.text(column)) : row;
        }
        return row;
    }

    TableRow with(int column, String text) {
        List<String> all = new ArrayList<>(texts);
        all.addAll(Collections.nCopies(Math.max(0, column + 1 - all.size()), ""));
        all.set(column, text);
        return new TableRow(number, all, typed);
    }

    /** The number of columns up to the last that has text. */
    int width() {
        int width = texts.size();
        while (width > 0 && texts.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
