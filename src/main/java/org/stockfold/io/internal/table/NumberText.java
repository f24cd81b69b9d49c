package org.stockfold.io.internal.table;

import java.text.Normalizer;
import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A number as people type it, taken apart.
 *
 * @param digits digits with their decimal and thousands marks
 * @param exponent such as {@code E+03}, or empty
 * @param currency its sign or code, or empty
 * @param unit whatever else follows the number
 */
record NumberText(boolean negative, String digits, String exponent, String currency, String unit) {
    private static final int LONGEST = 80;
    private static final String SIGN = "[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|kr\\.?|z\u0142|K\u010D|Fr\\.|Rs\\.?";
    private static final Pattern FORM = Pattern.compile("([-+]?) ?(" + SIGN + ")? ?([-+]?)"
            + "([0-9](?:[0-9.,']| (?=[0-9]{3}))*+|[.,][0-9]++)([eE][-+]?[0-9]{1,3})?(-?) ?"
            + "(?:(" + SIGN + ")(?!\\p{L}))? ?([^0-9]*)");
    private static final Pattern WITH_POINT = grouped(",", "\\.");
    private static final Pattern WITH_COMMA = grouped("\\.", ",");
    private static final Set<String> CURRENCIES = Stream.concat(
                    Stream.of("euro", "euros", "dollar", "dollars"),
                    Stream.of("EUR USD GBP CHF JPY CNY KRW INR CAD AUD NZD SEK NOK DKK PLN CZK HUF BRL MXN ZAR SGD HKD"
                            .toLowerCase(Locale.ROOT)
                            .split(" ")))
            .collect(Collectors.toUnmodifiableSet());

    private static Pattern grouped(String thousands, String decimal) {
        // Groups of two before the last are Indian: 1,23,456.
        return Pattern.compile("(?:[0-9]*|[1-9][0-9]{0,2}(?:[ '" + thousands + "][0-9]{3})+|[1-9][0-9]?(?:" + thousands
                + "[0-9]{2})+" + thousands + "[0-9]{3})(?:" + decimal + "[0-9]*)?");
    }

    static boolean isCurrency(String word) {
        return CURRENCIES.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Null if the text is no number. */
    static @Nullable NumberText of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'');
        boolean brackets = plain.startsWith("(") && plain.endsWith(")");
        Matcher form = FORM.matcher(brackets ? plain.substring(1, plain.length() - 1) : plain);
        if (!form.matches()) {
            return null;
        }
        String signs = (brackets ? "-" : "") + form.group(1) + form.group(3) + form.group(6);
        String before = Objects.requireNonNullElse(form.group(2), "");
        String after = Objects.requireNonNullElse(form.group(7), "");
        String unit = form.group(8);
        if (isNoCurrency(after)) {
            unit = after + " " + unit;
            after = "";
        }
        if (signs.length() > 1 || isNoCurrency(before)) {
            return null;
        }
        return new NumberText(
                signs.equals("-"),
                form.group(4),
                Objects.requireNonNullElse(form.group(5), ""),
                before + after,
                unit.strip());
    }

    private static boolean isNoCurrency(String sign) {
        if (sign.length() != 3 || !sign.chars().allMatch(Character::isUpperCase) || isCurrency(sign)) {
            return false;
        }
        return Currency.getAvailableCurrencies().stream()
                .noneMatch(currency -> currency.getCurrencyCode().equals(sign));
    }

    /** The value if {@code mark} is the decimal mark, or NaN if it cannot be. */
    double value(char mark) {
        if (!(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < digits.length(); i++) {
            char each = digits.charAt(i);
            if (each == mark || Character.isDigit(each)) {
                plain.append(each == mark ? '.' : each);
            }
        }
        double size = Double.parseDouble(plain + exponent);
        return negative ? 0.0 - size : size;
    }

    /** The one decimal mark with which this is a number, or 0 if both or neither fit. */
    char provenMark() {
        boolean point = !Double.isNaN(value('.'));
        if (point == !Double.isNaN(value(','))) {
            return point && !exponent.isEmpty() && digits.length() > 1 && ".,".indexOf(digits.charAt(1)) >= 0
                    ? digits.charAt(1)
                    : 0;
        }
        return point ? '.' : ',';
    }
}
