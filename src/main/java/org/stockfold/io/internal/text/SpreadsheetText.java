package org.stockfold.io.internal.text;

import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/** Keeps a user's text from running as a formula when a spreadsheet opens a CSV. */
public final class SpreadsheetText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private SpreadsheetText() {}

    /** Puts an apostrophe before text that a spreadsheet would run. For text only, never for numbers. */
    public static String protect(String text) {
        return needsApostrophe(text) ? "'" + text : text;
    }

    /** The cell of a CSV for a double, for a text, which is protected, or for null. */
    public static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Words.plain(number);
        }
        return value == null ? "" : protect(value.toString());
    }

    /** The inverse of {@link #protect}. */
    public static String restore(String cell) {
        return cell.startsWith("'") && needsApostrophe(cell) ? cell.substring(1) : cell;
    }

    // Looking past apostrophes keeps the mapping one to one: '=x is written ''=x.
    private static boolean needsApostrophe(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
