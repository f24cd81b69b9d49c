package org.stockfold.wording.internal;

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

    /** A share as a percentage, with digits enough that one just below 1 does not read as 100%. */
    public static String share(double share) {
        double rest = 1 - share;
        int digits = rest > 1e-10 && rest < 0.01 ? (int) Math.ceil(-Math.log10(rest)) + 1 : 0;
        return Words.number(100 * share, Math.max(digits, share < 0.1 ? 3 : 4)) + "%";
    }
}
