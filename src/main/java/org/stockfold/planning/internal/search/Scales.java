package org.stockfold.planning.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * The typical size of a problem's cost and of each row, so that no search depends on the units.
 *
 * @param weights the importance of one unit of each row's excess; by default 1 over the row's size
 */
public record Scales(double cost, double[] rows, double[] weights) {
    /** At this multiple of its fair price a row drowns every cost; a plan that still breaks it cannot keep it. */
    private static final double CEILING = 1e9;

    /** From the items and from the load of the plan that ignores the limits. */
    public static Scales of(SharedLimits limits, List<ItemPool> pools, Load free) {
        double estimate =
                pools.stream().mapToDouble(pool -> stockingCost(pool.item)).sum();
        double cost = Math.max(free.cost, estimate);
        double[] rows = new double[limits.rows.length];
        for (int r = 0; r < rows.length; r++) {
            double size = Math.max(limits.rows[r].amount(), (limits.rows[r].isFillRate() ? 1e-6 : 1e-3) * free.used(r));
            rows[r] = size > 0 ? size : 1;
        }
        return new Scales(
                cost > 0 ? cost : 1,
                rows,
                Arrays.stream(rows).map(size -> 1 / size).toArray());
    }

    /** An economic order quantity and one standard deviation of safety stock: a size for when the free plan costs 0. */
    public static double stockingCost(Item item) {
        double holding = item.holdingCost();
        double exposed =
                item.leadTime().mean() + (item.demand() instanceof Demand.PerPeriod demand ? demand.period() : 0);
        return Math.sqrt(2 * item.costs().order() * item.demand().mean() * holding)
                + holding * item.demand().sd() * Math.sqrt(exposed);
    }

    /** The price at which a whole row is worth the whole cost. */
    public double fairPrice(int row) {
        return cost / rows[row];
    }

    /** The highest price that a row may take. */
    public double ceiling(int row) {
        return CEILING * cost * weights[row];
    }

    public Scales weighted(IntToDoubleFunction factor) {
        return new Scales(
                cost,
                rows,
                IntStream.range(0, rows.length)
                        .mapToDouble(r -> weights[r] * factor.applyAsDouble(r))
                        .toArray());
    }
}
