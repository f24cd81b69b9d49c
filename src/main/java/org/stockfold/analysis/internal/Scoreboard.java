package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.history.internal.Replay;
import org.stockfold.probability.internal.Estimate;

/** Adds up the items under one method. */
final class Scoreboard {
    private record Delivery(double weight, double fillRate) {}

    private final FillRateLimit.Weighting weighting;
    /** The items that had held-out demand. */
    private final List<Delivery> deliveries = new ArrayList<>();

    private int items;
    private double expected;
    private double promised;
    private double promisedValue;
    private boolean everyStockPromised = true;
    private double value;
    private long orders;
    private double valueDemanded;
    private double valueServed;

    Scoreboard(FillRateLimit.Weighting weighting) {
        this.weighting = weighting;
    }

    /** Adds an item with the fill rate and mean stock that were promised for it, if any, and what it then did. */
    void add(Item item, @Nullable Double fillRate, @Nullable Double meanStock, Replay.Tally tally) {
        if (fillRate != null) {
            double weight = weight(item, item.demand().mean());
            expected += weight;
            promised += weight * fillRate;
        }
        if (meanStock == null) {
            everyStockPromised = false;
        } else {
            promisedValue += item.unitCost() * meanStock;
        }
        double weight = weight(item, tally.demand());
        if (weight > 0) {
            deliveries.add(new Delivery(weight, tally.served() / tally.demand()));
        }
        items++;
        valueDemanded += item.unitCost() * tally.demand();
        valueServed += item.unitCost() * tally.served();
        value += item.unitCost() * tally.meanStock();
        orders += tally.orders();
    }

    private double weight(Item item, double units) {
        return switch (weighting) {
            case UNITS -> units;
            case VALUE -> units * item.unitCost();
            case EQUAL -> units > 0 ? 1 : 0;
        };
    }

    /** The totals. Without any held-out demand nothing was short, and the fill rate is 1. */
    BacktestResult.Outcome outcome(String name) {
        double[] weights = deliveries.stream().mapToDouble(Delivery::weight).toArray();
        double[] served = deliveries.stream()
                .mapToDouble(each -> each.weight() * each.fillRate())
                .toArray();
        Estimate several = weights.length > 1 ? Estimate.ratio(served, weights) : null;
        double delivered = several != null
                ? several.mean()
                : deliveries.isEmpty() ? 1 : deliveries.get(0).fillRate();
        return new BacktestResult.Outcome(
                name,
                items,
                expected > 0 ? promised / expected : null,
                delivered,
                several == null ? null : several.halfWidth(),
                valueDemanded > 0 ? valueServed / valueDemanded : null,
                everyStockPromised ? promisedValue : null,
                value,
                orders);
    }
}
