package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import java.util.List;

/** Simulated lead-time demands, for the stock that a receipt can raise an item to. */
final class PeakSample {
    private static final int PER_PATH = 2048;

    private final double[] demands;
    /** Over the i smallest demands, taken from the smallest: their sum and that of their squares. */
    private final double[] sums;

    private final double[] squares;

    PeakSample(List<OrderPath> paths) {
        demands = new double[paths.size() * PER_PATH];
        Arrays.setAll(demands, i -> {
            OrderPath path = paths.get(i / PER_PATH);
            double leadTime = path.leadTimes.at(path.start + (path.end - path.start) * (i % PER_PATH) / PER_PATH);
            double from = path.start + (path.end - path.start - leadTime) * (i % PER_PATH) / PER_PATH;
            return path.demanded[path.before(from + leadTime)] - path.demanded[path.before(from)];
        });
        Arrays.sort(demands);
        sums = new double[demands.length + 1];
        squares = new double[demands.length + 1];
        for (int i = 0; i < demands.length; i++) {
            double excess = demands[i] - demands[0];
            sums[i + 1] = sums[i] + excess;
            squares[i + 1] = squares[i] + excess * excess;
        }
    }

    /** Sets the moments of max(0, highest position - lead-time demand). */
    void setPeak(Figures figures, double highest) {
        int found = Arrays.binarySearch(demands, highest);
        int below = found >= 0 ? found : -found - 1;
        double room = highest - demands[0];
        double mean = Math.max(0, room * below - sums[below]) / demands.length;
        double square = (room * room * below - 2 * room * sums[below] + squares[below]) / demands.length;
        figures.set(Figure.PEAK_MEAN, mean);
        figures.set(Figure.PEAK_VARIANCE, square - mean * mean);
    }
}
