package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.history.internal.Replay;

/** Adds up the items under one method. */
final class Scoreboard {
    private final FillRateLimit.Weighting weighting;
    private final List<double[]> deliveries = new ArrayList<>();
    private double expected;
    private double promised;
    private double promisedValue;
    private boolean everyStockPromised = true;
    private double value;
    private long orders;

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
        deliveries.add(new double[] {weight, weight > 0 ? tally.served() / tally.demand() : 0});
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
        double weights = 0;
        double served = 0;
        int demanded = 0;
        for (double[] delivery : deliveries) {
            weights += delivery[0];
            served += delivery[0] * delivery[1];
            demanded += delivery[0] > 0 ? 1 : 0;
        }
        double delivered = weights > 0 ? served / weights : 1;
        double squares = 0;
        for (double[] delivery : deliveries) {
            squares += Math.pow(delivery[0] * (delivery[1] - delivered), 2);
        }
        return new BacktestResult.Outcome(
                name,
                deliveries.size(),
                expected > 0 ? promised / expected : null,
                delivered,
                // The standard error of a ratio of sums, by the delta method.
                demanded > 1 ? 1.96 * Math.sqrt(squares * demanded / (demanded - 1)) / weights : null,
                everyStockPromised ? promisedValue : null,
                value,
                orders);
    }
}
