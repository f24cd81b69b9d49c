package org.stockfold.io.internal.table;

/** A cell that cannot be read. The message follows the cell's text, and ends with the fix. */
final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean wholeColumn;

    private BadCell(String message, boolean wholeColumn) {
        super(message, null, false, false);
        this.wholeColumn = wholeColumn;
    }

    static BadCell of(String message) {
        return new BadCell(message, false);
    }

    /** A fault that one change puts right for the whole column. */
    static BadCell ofColumn(String message) {
        return new BadCell(message, true);
    }

    boolean wholeColumn() {
        return wholeColumn;
    }
}
