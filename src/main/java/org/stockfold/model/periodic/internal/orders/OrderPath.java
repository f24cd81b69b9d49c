package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stockfold.probability.Distribution;

/** One replication's customer orders and lead times. Every rule that is run on it meets the same ones. */
final class OrderPath {

    /** The end of the warm-up, and of the path. */
    final double start;

    final double end;
    final LeadTimeDrift leadTimes;

    /** The number of orders. */
    int count;
    /** When each order arrives. */
    double[] times = new double[1024];
    /** Element i is the units in the orders before order i. */
    double[] demanded = new double[1025];

    private final Distribution size;
    private final SplittableRandom sizes;

    /** Paths of another {@code purpose} or {@code replication} are independent of this one. */
    OrderPath(Product product, String purpose, int replication, double warmUp, double length) {
        SplittableRandom arrivals = product.random(purpose + " arrivals", replication);
        // A warm-up of random length puts the start anywhere in a replenishment cycle, however regular demand is.
        start = warmUp * (1 + arrivals.nextDouble());
        end = start + length;
        size = product.demand.size();
        sizes = product.random(purpose + " sizes", replication);
        Distribution counts = product.demand.monthlyCounts();
        if (counts != null) {
            drawMonths(counts, product.demand.month(), arrivals);
        } else {
            Distribution gaps = product.demand.interarrival();
            drawGaps(gaps == null ? Distribution.exponential(1 / product.demand.rate()) : gaps, arrivals);
        }
        SplittableRandom random = product.random(purpose + " lead times", replication);
        leadTimes = new LeadTimeDrift(product, random, length, end);
    }

    /** The random first moment keeps regular gaps from falling in step with the reviews. */
    private void drawGaps(Distribution gaps, SplittableRandom random) {
        for (double time = gaps.mean() * random.nextDouble(); time < end; time += Math.max(0, gaps.sample(random))) {
            add(time);
        }
    }

    /** Exponential gaps, scaled so that each month holds just the count that it drew. */
    private void drawMonths(Distribution counts, double month, SplittableRandom random) {
        for (double opening = -month * random.nextDouble(); opening < end; opening += month) {
            double[] moments = new double[(int) counts.sample(random) + 1];
            Arrays.setAll(moments, i -> (i == 0 ? 0 : moments[i - 1]) + random.nextExponential());
            for (int i = 0; i < moments.length - 1; i++) {
                double time = opening + month * moments[i] / moments[moments.length - 1];
                if (time > 0 && time < end) {
                    add(time);
                }
            }
        }
    }

    private void add(double time) {
        double units = size.sample(sizes);
        if (units > 0) {
            if (count == times.length) {
                times = Arrays.copyOf(times, count + count / 2);
                demanded = Arrays.copyOf(demanded, times.length + 1);
            }
            times[count] = time;
            demanded[count + 1] = demanded[count] + units;
            count++;
        }
    }

    double size(int order) {
        return demanded[order + 1] - demanded[order];
    }

    /** The number of orders that arrive before a time. */
    int before(double time) {
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The part of a span of time that is measured. */
    double measured(double from, double to) {
        double span = (to < end ? to : end) - (from > start ? from : start);
        return span > 0 ? span : 0;
    }

    /** Turns sums over the measured time into figures per time, per customer order and per unit. */
    void average(Figures sums) {
        int first = before(start);
        double units = demanded[count] - demanded[first];
        for (Figure figure : List.of(Figure.STOCK, Figure.BACKLOG, Figure.LATE_UNITS)) {
            sums.set(figure, sums.get(figure) / (end - start));
        }
        for (Figure figure : List.of(Figure.NOT_AT_ONCE, Figure.WAIT)) {
            sums.set(figure, sums.get(figure) / Math.max(1, count - first));
        }
        sums.set(Figure.UNFILLED, units > 0 ? sums.get(Figure.UNFILLED) / units : 0);
    }
}
