package org.stockfold.history.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.probability.Distribution;

/** Fits each item's demand to its history. */
public final class DemandFitter {
    /** The items in the order given, with demand and notes from the history; notes for the summary; and warnings. */
    public record Result(List<Item> items, List<String> notes, List<String> warnings) {}

    private DemandFitter() {}

    /** Replaces the demand of every item given; each has a series in the history, and all its other fields set. */
    public static Result fit(List<Item> items, History history, TimeUnit timeUnit) {
        double period = timeUnit.convert(history.periodDays(), TimeUnit.DAY);
        List<Item> fitted = new ArrayList<>();
        for (Item item : items) {
            double[] quantities =
                    Objects.requireNonNull(history.series().get(item.id())).quantities();
            double mean = Arrays.stream(quantities).average().orElse(0);
            double variance = Arrays.stream(quantities)
                    .map(each -> (each - mean) * (each - mean))
                    .average()
                    .orElse(0);
            Distribution quantity = variance > mean
                    ? Distribution.negativeBinomial(mean, Math.sqrt(variance))
                    : Distribution.poisson(mean);
            fitted.add(
                    item.toBuilder().demand(Demand.perPeriod(period, quantity)).build());
        }
        return new Result(fitted, List.of(), List.of());
    }
}
