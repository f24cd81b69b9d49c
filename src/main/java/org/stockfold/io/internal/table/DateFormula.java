package org.stockfold.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A duration as Business Central writes it, such as {@code 2W}, {@code 1M} or {@code <1M+10D>}. */
final class DateFormula {
    private static final String TERM = "(\\d{1,5}) ?(WD|[DTWSMQYAJ])";
    private static final Pattern WHOLE = Pattern.compile("<?[+P]?" + TERM + "(?: ?\\+? ?" + TERM + "){0,5}>?");
    private static final Pattern TERMS = Pattern.compile(TERM);

    private DateFormula() {}

    /** Null if the text is no formula; throws {@link BadCell}. */
    static Numbers.@Nullable Amount parse(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        if (!WHOLE.matcher(upper).matches()) {
            return null;
        }
        List<MatchResult> terms = TERMS.matcher(upper).results().toList();
        Span first = span(terms.get(0).group(2));
        Span unit = terms.size() == 1 ? first : Span.DAY;
        double count = terms.stream()
                .mapToDouble(term ->
                        Integer.parseInt(term.group(1)) * (span(term.group(2)).days() / unit.days()))
                .sum();
        return new Numbers.Amount(count, unit, false, false);
    }

    /** T is a German day, S a French or Spanish week, and A their year. */
    private static Span span(String letter) {
        return switch (letter) {
            case "D", "T" -> Span.DAY;
            case "WD" -> Span.WORKING_DAY;
            case "W", "S" -> Span.WEEK;
            case "M" -> Span.MONTH;
            case "Q" -> Span.QUARTER;
            case "Y", "A" -> Span.YEAR;
            default ->
                throw BadCell.ofColumn("has the unit J, which is a day in French and a year in German. Write D or Y.");
        };
    }
}
