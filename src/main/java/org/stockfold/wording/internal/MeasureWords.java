package org.stockfold.wording.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** What a named limit measures, and the unit of its amounts. */
public final class MeasureWords {
    private static final int MOST_VALUES = 4;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]{1,20})[)\\]]$");

    private MeasureWords() {}

    /** "mean stock times litres, where class is not bulk, for each site". */
    public static String scope(NamedLimit limit) {
        List<String> conditions = new ArrayList<>();
        limit.where().forEach((attribute, values) -> conditions.add(attribute + " is " + either(values)));
        limit.whereNot().forEach((attribute, values) -> conditions.add(attribute + " is not " + either(values)));
        String weight = limit.measure() == NamedLimit.Measure.FILL_RATE ? " weighted by " : " times ";
        return measure(limit.measure())
                + (limit.times() == null ? "" : weight + limit.times())
                + (conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions))
                + (limit.per() == null ? "" : ", for each " + limit.per());
    }

    private static String either(List<String> values) {
        return values.size() <= MOST_VALUES
                ? String.join(" or ", values)
                : "one of " + Words.count(values.size(), "value");
    }

    /** "mean stock". */
    public static String measure(NamedLimit.Measure measure) {
        return switch (measure) {
            case STOCK -> "mean stock";
            case TOP_STOCK -> "highest stock level";
            case STOCK_VALUE -> "stock value";
            case ORDER_RATE -> "order rate";
            case FILL_RATE -> "fill rate";
            case CHANGES -> "number of changed rules";
        };
    }

    /**
     * What follows an amount, with its space: " units", " orders a week", " litres". Empty for money and for a share.
     *
     * @param one whether the amount is 1
     */
    public static String unit(NamedLimit limit, boolean one, TimeUnit unit) {
        String plural = one ? "" : "s";
        String perTime = " a " + Words.key(unit);
        String times = limit.times();
        return switch (limit.measure()) {
            case STOCK, TOP_STOCK -> times == null ? " unit" + plural : unitOf(times, one);
            case ORDER_RATE -> (times == null ? " order" + plural : unitOf(times, one)) + perTime;
            case CHANGES -> times == null ? " change" + plural : unitOf(times, one);
            case STOCK_VALUE, FILL_RATE -> "";
        };
    }

    /** " m3" for the attribute "Volume (m3)", and " litres" for "litres". Any other may be no unit: " in Volume". */
    private static String unitOf(String attribute, boolean one) {
        Matcher bracketed = BRACKETED.matcher(attribute);
        String unit = bracketed.find() ? bracketed.group(1) : attribute;
        boolean reads = unit.endsWith("s") ? !one : !unit.equals(attribute);
        return (reads ? " " : " in ") + unit;
    }
}
