package org.stockfold.model.continuous;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Masses;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.probability.internal.Renewal;
import org.stockfold.support.internal.Decimals;

/** The sizes of customer orders on a grid, and the positions that they lead to. An order for nothing is no order. */
final class Sizes {
    /** The most grid points of a size, and of a cycle that is followed point by point. */
    static final int POINTS = 1 << 13;

    /** Whole sizes with a common divisor up to this stay on a grid of single units, where every level can be ranked. */
    private static final int SMALL_LUMP = 32;

    /** Beyond so many demands in a cycle, one more or less changes too little to follow. */
    private static final int MOST_STEADY_DEMANDS = 256;

    private final Distribution distribution;
    private final double share;
    private final double mean;
    private final double sd;

    private final Pmf positive;
    private final Pmf withZeros;
    private final Curve excess;
    private final double divisor;
    private final int renewalPoints;
    /** Element j: the mean number of demands in a cycle that leave the position at most j grid steps below S. */
    private double[] reached = new double[0];

    /** The size must be above 0 with some probability. */
    Sizes(Distribution size) {
        share = size.survival(0);
        distribution = DistributionForms.size(size);
        double occurring = distribution.survival(0);
        double trueMean = distribution.loss(0) / occurring;
        double top = Double.isFinite(distribution.max()) ? distribution.max() : distribution.quantile(1 - 1e-13);
        double unit = commonUnit(distribution, top);
        double step = unit;
        if (unit == 0) {
            // A very long tail is cut sooner, so that it does not take the points that the body needs.
            top = Math.min(top, Math.max(256 * trueMean, distribution.quantile(1 - 1e-7)));
            step = Math.max(top / POINTS, Math.max(trueMean / 1024, Math.min(trueMean / 32, distribution.sd() / 8)));
        }
        double[] masses =
                Arrays.copyOf(Tabulation.onGrid(distribution, step, (int) (top / step) + 2), (int) (top / step) + 3);
        masses[0] = unit > 0 ? 0 : Math.max(0, masses[0] - (1 - occurring));
        if (!(Masses.mean(masses) > 0)) {
            masses[1] = 1; // Whole sizes so seldom above 0 that the grid lost them are as good as always 1.
        }
        double total = Arrays.stream(masses).sum();
        Arrays.setAll(masses, i -> masses[i] / total);
        positive = Pmf.of(step, 0, masses, unit > 0);
        double[] all = Arrays.stream(masses).map(mass -> mass * share).toArray();
        all[0] += 1 - share;
        withZeros = Pmf.of(step, 0, all, unit > 0);
        mean = positive.meanValue();
        sd = positive.sd();
        excess = Curve.excess(positive);
        divisor = step
                * IntStream.range(1, masses.length)
                        .filter(i -> masses[i] > 1e-12)
                        .asDoubleStream()
                        .reduce(0, Decimals::gcd);
        double affordable = Math.min(1 << 19, 5e8 / positive.mass.length);
        renewalPoints = (int) Math.max(POINTS, Math.min(affordable, steadyRange() / step));
    }

    /**
     * The depth down to which the position keeps close to multiples of the mean size. The sum of n sizes has smoothed
     * that pattern away once its variance is half the mean size squared.
     */
    double steadyRange() {
        return mean * Math.min(MOST_STEADY_DEMANDS, mean * mean / (2 * sd * sd));
    }

    /** A quantity of which every size is a modest multiple, or 0. */
    private static double commonUnit(Distribution size, double top) {
        double unit = DistributionForms.commonDivisor(size);
        if (size.hasWholeValues() && top < POINTS && unit <= SMALL_LUMP) {
            return 1;
        }
        return top < unit * POINTS ? top / Math.rint(top / unit) : 0;
    }

    /** For exact sizes, the largest quantity of which all are multiples. */
    double divisor() {
        return divisor;
    }

    /** E[min(size, limit)]. */
    double meanUpTo(double limit) {
        return limit < positive.value(0) ? limit : excess.at(0) - excess.at(limit);
    }

    /** The distribution to draw from; a draw of 0 or less is to be repeated. */
    Distribution distribution() {
        return distribution;
    }

    /** The share of demands that are above 0. */
    double share() {
        return share;
    }

    double mean() {
        return mean;
    }

    double sd() {
        return sd;
    }

    /** A size given that it is above 0. */
    Pmf positive() {
        return positive;
    }

    Pmf withZeros() {
        return withZeros;
    }

    /** The grid's step. */
    double unit() {
        return positive.unit;
    }

    /** Whether every size lies on the grid. */
    boolean isExact() {
        return positive.exact;
    }

    /** The depth below S at which a cycle ends. For exact sizes it lies midway between two grid points. */
    double depth(double span) {
        return isExact() ? (Math.max(1, Math.ceil(span / unit() - 1e-9)) - 0.5) * unit() : span;
    }

    /** The renewal function: the mean number of demands that it takes to use up {@code depth} units. */
    double demands(double depth) {
        double place = depth / unit() - 0.5;
        int below = (int) Math.min(renewalPoints - 1, Math.max(0, place));
        if (reached.length < below + 2) {
            int length = Math.min(renewalPoints + 1, Math.max(256, 2 * below + 2));
            reached = Arrays.copyOf(new Renewal(positive).upTo(length), length);
            for (int i = 1; i < reached.length; i++) {
                reached[i] += reached[i - 1];
            }
        }
        if (place >= renewalPoints) {
            return reached[renewalPoints] + (place - renewalPoints) * unit() / mean;
        }
        return place < 0
                ? 1 + (reached[0] - 1) * 2 * (place + 0.5)
                : reached[below] + (place - below) * (reached[below + 1] - reached[below]);
    }

    /** How many cells follow the position down to this depth. Where it clusters, each is half a cluster's sd wide. */
    int cells(double depth) {
        double wanted = depth > steadyRange() ? 0 : 4 * Math.sqrt(depth * mean) / Math.max(sd, unit());
        return (int) Math.max(Depths.USUAL_CELLS, Math.min(POINTS / 4, wanted));
    }

    /** Whether {@link #demands} is exact throughout a cycle of this S - s. */
    boolean resolves(double span) {
        return isExact() && depth(span) < POINTS * unit();
    }
}
