package org.stockfold.io.internal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;

/**
 * Reads durations, rates and shares that are written as text. Each method throws {@link InvalidInputException} with a
 * message that starts with {@code name}: a field or an option.
 */
public final class Units {
    private static final String NUMBER = "([-+]?(?:\\d{1,400}(?:\\.\\d{0,400})?|\\.\\d{1,400})(?:[eE][-+]?\\d{1,3})?)";
    private static final Pattern BARE = Pattern.compile(NUMBER + "\\h*+(%?)");
    private static final Pattern DURATION = Pattern.compile(NUMBER + "\\h*+([a-zA-Z]+)");
    private static final Pattern RATE =
            Pattern.compile(NUMBER + "\\h*+(%?)\\h*+(?:/|per\\h|an?\\h)\\h*+" + NUMBER + "?\\h*+([a-zA-Z]+)");
    private static final List<String> NAMES =
            List.of("minutes", "hours", "days", "weeks", "months", "quarters", "years");

    private Units() {}

    /** "14 days" in {@code unit}. A number without a unit is refused, unless it is 0. */
    public static double duration(String name, String text, TimeUnit unit) {
        Matcher parts = DURATION.matcher(text.strip());
        if (parts.matches()) {
            return span(name, text, number(name, text, parts.group(1), false), parts.group(2), unit);
        }
        return bareZero(name, text, " days", "a duration such as \"14 days\"");
    }

    /** "487.3/year" or "25%/year" per {@code unit}. A number without a period is refused, unless it is 0. */
    public static double rate(String name, String text, TimeUnit unit) {
        Matcher parts = RATE.matcher(text.strip());
        if (!parts.matches()) {
            return bareZero(name, text, "/year", "a rate such as \"25%/year\" or \"1.5/week\"");
        }
        double periods = parts.group(3) == null ? 1 : number(name, text, parts.group(3), false);
        if (periods == 0) {
            throw refusal(name, text, ". Give a period above 0.");
        }
        return number(name, text, parts.group(1), !parts.group(2).isEmpty())
                / span(name, text, periods, parts.group(4), unit);
    }

    /** "95%" or "0.95", from 0 to 1. */
    public static double share(String name, String text) {
        Matcher parts = BARE.matcher(text.strip());
        double share = parts.matches()
                ? new BigDecimal(parts.group(1))
                        .movePointLeft(2 * parts.group(2).length())
                        .doubleValue()
                : -1;
        if (share < 0 || share > 1) {
            throw refusal(name, text, ". Give a share from 0 to 1, or a percentage such as \"95%\".");
        }
        return share;
    }

    /** A plain number of 0 or more. */
    public static double amount(String name, String text) {
        Matcher parts = BARE.matcher(text.strip());
        if (!parts.matches() || !parts.group(2).isEmpty()) {
            throw refusal(name, text, ". Give a plain number such as 1250.5, with no unit or thousands mark.");
        }
        return number(name, text, parts.group(1), false);
    }

    private static double bareZero(String name, String text, String example, String wanted) {
        Matcher parts = BARE.matcher(text.strip());
        if (!parts.matches() || (example.startsWith(" ") && !parts.group(2).isEmpty())) {
            throw refusal(name, text, ". Give " + wanted + ".");
        }
        if (number(name, text, parts.group(1), false) != 0) {
            throw refusal(
                    name, text, ", which has no unit of time. Add one, as in \"" + text.strip() + example + "\".");
        }
        return 0;
    }

    private static double number(String name, String text, String digits, boolean percent) {
        double number = percent ? new BigDecimal(digits).movePointLeft(2).doubleValue() : Double.parseDouble(digits);
        if (number < 0 || number > 1e30) {
            throw refusal(name, text, ". Give a number from 0 to 1e30.");
        }
        return number + 0.0;
    }

    private static double span(String name, String text, double count, String word, TimeUnit unit) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "min", "minute", "minutes" -> unit.convert(count / (24 * 60), TimeUnit.DAY);
            case "h", "hour", "hours" -> unit.convert(count / 24, TimeUnit.DAY);
            case "d", "day", "days" -> unit.convert(count, TimeUnit.DAY);
            case "w", "wk", "week", "weeks" -> unit.convert(count, TimeUnit.WEEK);
            case "mo", "month", "months" -> unit.convert(count, TimeUnit.MONTH);
            case "quarter", "quarters" -> unit.convert(3 * count, TimeUnit.MONTH);
            case "y", "yr", "year", "years" -> unit.convert(count, TimeUnit.YEAR);
            default -> throw refusal(name, text, ", whose unit is not known. " + Spelling.suggest(word, NAMES));
        };
    }

    private static InvalidInputException refusal(String name, String text, String rest) {
        return new InvalidInputException(name + " is " + JsonValue.quoted(text) + rest);
    }
}
