package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.Prices;
import org.stockfold.support.internal.Bisection;

/**
 * The priced cost per time unit on one grid, split into the parts that rise with the position and those that fall.
 * Every bound of the searches rests on that split.
 */
final class Objective {
    private static final int WIDEST_WINDOW = 1 << 15;

    final Exposure exposure;
    /** The cost of ordering at every review. */
    final double orderCost;

    /** The cost of a point of stock. */
    final double perStock;

    final double mostUnfilled;
    final double mostStockouts;
    /** Every policy on offer leaves at least this share of reviews above {@link #stockedFrom}. */
    final double stockedShare;

    final long stockedFrom;

    /** Each position's figures, from {@link #origin} up, as far as {@link #cover} was asked. */
    double[] rising = new double[0];

    double[] falling = rising;
    double[] unfilled = rising;
    double[] stockout = rising;
    long origin;

    private final CycleGrid grid;
    private final Prices prices;
    private final Prices.OrderPrices orderPrices;

    private final double perBacklog;
    private final double perUnfilled;

    Objective(CycleGrid grid, Prices prices) {
        this.grid = grid;
        this.prices = prices;
        Cycle cycle = grid.cycle;
        Terms terms = cycle.terms;
        exposure = grid.exposure();
        orderPrices = prices.orders(cycle.length);
        orderCost = orderPrice(terms, prices) / cycle.length;
        mostUnfilled = terms.mostUnfilled;
        mostStockouts = terms.mostStockouts;
        stockedShare = terms.waitsForFree() ? 0.5 : 1 - Math.min(mostUnfilled, mostStockouts);
        stockedFrom = terms.waitsForFree() ? 0 : exposure.bare();
        perStock = stockPrice(terms, prices) * grid.unit;
        perBacklog = terms.item.costs().backorder() * grid.unit;
        perUnfilled = prices.unfilled() + terms.costPerUnitShort() * grid.spreads().mean * grid.unit / cycle.length;
    }

    /** Per order. */
    static double orderPrice(Terms terms, Prices prices) {
        return terms.item.costs().order() + prices.orderRate();
    }

    /** Per unit and time unit. Free stock gets a price too small to matter but for breaking ties towards less. */
    static double stockPrice(Terms terms, Prices prices) {
        double price = terms.item.holdingCost() + prices.meanStock();
        if (price > 0) {
            return price;
        }
        double ordering = terms.item.costs().order()
                / Math.max(terms.cycles.get(0), terms.settings.timeUnit().convert(1, TimeUnit.YEAR));
        double stock = terms.yearOfDemand() + terms.item.minOrder() + terms.item.packSize() + 10 * terms.quantity.sd();
        return (ordering > 0 ? 1e-10 * ordering : 1e-30) / stock;
    }

    boolean hasTargets() {
        return mostUnfilled < 1 || mostStockouts < 1;
    }

    /** The cost of stock at a position. Convex. */
    double rising(long position) {
        return perStock * exposure.stock(position);
    }

    /** The cost of shortage at a position. */
    double falling(long position) {
        return perBacklog * exposure.backlog(position) + perUnfilled * exposure.unfilled(position);
    }

    /** The cost of shortage far below zero. */
    double worstShortage() {
        return perBacklog > 0 ? Double.POSITIVE_INFINITY : perUnfilled;
    }

    /** The charge for a policy's top, and for the highest position, {@code overshoot} points above. It rises too. */
    double peak(long level, int overshoot) {
        long top = level + overshoot;
        double charge = grid.unit * (prices.peakMean() * exposure.peakMean(top) + prices.topStock() * (double) level);
        return prices.peakVariance() == 0
                ? charge
                : charge + prices.peakVariance() * grid.unit * grid.unit * exposure.peakVariance(top);
    }

    boolean pricesOrderVariance() {
        return orderPrices.sd() > 0 || orderPrices.variance() > 0;
    }

    /** The charge for the quantity ordered, given its variance in squared points. */
    double orderCharge(double variance) {
        return orderPrices.charge(grid.spreads().mean * grid.unit, Math.max(0, variance) * grid.unit * grid.unit);
    }

    /** Whether a position that is always restored meets the targets. */
    boolean isSafe(long position) {
        return (mostUnfilled == 1 || exposure.unfilled(position) <= mostUnfilled)
                && (mostStockouts == 1 || exposure.stockout(position) <= mostStockouts);
    }

    /** Fills the arrays for these positions. */
    void cover(long low, long high) {
        long end = origin + rising.length;
        if (low >= origin && high < end) {
            return;
        }
        boolean grow = rising.length > 0 && Math.max(end, high) - Math.min(origin, low) < WIDEST_WINDOW;
        long margin = 8L + (grow ? rising.length / 2 : 0);
        long from = grow && low >= origin ? origin : low - margin;
        int length = (int) ((grow && high < end ? end : high + 1 + margin) - from);
        int shift = grow ? (int) (origin - from) : 0;
        int known = grow ? rising.length : 0;
        rising = moved(rising, known, shift, length);
        falling = moved(falling, known, shift, length);
        if (hasTargets()) {
            unfilled = moved(unfilled, known, shift, length);
            stockout = moved(stockout, known, shift, length);
        }
        origin = from;
        fill(0, shift);
        fill(shift + known, length);
    }

    private static double[] moved(double[] values, int known, int shift, int length) {
        double[] moved = new double[length];
        System.arraycopy(values, 0, moved, shift, known);
        return moved;
    }

    private void fill(int from, int to) {
        for (int i = from; i < to; i++) {
            rising[i] = rising(origin + i);
            falling[i] = falling(origin + i);
            if (hasTargets()) {
                unfilled[i] = mostUnfilled < 1 ? exposure.unfilled(origin + i) : 0;
                stockout[i] = mostStockouts < 1 ? exposure.stockout(origin + i) : 0;
            }
        }
    }

    /**
     * Whether stock and shortage alone cost at least {@code limit} under any lot of {@code lot} points or more. Such a
     * lot spends at most (width + margin) / lot of its time in any band of positions, the cheap band included; and a
     * mean cost is the integral, over all heights, of the share of time spent above that height.
     *
     * @param share {@link #stockedShare}, or 0 for a lot to which that does not apply
     * @param floor the lowest reorder point
     */
    boolean isTooLong(double lot, double margin, double limit, double share, long floor) {
        if (limit <= 0 || Double.isInfinite(limit)) {
            return limit <= 0;
        }
        long far = (long) Math.min(1e18, 2 * lot);
        long high = exposure.bare();
        long low = exposure.ample();
        double sum = 0;
        for (double below = 0, height = limit / 8; sum < limit && height > below; below = height, height *= 1.25) {
            double level = height;
            high = Bisection.firstWhere(high, exposure.ample() + far, y -> rising(y) > level);
            double above = Math.max(
                    share - ((double) (high - stockedFrom) + margin) / lot,
                    Math.min(1, 1 - ((double) (high - floor) + margin) / lot));
            if (worstShortage() > level) {
                low = -Bisection.firstWhere(-low, far, y -> falling(-y) > level);
                above = Math.max(above, high <= low ? 1 : 1 - ((double) (high - low) + margin) / lot);
            }
            if (above <= 0) {
                return false;
            }
            sum += above * (height - below);
        }
        return sum >= limit;
    }
}
