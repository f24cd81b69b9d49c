package org.stockfold.model.production;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Masses;
import org.stockfold.support.internal.Words;

/**
 * A stretch of time in which stock only falls: a setup, the making of one unit, or a rest. Everything follows from the
 * mean time for which the stretch's demand D stands at each total.
 */
final class Stretch {
    private static final double MOST_WORK = 6e9;

    /** A Fourier transform costs about as much as this many terms of a direct convolution. */
    private static final int TRANSFORM_COST = 500;

    private final double time;
    private final double rate;
    private final boolean truncated;

    /** P(D &gt; k). */
    private final double[] tail;

    /** E[max(0, D - k)]. */
    private final double[] excess;

    /** The mean time with demand so far of k or more. */
    private final double[] timeFrom;

    /** The mean of stock times time, from a stock of k. */
    private final double[] area;

    /** From P(N &gt; n), where N is the number of orders in the stretch, and its mean length. */
    private Stretch(OrderStream orders, double[] counts, double time, String field) {
        if (orders.units() * time > OrderStream.MOST_UNITS / 2.0) {
            throw orders.tooLarge(field + " spans a demand of " + Words.number(orders.units() * time) + " units");
        }
        this.time = time;
        rate = orders.rate();
        double[] timeAt = timeAt(orders, counts, field);
        double[] sizes = orders.sizes();
        double[] sizeTail = sumsFrom(Arrays.copyOfRange(sizes, 1, sizes.length), 0);
        // D passes k when an order arrives at a total of j and exceeds k - j.
        double[] passing = convolve(timeAt, sizeTail);
        tail = ArrivalCounts.trim(Arrays.stream(passing).map(sum -> rate * sum).toArray());
        truncated = tail.length >= OrderStream.MOST_UNITS;
        excess = sumsFrom(tail, missing(tail, orders.units() * time));
        timeFrom = sumsFrom(timeAt, missing(timeAt, time));
        area = new double[timeFrom.length];
        double timeInStock = 0;
        for (int stock = 1; stock < area.length; stock++) {
            timeInStock += timeAt[stock - 1];
            area[stock] = area[stock - 1] + timeInStock;
        }
    }

    static Stretch of(OrderStream orders, Distribution duration, String field) {
        double[] counts = ArrivalCounts.tails(duration, orders.rate(), OrderStream.MOST_UNITS);
        return new Stretch(orders, counts, duration.loss(0), field);
    }

    /** From one inspection to the next that finds less stock; without inspections, to the next order. */
    static Stretch rest(OrderStream orders, @Nullable Distribution inspection) {
        if (inspection == null || inspection.survival(0) == 0) {
            return new Stretch(orders, new double[] {1}, 1 / orders.rate(), "demand.size");
        }
        double[] counts = ArrivalCounts.tails(inspection, orders.rate(), OrderStream.MOST_UNITS);
        double anyOrder = Math.max(counts[0], Double.MIN_NORMAL);
        Arrays.setAll(counts, n -> counts[n] / anyOrder);
        return new Stretch(orders, counts, inspection.loss(0) / anyOrder, "line.inspectionInterval");
    }

    /** The stretch spends P(N &gt; n) / rate with exactly n orders in, and their total is an n-fold convolution. */
    private static double[] timeAt(OrderStream orders, double[] counts, String field) {
        double[] sizes = orders.sizes();
        double[] timeAt = new double[(int) Math.min(OrderStream.MOST_UNITS, (long) counts.length * sizes.length)];
        double[] total = {1};
        int least = 0;
        double work = 0;
        for (int n = 0; n < counts.length && least < timeAt.length; n++) {
            for (int k = 0; k < total.length && least + k < timeAt.length; k++) {
                timeAt[least + k] += counts[n] / orders.rate() * total[k];
            }
            boolean direct = Math.min(total.length, sizes.length) < TRANSFORM_COST;
            work += (double) (total.length + sizes.length) * Math.min(TRANSFORM_COST, sizes.length);
            if (work > MOST_WORK) {
                throw orders.tooLarge(field + " can span a demand of thousands of units");
            }
            total = ArrivalCounts.trim(direct ? convolve(total, sizes) : Masses.convolve(total, sizes));
            int skipped = 0;
            while (skipped < total.length - 1 && total[skipped] < ArrivalCounts.NEGLIGIBLE) {
                skipped++;
            }
            least += skipped;
            total = Arrays.copyOfRange(
                    total, skipped, Math.min(total.length, skipped + Math.max(1, timeAt.length - least)));
        }
        return ArrivalCounts.trim(timeAt);
    }

    /** Term by term, which keeps small tails accurate, and no further than demand is followed. */
    static double[] convolve(double[] terms, double[] weights) {
        int length = Math.min(OrderStream.MOST_UNITS + 1, terms.length + weights.length - 1);
        return Masses.convolveDirectly(weights, terms, length);
    }

    private double missing(double[] terms, double total) {
        return truncated ? Math.max(0, total - Arrays.stream(terms).sum()) : 0;
    }

    private static double[] sumsFrom(double[] terms, double beyond) {
        double[] sums = new double[terms.length + 1];
        sums[terms.length] = beyond;
        for (int k = terms.length - 1; k >= 0; k--) {
            sums[k] = sums[k + 1] + terms[k];
        }
        return sums;
    }

    /** The mean length. */
    double time() {
        return time;
    }

    /** P(D &gt; k) for each k until it is negligible. */
    double[] tail() {
        return tail;
    }

    /** P(D = k). */
    double[] masses() {
        double[] masses = new double[tail.length + (truncated ? 0 : 1)];
        Arrays.setAll(masses, k -> Math.max(0, (k == 0 ? 1 : tail[k - 1]) - (k < tail.length ? tail[k] : 0)));
        return masses;
    }

    /** E[D]. */
    double demand() {
        return excess[0];
    }

    /** Whether the tail outlasts the units followed, so that figures hold only for less stock than that. */
    boolean isTruncated() {
        return truncated;
    }

    /** The mean of a tally over the stretch, from this much stock. */
    double mean(Accrual tally, int stock) {
        int last = area.length - 1;
        return switch (tally) {
            case TIME -> time;
            case STOCK -> stock <= last ? area[stock] : area[last] + (stock - last) * time;
            case LOST -> excess[Math.min(stock, tail.length)];
            case UNCOVERED -> (stock < tail.length ? tail[stock] : 0) + rate * timeFrom[Math.min(stock + 1, last)];
        };
    }
}
