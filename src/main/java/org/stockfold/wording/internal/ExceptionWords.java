package org.stockfold.wording.internal;

import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.ExceptionList;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.support.internal.Words;

/** The exceptions of a plan, in full sentences. */
public final class ExceptionWords {
    private ExceptionWords() {}

    /** "12 items have a rule worth a second look: years of cover (9), short history (4)." */
    public static String overview(ExceptionList exceptions) {
        int count = exceptions.entries().size();
        return Words.count(count, "item") + (count == 1 ? " is" : " are") + " worth a second look: "
                + exceptions.counts().entrySet().stream()
                        .map(each ->
                                each.getKey().toLowerCase(Locale.ROOT) + " (" + Words.number(each.getValue()) + ")")
                        .collect(Collectors.joining(", "))
                + ".";
    }

    /** What is odd about one item; empty for null, which stands for an item that is no exception. */
    public static String of(ExceptionList.@Nullable Entry entry, TimeUnit unit) {
        return entry == null
                ? ""
                : entry.flags().stream().map(flag -> of(flag, unit)).collect(Collectors.joining(" "));
    }

    private static String of(ExceptionList.Flag flag, TimeUnit unit) {
        String figure = Words.number(flag.figure(), 3);
        String against = Words.number(flag.against(), 3);
        return switch (flag.kind()) {
            case LONG_ORDER ->
                "One order of " + Words.number(flag.figure()) + " is " + years(flag, unit) + " of demand.";
            case LONG_STOCK -> "The mean stock of " + figure + " is " + years(flag, unit) + " of demand.";
            case ABOVE_HISTORY ->
                "The reorder point of " + Words.number(flag.figure()) + " is above the " + Words.number(flag.against())
                        + " demanded in the whole history.";
            case STOCK_CHANGE -> "Mean stock goes from " + against + " to " + figure + ".";
            case SERVICE_CHANGE ->
                "The fill rate falls from " + Phrases.share(flag.against()) + " to " + Phrases.share(flag.figure())
                        + ".";
            case RECENT_HISTORY ->
                "The history has only " + Durations.words(flag.figure(), unit) + " from the first sale on.";
            case FEW_SALES ->
                "The history has demand in " + figure + " of " + Words.count(flag.against(), "period") + ".";
        };
    }

    private static String years(ExceptionList.Flag cover, TimeUnit unit) {
        return Words.number(TimeUnit.YEAR.convert(cover.against(), unit), 2) + " years";
    }
}
