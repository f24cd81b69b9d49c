package org.stockfold.model.continuous;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A distribution of the position's depth below its highest value: single depths, followed by adjoining cells within
 * which the depth is taken as uniform. It is built from a function that gives the weight at or above each depth.
 */
final class Depths {
    static final Depths TOP = atoms(1, 1, depth -> 1);

    static final int USUAL_CELLS = 64;

    private final double[] depths;
    private final double[] shares;
    private final double[] edges;
    private final double[] cellShares;

    private Depths(double[] depths, double[] shares, double[] edges, double[] cellShares) {
        this.depths = depths;
        this.shares = shares;
        this.edges = edges;
        this.cellShares = cellShares;
    }

    /** The first {@code count} multiples of {@code spacing}, from 0. */
    static Depths atoms(double spacing, int count, DoubleUnaryOperator weight) {
        double total = weight.applyAsDouble((count - 0.5) * spacing);
        double[] depths = new double[count];
        double[] shares = new double[count];
        int kept = 0;
        double before = 0;
        for (int level = 0; level < count; level++) {
            double through = weight.applyAsDouble((level + 0.5) * spacing) / total;
            if (through - before > 1e-15) {
                depths[kept] = level * spacing;
                shares[kept++] = through - before;
                before = through;
            }
        }
        return new Depths(Arrays.copyOf(depths, kept), Arrays.copyOf(shares, kept), new double[1], new double[0]);
    }

    /** The multiples of {@code spacing}, from 0, in proportion to their weights. */
    static Depths weighted(double spacing, double[] weights) {
        double[] through = weights.clone();
        for (int i = 1; i < through.length; i++) {
            through[i] += through[i - 1];
        }
        return atoms(spacing, weights.length, depth -> through[(int) (depth / spacing)]);
    }

    /** Depth 0, then cells down to {@code deepest}. They are narrow near the top, where the density changes most. */
    static Depths cells(double deepest, int count, DoubleUnaryOperator weight) {
        if (deepest == 0) {
            return TOP;
        }
        double total = weight.applyAsDouble(deepest);
        double[] edges = new double[count + 1];
        Arrays.setAll(edges, i -> deepest * i * i / (count * count));
        double[] through = Arrays.stream(edges)
                .map(edge -> weight.applyAsDouble(edge) / total)
                .toArray();
        double[] cellShares = new double[count];
        Arrays.setAll(cellShares, i -> through[i + 1] - through[i]);
        return new Depths(new double[1], new double[] {through[0]}, edges, cellShares);
    }

    boolean hasCells() {
        return cellShares.length > 0;
    }

    /** The mean of a function of the position, whose highest value is {@code top}. */
    double mean(Curve curve, double top) {
        return mean(curve, top, 0);
    }

    /** The same with positions rounded down to a multiple of {@code unit}, unless that is 0. */
    double mean(Curve curve, double top, double unit) {
        double sum = 0;
        for (int i = 0; i < depths.length; i++) {
            sum += shares[i] * curve.at(floor(top - depths[i], unit));
        }
        double start = floor(top, unit);
        double upper = curve.area(start);
        for (int i = 0; i < cellShares.length; i++) {
            double lower = curve.area(start - edges[i + 1]);
            double width = edges[i + 1] - edges[i];
            // In a cell this narrow the difference of the areas would be mostly rounding error.
            boolean narrow = width < 1e-3 * curve.step();
            sum += cellShares[i] * (narrow ? curve.at(start - edges[i] - width / 2) : (upper - lower) / width);
            upper = lower;
        }
        return Math.max(0, sum);
    }

    private static double floor(double position, double unit) {
        return unit == 0 ? position : Math.floor(position / unit + 1e-9) * unit;
    }

    /** The mean of a function of the depth, counting 0 for depths of at most {@code least}. */
    double meanBeyond(double least, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = depths.length - 1; i >= 0 && depths[i] > least * (1 + 1e-12); i--) {
            sum += shares[i] * function.applyAsDouble(depths[i]);
        }
        for (int i = cellShares.length - 1; i >= 0 && edges[i + 1] > least; i--) {
            double from = Math.max(edges[i], least);
            double part = (edges[i + 1] - from) / (edges[i + 1] - edges[i]);
            sum += cellShares[i] * part * function.applyAsDouble((from + edges[i + 1]) / 2);
        }
        return sum;
    }
}
