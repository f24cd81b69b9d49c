package org.stockfold.history.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the one-off peaks of a series: a few periods that stand far above all of many other sales. The sizes of a rare
 * seller are expected to vary widely, so it takes more sales and a wider gap.
 */
final class SpikeSearch {
    private static final int MOST_SPIKES = 3;

    /** For an item that sells in at least half its periods: the other sales for each spike, and the gap above them. */
    private static final int REGULAR_SALES = 6;

    private static final double REGULAR_GAP = 5;
    private static final int RARE_SALES = 12;
    private static final double RARE_GAP = 20;

    private SpikeSearch() {}

    /** The periods of the spikes, the largest first; empty if there is none. */
    static List<Integer> in(DemandSeries series, Observed observed) {
        double[] quantities = series.quantities();
        boolean regular = 2 * observed.sales() >= observed.length();
        int most = Math.min(MOST_SPIKES, observed.sales() / (1 + (regular ? REGULAR_SALES : RARE_SALES)));
        if (most == 0) {
            return List.of();
        }
        // The largest of the other sales is at least their mean, which spares most items the sorting.
        double gap = regular ? REGULAR_GAP : RARE_GAP;
        double largest = 0;
        for (int t = 0; t < observed.length(); t++) {
            largest = Math.max(largest, observed.quantity(t));
        }
        double rest = observed.quantity(0, observed.length()) - most * largest;
        if (largest < gap * rest / observed.sales()) {
            return List.of();
        }
        List<Integer> ranked = IntStream.range(0, quantities.length)
                .filter(t -> series.exposures()[t] > 0 && quantities[t] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -quantities[t]))
                .toList();
        for (int spikes = most; spikes > 0; spikes--) {
            if (quantities[ranked.get(spikes - 1)] >= gap * quantities[ranked.get(spikes)]) {
                return ranked.subList(0, spikes);
            }
        }
        return List.of();
    }

    /** The series as if those periods had not been seen. */
    static DemandSeries without(DemandSeries series, List<Integer> periods) {
        double[] quantities = series.quantities().clone();
        double[] exposures = series.exposures().clone();
        for (int period : periods) {
            quantities[period] = 0;
            exposures[period] = 0;
        }
        return new DemandSeries(quantities, exposures);
    }
}
