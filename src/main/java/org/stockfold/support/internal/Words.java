package org.stockfold.support.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers and names as messages show them. */
public final class Words {
    private static final int QUOTED = 40;

    private Words() {}

    /** A text of the user's in quotation marks, cut short if it is long. */
    public static String quoted(String text) {
        return "\"" + (text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text) + "\"";
    }

    /** Thousands marks, and six significant digits or every whole digit. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** Thousands marks, and so many significant digits or every whole digit. */
    public static String number(double value, int digits) {
        double size = Math.abs(value);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "not a number" : "infinite";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        if (size >= 1e18 || (size < 1e-9 && size > 0)) {
            return rounded.stripTrailingZeros().toString();
        }
        return new DecimalFormat("#,##0.##################", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(size >= Math.pow(10, digits) ? new BigDecimal(Math.rint(value)) : rounded);
    }

    /** A share as a percentage. */
    public static String percent(double share) {
        return number(100 * share) + "%";
    }

    /** "1 item", "2 items". */
    public static String count(double count, String noun) {
        String number = number(count, 3);
        return number + " " + noun + (number.equals("1") ? "" : "s");
    }

    /** The innermost message of a library's exception, which names the fault where the outer ones name the step. */
    public static String cause(Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null && cause.getCause().getMessage() != null) {
            cause = cause.getCause();
        }
        return String.valueOf(cause.getMessage());
    }

    /** A constant as files spell it: MIN_MAX is minMax. */
    public static String key(Enum<?> constant) {
        StringBuilder key = new StringBuilder();
        boolean capital = false;
        for (char letter : constant.name().toCharArray()) {
            if (letter != '_') {
                key.append(capital ? letter : Character.toLowerCase(letter));
            }
            capital = letter == '_';
        }
        return key.toString();
    }
}
