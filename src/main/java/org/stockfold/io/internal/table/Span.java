package org.stockfold.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** A unit of time as headers and cells spell it, as a multiple of one that problem files know. */
enum Span {
    HOUR(1.0 / 24, TimeUnit.DAY, "h hr hrs hour hours hourly"),
    DAY(1, TimeUnit.DAY, "d day days daily calendarday calendardays tag tage tagen jour jours dia dias dagen"),
    /** Five to the week. */
    WORKING_DAY(0.2, TimeUnit.WEEK, "wd workingday workingdays businessday businessdays workday workdays arbeitstage"),
    WEEK(1, TimeUnit.WEEK, "w wk wks week weeks weekly woche wochen semaine semaines semana semanas weken"),
    MONTH(1, TimeUnit.MONTH, "mo mos mth mths month months monthly monat monate mois mes meses maanden"),
    QUARTER(3, TimeUnit.MONTH, "qtr quarter quarters quarterly"),
    YEAR(1, TimeUnit.YEAR, "y yr yrs year years yearly annual annum pa jahr jahre an ano jaar");

    private static final Map<String, Span> BY_WORD = new HashMap<>();

    static {
        for (Span span : values()) {
            Arrays.stream(span.words.split(" ")).forEach(word -> BY_WORD.put(word, span));
        }
    }

    private final double multiple;
    private final TimeUnit unit;
    private final String words;

    Span(double multiple, TimeUnit unit, String words) {
        this.multiple = multiple;
        this.unit = unit;
        this.words = words;
    }

    /** The span that one lower-case word names, if any. */
    static @Nullable Span named(String word) {
        return BY_WORD.get(word);
    }

    double days() {
        return multiple * unit.days();
    }

    /** So many of this span, as a problem file writes it. */
    String duration(double count) {
        String amount = plain(count * multiple);
        return amount + " " + Words.key(unit) + (amount.equals("1") ? "" : "s");
    }

    /** So much per this span, as a problem file writes it. */
    String rate(double amount) {
        return plain(amount / multiple) + "/" + Words.key(unit);
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
