package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import org.stockfold.catalog.internal.OrderRule;

/** The replenishments on one path. Review r falls at r cycles. No replenishment overtakes an earlier one. */
final class Supply {
    int count;

    private final OrderPath path;
    private final double cycle;

    private long[] reviews = new long[64];
    private double[] arrivals = new double[64];
    /** Element k is the units in the replenishments before replenishment k. */
    private double[] supplied = new double[65];

    Supply(OrderPath path, double cycle) {
        this.path = path;
        this.cycle = cycle;
    }

    /** What a rule orders when shortages are backordered, which does not depend on its top. */
    static Supply withBackorders(OrderPath path, double cycle, OrderRule rule) {
        Supply supply = new Supply(path, cycle);
        long review = 0;
        int seen = 0;
        while (true) {
            double ordered = supply.supplied[supply.count];
            while (seen < path.count && !rule.isDueAtDeficit(path.demanded[seen] - ordered)) {
                seen++;
            }
            // Reviews before the order that reaches the reorder point order nothing, and are skipped.
            review = Math.max(review + 1, seen == 0 ? 0 : supply.reviewAfter(path.times[seen - 1]));
            if (review * cycle > path.end || !rule.isDueAtDeficit(path.demanded[seen] - ordered)) {
                return supply;
            }
            while (seen < path.count && path.times[seen] <= review * cycle) {
                seen++;
            }
            supply.place(review, rule.orderAtDeficit(path.demanded[seen] - ordered));
        }
    }

    long reviewAfter(double time) {
        return (long) Math.ceil(time / cycle);
    }

    void place(long review, double units) {
        if (count == reviews.length) {
            reviews = Arrays.copyOf(reviews, 2 * count);
            arrivals = Arrays.copyOf(arrivals, 2 * count);
            supplied = Arrays.copyOf(supplied, 2 * count + 1);
        }
        reviews[count] = review;
        arrivals[count] =
                Math.max(count == 0 ? 0 : arrivals[count - 1], review * cycle + path.leadTimes.at(review * cycle));
        supplied[count + 1] = supplied[count] + units;
        count++;
    }

    /** When a replenishment arrives; never, for one that has not been placed. */
    double arrival(int index) {
        return index < count ? arrivals[index] : Double.POSITIVE_INFINITY;
    }

    /** The units in the first so many replenishments. */
    double supplied(int replenishments) {
        return supplied[replenishments];
    }

    /** The number of review cycles that have ended by a time. One ends when each review's order would arrive. */
    double cyclesEnded(double time) {
        return Math.floor(path.leadTimes.placedBy(time) / cycle + 1e-7);
    }

    double cyclesMeasured() {
        return cyclesEnded(path.end) - cyclesEnded(path.start);
    }

    /** The order rate, and the moments of the quantity at a review, over the measured time. */
    Figures figures() {
        long first = reviewAfter(path.start);
        double measured = (double) (reviewAfter(path.end) - first);
        Figures figures = new Figures();
        for (int k = count - 1; k >= 0 && reviews[k] >= first; k--) {
            double units = supplied[k + 1] - supplied[k];
            figures.add(Figure.ORDER_RATE, 1 / (measured * cycle));
            figures.add(Figure.ORDER_MEAN, units / measured);
            figures.add(Figure.ORDER_VARIANCE, units * units / measured);
        }
        figures.add(Figure.ORDER_VARIANCE, -Math.pow(figures.get(Figure.ORDER_MEAN), 2));
        return figures;
    }

    /** The units ordered at each of the first reviews after the warm-up. */
    double[] quantities(int wanted) {
        long first = reviewAfter(path.start);
        double[] quantities = new double[wanted];
        for (int k = 0; k < count; k++) {
            if (reviews[k] >= first && reviews[k] < first + wanted) {
                quantities[(int) (reviews[k] - first)] = supplied[k + 1] - supplied[k];
            }
        }
        return quantities;
    }
}
