package org.stockfold.model.periodic.internal.periods;

import org.jspecify.annotations.Nullable;
import org.stockfold.probability.internal.Pmf;

/**
 * What follows from the position after a review. All that is on order then, and nothing ordered later, has arrived one
 * lead time on; so until the next receipt, net stock is that position less the demand since. Quantities are in points.
 */
final class Exposure {
    static final int STOCK = 0;
    static final int BACKLOG = 1;
    static final int UNFILLED = 2;
    static final int STOCKOUT = 3;

    final boolean exact;
    private final LossTable lead;
    private final LossTable cover;
    private final LossTable closing;
    private final double perDemand;
    private final double blur;
    private double @Nullable [] peakVariances;

    /** {@code blur} is the share of a point's probability that lies above the point in truth. */
    Exposure(Cycle cycle, double unit, double blur) {
        Pmf leadDemand = cycle.lead.onto(unit);
        Pmf coverDemand = cycle.cover.onto(unit);
        Pmf closingDemand = cycle.closing == cycle.cover ? coverDemand : cycle.closing.onto(unit);
        exact = leadDemand.exact && coverDemand.exact && closingDemand.exact;
        lead = new LossTable(leadDemand);
        cover = new LossTable(coverDemand);
        closing = closingDemand == coverDemand ? cover : new LossTable(closingDemand);
        perDemand = 1 / (cover.mean - lead.mean);
        this.blur = coverDemand.exact ? 0 : blur;
    }

    /** Up to this position nothing is ever on hand. */
    long bare() {
        return Math.min(lead.first, closing.first);
    }

    /** From this position on nothing is ever short. */
    long ample() {
        return Math.max(cover.last, closing.last) + 1;
    }

    /** Mean demand until the next receipt. */
    double expected() {
        return cover.mean;
    }

    /** Mean closing stock. Convex and rising. */
    double stock(long position) {
        return closing.leftAt(position);
    }

    /** Mean closing backlog. Falling. */
    double backlog(long position) {
        return closing.shortAt(position);
    }

    /** The share of the cycle's demand that stock does not serve. Falling. */
    double unfilled(long position) {
        return position <= lead.first
                ? 1
                : Math.max(0, Math.min(1, (cover.shortAt(position) - lead.shortAt(position)) * perDemand));
    }

    /** The probability that the cycle ends short. Falling. */
    double stockout(long position) {
        double exceeds = cover.exceeds(position);
        // No demand is negative, so the mass at 0 is not blurred.
        return blur == 0 || position == 0 ? exceeds : exceeds + blur * (cover.exceeds(position - 1) - exceeds);
    }

    /** Mean stock just after a receipt. Rising. */
    double peakMean(long position) {
        return lead.leftAt(position);
    }

    /** The variance of the stock just after a receipt. Rising. */
    double peakVariance(long position) {
        if (peakVariances == null) {
            peakVariances = lead.leftVariances();
        }
        return peakVariances[(int) Math.max(0, Math.min(position, lead.last) - lead.first)];
    }

    /** The mean and variance of the stock just after a receipt, on or between points. */
    double[] peak(double position) {
        long below = (long) Math.floor(position);
        double share = position - (double) below;
        double mean = peakMean(below);
        double rise = peakMean(below + 1) - mean;
        return new double[] {
            mean + share * rise, peakVariance(below) + share * Math.max(0, 1 - rise) * (2 * mean + share * rise)
        };
    }

    /** The means of stock, backlog, unfilled share and stockout, where position {@code top - j} has weight j. */
    double[] average(double[] weights, long top) {
        double stock = 0;
        double backlog = 0;
        double unfilled = 0;
        double stockout = 0;
        for (int j = 0; j < weights.length; j++) {
            double weight = weights[j];
            if (weight > 0) {
                stock += weight * stock(top - j);
                backlog += weight * backlog(top - j);
                unfilled += weight * unfilled(top - j);
                stockout += weight * stockout(top - j);
            }
        }
        return new double[] {stock, backlog, unfilled, stockout};
    }
}
