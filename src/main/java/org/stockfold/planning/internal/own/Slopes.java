package org.stockfold.planning.internal.own;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.stockfold.catalog.Item;
import org.stockfold.planning.internal.limits.ItemFigure;
import org.stockfold.planning.internal.limits.ItemPolicy;

/**
 * How a penalty depends on the figures of one item's policy, fitted by least squares. It lets a price on the penalty
 * reach the item's model as prices on stock, orders and service.
 *
 * @param byFigure by {@link ItemFigure}, as for {@link Gauge#charge}
 * @param exact whether the model can be told all of it: the fit leaves nothing over, and no slope is negative
 */
record Slopes(Map<ItemFigure, Double> byFigure, boolean exact) {
    static final Slopes FLAT = new Slopes(Map.of(), true);

    /** A penalty is a whole number, so the application has rounded it, perhaps more coarsely than to 1. */
    private static final double NOISE = 2e-3;

    /** Takes in one figure after another, always the one that explains most of what is left. */
    static Slopes fit(List<ItemFigure> figures, List<ItemPolicy> points, double[] penalties) {
        double[] left = centred(penalties);
        double whole = norm(left);
        Map<ItemFigure, double[]> columns = new EnumMap<>(ItemFigure.class);
        Map<ItemFigure, double[]> unused = new EnumMap<>(ItemFigure.class);
        for (ItemFigure figure : figures) {
            double[] column = centred(points.stream().mapToDouble(figure::read).toArray());
            columns.put(figure, column);
            unused.put(figure, column.clone());
        }
        List<ItemFigure> taken = new ArrayList<>();
        while (norm(left) > NOISE * whole) {
            // A figure that those taken already explain has nothing to add.
            unused.entrySet()
                    .removeIf(each ->
                            norm(each.getValue()) <= 1e-6 * norm(Objects.requireNonNull(columns.get(each.getKey()))));
            if (unused.isEmpty()) {
                break;
            }
            Map.Entry<ItemFigure, double[]> best = Collections.max(
                    unused.entrySet(),
                    Comparator.comparingDouble(each -> Math.abs(dot(each.getValue(), left)) / norm(each.getValue())));
            double[] direction = best.getValue();
            taken.add(best.getKey());
            unused.remove(best.getKey());
            remove(direction, left);
            unused.values().forEach(column -> remove(direction, column));
        }
        if (taken.isEmpty()) {
            return new Slopes(Map.of(), whole == 0);
        }
        double[] slopes = new QRDecomposition(new Array2DRowRealMatrix(
                                taken.stream().map(columns::get).toArray(double[][]::new))
                        .transpose())
                .getSolver()
                .solve(new ArrayRealVector(centred(penalties)))
                .toArray();
        Map<ItemFigure, Double> byFigure = new EnumMap<>(ItemFigure.class);
        // With as many figures as points, anything fits.
        boolean exact = norm(left) <= NOISE * whole && taken.size() + 2 < points.size();
        for (int k = 0; k < slopes.length; k++) {
            byFigure.put(taken.get(k), slopes[k]);
            exact &= slopes[k] * norm(Objects.requireNonNull(columns.get(taken.get(k)))) > -NOISE * whole;
        }
        return new Slopes(byFigure, exact);
    }

    void charge(Item item, double price, double[] prices) {
        byFigure.forEach((figure, slope) -> figure.charge(item, price * slope, prices));
    }

    private static double[] centred(double[] values) {
        double first = values.length == 0 ? 0 : values[0];
        double mean =
                Arrays.stream(values).map(value -> value - first).average().orElse(0);
        return Arrays.stream(values).map(value -> value - first - mean).toArray();
    }

    /** Takes from a vector its part along a direction. */
    private static void remove(double[] direction, double[] vector) {
        double along = dot(direction, vector) / dot(direction, direction);
        Arrays.setAll(vector, k -> vector[k] - along * direction[k]);
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    private static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }
}
