package org.stockfold.io.internal.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the totals and subtotals of a report from its data. */
final class Totals {
    private static final String WORD =
            "(?:(?:grand|sub|sous)[- ]?)?(?:totals?|sum|summe|zwischensumme|gesamt|gesamtsumme|(?:gesamt)?ergebnis|totaal|total g[e\u00E9]n[e\u00E9]ral)";
    private static final Pattern ALONE = Pattern.compile("(?i)" + WORD + "( ?:| \\(\\d+\\))?");
    private static final Pattern OF_GROUP =
            Pattern.compile("(?i)" + WORD + "(?: for| of| -|:)? (.+)|(.+) " + WORD + ":?");
    private static final int LONGEST_ALONE = 20;

    private Totals() {}

    static boolean isTotal(TableRow row, Layout layout) {
        String id = row.text(layout.index(Field.ID));
        String date = row.text(layout.index(Field.DATE));
        if (layout.isLog()) {
            if (standsAlone(row.text(0)) && layout.index(Field.ID) != 0) {
                return true;
            }
            boolean undated =
                    layout.has(Field.DATE) && (date.isEmpty() || (!Character.isDigit(date.charAt(0)) && labels(date)));
            // SAP marks the levels of its subtotals with stars.
            if (undated
                    && (labels(date)
                            || namesFigures(id)
                            || id.matches("\\*+")
                            || row.text(0).matches("\\*+"))) {
                return true;
            }
            return id.isEmpty()
                    ? (undated || !layout.has(Field.DATE))
                            && row.texts().stream().anyMatch(Totals::labels)
                    : isBare(row, layout);
        }
        return id.isEmpty() ? row.texts().stream().anyMatch(Totals::labels) : isBare(row, layout);
    }

    private static boolean namesFigures(String id) {
        return standsAlone(id) || id.matches("(?i)total (for|-) .+");
    }

    // An item may be called TOTAL. Unlike a sum, it has a description or a date.
    private static boolean isBare(TableRow row, Layout layout) {
        return namesFigures(row.text(layout.index(Field.ID)))
                && row.text(layout.index(Field.DESCRIPTION)).isEmpty()
                && row.text(layout.index(Field.DATE)).isEmpty();
    }

    static boolean standsAlone(String text) {
        return text.length() <= LONGEST_ALONE
                && !text.isEmpty()
                && "tTsSgGzZeE".indexOf(text.charAt(0)) >= 0
                && ALONE.matcher(text).matches();
    }

    private static boolean labels(String text) {
        return standsAlone(text) || !group(text).isEmpty();
    }

    /** The "Glue" of "Glue Total" or "Total for Glue"; empty for any other text. */
    static String group(String text) {
        Matcher label = OF_GROUP.matcher(text);
        return text.indexOf(' ') > 0 && label.matches()
                ? Objects.requireNonNullElse(label.group(1), label.group(2))
                : "";
    }
}
