package org.stockfold.model.internal;

import java.util.stream.DoubleStream;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.support.internal.Decimals;

/** When stock is counted for an item whose demand is given per period. All its review cycles share the one clock. */
public final class StockClock {
    /** Cycles of 2 and 3 days are counted daily, but no clock ticks more often than this in the shortest cycle. */
    private static final int MOST_PARTS = 8;

    private StockClock() {}

    /**
     * The time from one count to the next, as a share of the {@code period}, or 0 for the average over time. The cycle
     * of the policy in use takes part, so that a saving compares like with like.
     */
    public static double tick(Item item, double period) {
        if (item.stockBasis() == Item.StockBasis.TIME_AVERAGE) {
            return 0;
        }
        Policy current = item.current();
        if (item.reviewCycles().isEmpty() && current == null) {
            return 1;
        }
        double[] cycles = DoubleStream.concat(
                        item.reviewCycles().isEmpty()
                                ? DoubleStream.of(period)
                                : item.reviewCycles().stream().mapToDouble(cycle -> cycle),
                        DoubleStream.of(current == null ? 0 : current.reviewCycle()))
                .filter(cycle -> cycle > 0)
                .sorted()
                .toArray();
        if (cycles[0] >= period * (1 - 1e-7)) {
            return 1;
        }
        for (int parts = 1; parts <= MOST_PARTS; parts++) {
            double tick = cycles[0] / parts;
            if (DoubleStream.of(cycles).allMatch(cycle -> Decimals.isMultiple(cycle, tick))) {
                return tick / period;
            }
        }
        return cycles[0] / period;
    }
}
