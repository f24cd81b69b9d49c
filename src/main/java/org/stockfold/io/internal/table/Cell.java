package org.stockfold.io.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The text of one cell.
 *
 * @param typed whether a workbook stores it as a number, so that its decimal mark is known to be a point
 * @param row counted from 1
 * @param column counted from 0
 */
record Cell(String text, boolean typed, int row, int column) {
    private static final Set<String> MISSING =
            Set.of("n/a", "na", "n.a.", "null", "none", "?", "unknown", "tbd", "missing");
    private static final Set<String> DASHES = Set.of("-", "--", "\u2013", "\u2014");
    private static final Set<String> OUT_OF_STOCK =
            Set.of("oos", "out of stock", "out-of-stock", "stockout", "stock-out", "stock out", "sold out", "no stock");
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "1.0", "x", "ja", "oui", "si", "s\u00ED", "wahr", "vrai", "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "f", "0", "0.0", "nein", "non", "falsch", "faux", "falso");
    private static final Pattern COLOUR_CODES = Pattern.compile("\\x1B\\[[0-9;]*m");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\u200E\\u200F\\u00AD]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Cc}\\u00A0\\u2007\\u2009\\u202F\\u2028\\u2029]+");

    /** Text without the spaces around it, control characters or decomposed accents. */
    static String tidy(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            if (raw.charAt(i) < ' ' || raw.charAt(i) > '~') {
                String visible = INVISIBLE
                        .matcher(COLOUR_CODES.matcher(raw).replaceAll(""))
                        .replaceAll("");
                return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" "), Normalizer.Form.NFC)
                        .strip();
            }
        }
        return raw.strip();
    }

    String lower() {
        return text.toLowerCase(Locale.ROOT);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Accountants' formats show zero as a dash. */
    boolean isDash() {
        return DASHES.contains(text);
    }

    boolean saysUnknown() {
        return MISSING.contains(lower());
    }

    boolean saysOutOfStock() {
        return OUT_OF_STOCK.contains(lower());
    }

    boolean hasValue() {
        return !isEmpty() && !isDash() && !saysUnknown();
    }

    boolean saysYes() {
        return YES.contains(lower());
    }

    boolean saysNo() {
        return NO.contains(lower());
    }

    boolean flag() {
        if (!YES.contains(lower()) && !NO.contains(lower())) {
            throw BadCell.ofColumn(
                    "is neither yes nor no. Write one of them, or leave the column out with --ignore-columns.");
        }
        return YES.contains(lower());
    }
}
