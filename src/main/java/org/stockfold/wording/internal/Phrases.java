package org.stockfold.wording.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** Figures as a planner reads them. */
public final class Phrases {
    private static final int NAMED = 3;

    private Phrases() {}

    /** {@code item "A"}, or {@code 12 items ("A", "B", "C", ...)}. */
    public static String items(List<String> ids) {
        String named = ids.stream().limit(NAMED).map(Words::quoted).collect(Collectors.joining(", "));
        return ids.size() == 1
                ? "item " + named
                : Words.count(ids.size(), "item") + " (" + named + (ids.size() > NAMED ? ", ...)" : ")");
    }

    /** The text with a capital first letter. */
    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Money or units, to four significant digits or every whole digit. */
    public static String amount(double value) {
        return Words.number(value, 4);
    }

    /** "1,250 a year". */
    public static String perTime(double amount, TimeUnit unit) {
        return amount(amount) + " a " + Words.key(unit);
    }

    /** A share as a percentage, with digits enough that one just below 1 does not read as 100%. */
    public static String share(double share) {
        double rest = 1 - share;
        int digits = rest > 1e-10 && rest < 0.01 ? (int) Math.ceil(-Math.log10(rest)) + 1 : 0;
        return Words.number(100 * share, Math.max(digits, share < 0.1 ? 3 : 4)) + "%";
    }
}
