package org.stockfold.support.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and names as messages show them. */
public final class Words {
    private static final int QUOTED = 60;

    private static final int NAMED = 3;
    private static final MathContext PLAIN_DIGITS = new MathContext(12);

    private Words() {}

    /** The first few texts in quotation marks: {@code "A", "B", "C", ...}. */
    public static String some(Collection<String> texts) {
        return first(texts, NAMED) + (namesAll(texts) ? "" : ", ...");
    }

    /** Whether {@link #some} leaves none of the texts out. */
    public static boolean namesAll(Collection<String> texts) {
        return texts.size() <= NAMED;
    }

    /** The first few texts in quotation marks, and how many are left: {@code "A", "B", "C" and 9 more}. */
    public static String someAndRest(Collection<String> texts) {
        return someAndRest(texts, NAMED);
    }

    /** The same, with up to {@code most} texts. */
    public static String someAndRest(Collection<String> texts, int most) {
        return first(texts, most) + (texts.size() > most ? " and " + number(texts.size() - most) + " more" : "");
    }

    private static String first(Collection<String> texts, int most) {
        return texts.stream().limit(most).map(Words::quoted).collect(Collectors.joining(", "));
    }

    /** {@code item "A"}, or {@code 12 items ("A", "B", "C", ...)}. */
    public static String items(Collection<String> ids) {
        return ids.size() == 1 ? "item " + some(ids) : countedItems(ids);
    }

    /** {@code 1 item ("A")}, or {@code 12 items ("A", "B", "C", ...)}. */
    public static String countedItems(Collection<String> ids) {
        return count(ids.size(), "item") + " (" + some(ids) + ")";
    }

    /** A finite number for a file: no thousands marks or exponent, and twelve digits, which hide rounding error. */
    public static String plain(double value) {
        return Math.abs(value) < 1e15 && value == Math.rint(value)
                ? Long.toString((long) value)
                : BigDecimal.valueOf(value)
                        .round(PLAIN_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString();
    }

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
