package org.stockfold.wording.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.CostPart;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** Figures as a planner reads them. */
public final class Phrases {

    private Phrases() {}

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

    /** "1,250" or "243.7 million", for a headline. */
    public static String brief(double amount) {
        if (amount < 1e7) {
            return amount(amount);
        }
        return amount < 1e9 ? amount(amount / 1e6) + " million" : amount(amount / 1e9) + " billion";
    }

    /** "243.7 million a year". */
    public static String brief(double amount, TimeUnit unit) {
        return brief(amount) + " a " + Words.key(unit);
    }

    /** "Cost a year", for an axis or a column. */
    public static String costLabel(TimeUnit unit) {
        return "Cost a " + Words.key(unit);
    }

    /** "Holding". */
    public static String label(CostPart part) {
        return capital(Words.key(part));
    }

    /** The same as {@link #share}, with a dash for one that was not measured. */
    public static String shareOrDash(@Nullable Double share) {
        return share == null ? "-" : share(share);
    }

    /** A share as a percentage, with digits enough that one just below 1 does not read as 100%. */
    public static String share(double share) {
        double rest = 1 - share;
        int digits = rest > 1e-10 && rest < 0.01 ? (int) Math.ceil(-Math.log10(rest)) + 1 : 0;
        return Words.number(100 * share, Math.max(digits, share < 0.1 ? 3 : 4)) + "%";
    }
}
