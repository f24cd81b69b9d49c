package org.stockfold.model.continuous;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The long-run distribution of the position's depth below S. It depends on S - s alone, so one of these scores every S.
 * It is a list of single depths, followed by adjoining cells within which the depth is taken as uniform.
 */
final class Positions {
    private static final int CELLS = 64;

    private final Sizes sizes;
    private final double span;
    private final double demands;
    private final double[] depths;
    private final double[] shares;
    private final double[] edges;
    private final double[] cellShares;

    Positions(Sizes sizes, double span) {
        this.sizes = sizes;
        this.span = span;
        double deepest = sizes.depth(span);
        demands = sizes.demands(deepest);
        boolean resolved = sizes.resolves(span);
        int[] levels = IntStream.rangeClosed(0, resolved ? (int) (deepest / sizes.unit()) : 0)
                .filter(level -> sizes.visits(level) > 1e-13)
                .toArray();
        depths = Arrays.stream(levels).mapToDouble(level -> level * sizes.unit()).toArray();
        shares = Arrays.stream(levels).mapToDouble(level -> sizes.visits(level) / demands).toArray();
        cellShares = new double[resolved || deepest < 1e-6 * sizes.unit() ? 0 : CELLS];
        edges = new double[cellShares.length + 1];
        for (int i = 1; i < edges.length; i++) {
            // Narrow near S, where the renewal density has not yet settled.
            edges[i] = deepest * i * i / (CELLS * CELLS);
            cellShares[i - 1] = (sizes.demands(edges[i]) - sizes.demands(edges[i - 1])) / demands;
        }
    }

    /** S - s. */
    double span() {
        return span;
    }

    /** The mean number of demands from one replenishment order to the next. */
    double demands() {
        return demands;
    }

    boolean isExact() {
        return sizes.resolves(span);
    }

    /** The long-run mean of a function of the position. */
    double mean(Curve curve, double orderUpTo) {
        double sum = 0;
        for (int i = 0; i < depths.length; i++) {
            sum += shares[i] * curve.at(orderUpTo - depths[i]);
        }
        double upper = curve.area(orderUpTo);
        for (int i = 0; i < cellShares.length; i++) {
            double lower = curve.area(orderUpTo - edges[i + 1]);
            double width = edges[i + 1] - edges[i];
            // In a cell this narrow the difference of the areas would be mostly rounding error.
            sum += cellShares[i]
                    * (width < 1e-3 * curve.step() ? curve.at(orderUpTo - edges[i] - width / 2) : (upper - lower) / width);
            upper = lower;
        }
        return Math.max(0, sum);
    }

    /**
     * A customer who leaves the position negative waits for an order that is not yet placed. This is the mean, over all
     * customers, of the number of further demands until it is.
     */
    double demandsUntilOrdered(double orderUpTo) {
        double sum = 0;
        for (int i = depths.length - 1; i >= 0 && depths[i] > orderUpTo + 1e-9 * sizes.unit(); i--) {
            sum += shares[i] * sizes.demands(sizes.depth(span - depths[i]));
        }
        for (int i = cellShares.length - 1; i >= 0 && edges[i + 1] > orderUpTo; i--) {
            double from = Math.max(edges[i], orderUpTo);
            double left = edges[cellShares.length] - (from + edges[i + 1]) / 2;
            sum += cellShares[i] * (edges[i + 1] - from) / (edges[i + 1] - edges[i]) * sizes.demands(left);
        }
        return sum;
    }
}
