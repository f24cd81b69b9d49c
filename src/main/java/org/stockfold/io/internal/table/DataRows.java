package org.stockfold.io.internal.table;

import java.util.List;
import java.util.function.Predicate;
import org.stockfold.support.internal.Words;

/** The rows below a table's headers, which the readers of numbers and dates search for what one cell leaves open. */
interface DataRows {
    RowSource source();

    TableOptions options();

    Findings findings();

    List<Integer> numberColumns();

    /** Passes rows of data to {@code visitor} until it returns false, and reports nothing. */
    void survey(Predicate<TableRow> visitor);

    default String name() {
        return source().name();
    }

    default String place(int row) {
        return source().place(row);
    }

    /** Records a cell that cannot be read; {@code what} names its field. */
    default void fault(String id, String what, Cell cell, BadCell fault) {
        String message = place(cell.row()) + (id.isEmpty() ? "" : ", item " + Words.quoted(id)) + ": " + what + " "
                + Words.quoted(cell.text()) + " " + fault.getMessage();
        if (fault.wholeColumn()) {
            findings().fault(name() + fault.getMessage(), cell.row(), message);
        } else {
            badRow(cell.row(), message);
        }
    }

    /** Records a fault that concerns one row alone. */
    default void badRow(int row, String message) {
        findings().fault(message);
    }
}
