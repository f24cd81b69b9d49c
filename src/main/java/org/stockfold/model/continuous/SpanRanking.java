package org.stockfold.model.continuous;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.model.Prices;
import org.stockfold.model.continuous.PolicySpace.Point;
import org.stockfold.model.internal.Shortlist;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/**
 * Ranks every policy of an item whose levels and sizes share a grid. S - s grows one level at a time, and each adds one
 * term to the cost of every S. The range doubles until a bound shows that no larger S - s can enter the list.
 */
final class SpanRanking {
    /** The most pairs of S - s and S that one pass visits. */
    private static final double MOST_WORK = 2e7;

    private static final int LAYERS = 256;

    /** The best policies first, and whether no other is cheaper than the last. */
    record Result(List<Point> points, boolean proved) {}

    private final Scorer scorer;
    private final PolicySpace space;
    private final Sizes sizes;
    /** Grid units in one step. */
    private final long stride;

    SpanRanking(Scorer scorer, PolicySpace space) {
        this.scorer = scorer;
        this.space = space;
        sizes = scorer.sizes();
        stride = Math.round(space.step() / sizes.unit());
    }

    /** Whether levels and sizes share a grid. If all sizes have a larger divisor, the levels of a fixed quantity depend on Q. */
    boolean suits() {
        return sizes.isExact()
                && Decimals.isMultiple(space.step(), sizes.unit())
                && !(space.isFixedQuantity() && sizes.divisor() > sizes.unit());
    }

    /** The ranking, or null if the item does not suit it or the best policy may lie beyond what it can afford. */
    @Nullable
    Result rank(Prices prices, int count) {
        if (!suits()) {
            return null;
        }
        Result found = null;
        long widest = Math.min(space.mostSpan(), 2 * space.span(space.economicSpan()) + 8);
        while (affordable(widest)) {
            double[] levelCosts = new double[(int) ((space.safeTop(widest) + widest) * stride) + 1];
            int zero = (int) (widest * stride);
            Arrays.setAll(levelCosts, i -> scorer.levelCost((i - zero) * sizes.unit(), prices));
            Shortlist<Point> best = scan(widest, levelCosts, prices, count);
            List<Point> points = best.toList();
            if (widest == space.mostSpan() || widerCostsAtLeast(best.threshold(), levelCosts, zero, prices)) {
                return new Result(points, true);
            }
            found = 2 * points.get(0).span() <= widest ? new Result(points, false) : null;
            if (found != null
                    && widest
                            > 16 * points.stream().mapToLong(Point::span).max().orElseThrow() + 256) {
                break;
            }
            widest = Math.min(space.mostSpan(), 2 * widest);
        }
        return found;
    }

    private boolean affordable(long widest) {
        return sizes.resolves(widest * space.step())
                && (double) widest * stride * space.ceiling(widest) <= MOST_WORK
                && (double) stride * space.safeTop(widest) <= MOST_WORK / 16;
    }

    private Shortlist<Point> scan(long widest, double[] levelCosts, Prices prices, int count) {
        int zero = (int) (widest * stride);
        int levels = (int) stride;
        double[] sums = new double[(int) space.ceiling(widest) + 1];
        double[] peaks = new double[sums.length];
        Arrays.setAll(peaks, top -> scorer.topCharge(top * space.step(), prices));
        Shortlist<Point> best = new Shortlist<>(count);
        for (int depth = 0; depth < zero; depth++) {
            double visits = demands(depth + 1) - demands(depth);
            for (int top = 0; top < sums.length; top++) {
                sums[top] += visits * levelCosts[zero + top * levels - depth];
            }
            long span = (depth + 1L) / levels;
            if ((depth + 1) % levels == 0 && space.allows(span)) {
                double perDemand = 1 / demands(depth + 1);
                double orders = space.isFixedQuantity() ? sizes.meanUpTo(span * space.step()) / sizes.unit() : 1;
                double ordering = scorer.orderingCost(prices) * orders;
                long ceiling = space.ceiling(span);
                for (int top = (int) space.floor(span); top <= ceiling; top++) {
                    double cost = (ordering + sums[top]) * perDemand + peaks[top];
                    if (cost < best.threshold()) {
                        best.offer(cost, new Point(span, top));
                    }
                }
            }
        }
        return best;
    }

    /** M: the demands of a cycle within its first so many levels. A fixed quantity visits every level alike. */
    private double demands(int levels) {
        return levels == 0 || space.isFixedQuantity() ? levels : sizes.demands((levels - 0.5) * sizes.unit());
    }

    /**
     * Whether every policy wider than {@code zero} levels costs at least {@code threshold}. A cost is at least the
     * integral over t of P(G(position) &gt; t). The levels with G at most t lie in a window, and a cycle spends at most
     * M(width) of its M(S - s) demands in any window. Beyond the table G only rises.
     */
    private boolean widerCostsAtLeast(double threshold, double[] levelCosts, int zero, Prices prices) {
        if (Double.isInfinite(threshold)) {
            return false;
        }
        // Where shortage is cheap, only the targets keep the position from the levels that cost little.
        for (double below : new double[] {scorer.leadTimeDemand(), 2 * scorer.spread(), scorer.spread(), 0}) {
            int level = (int) (Math.max(0, scorer.leadTimeDemand() - below) / sizes.unit());
            double share = scorer.shareAbove(level * sizes.unit()) - 1e-9;
            if (share > 0) {
                // That share of a cycle takes so many levels above this one, which sets the least top.
                long above = Bisection.firstWhere(1, zero, levels -> demands((int) levels) >= share * demands(zero));
                double rest = threshold - scorer.topCharge((level + above - 1) * sizes.unit(), prices);
                if (rest <= 0 || bound(rest, levelCosts, zero, zero + level + 1, share) >= rest) {
                    return true;
                }
            }
        }
        // Every position is above the lowest reorder point.
        long leastTop = Math.max(0, zero + Math.max(-zero, space.lowestPoint()) * stride);
        double rest = threshold - scorer.topCharge(leastTop * sizes.unit(), prices);
        return rest <= 0 || bound(rest, levelCosts, zero, (int) leastTop, 1) >= rest;
    }

    /** The bound from the levels at index {@code from} and above, which hold at least {@code share} of the positions. */
    private double bound(double threshold, double[] levelCosts, int zero, int from, double share) {
        double cycle = demands(zero);
        double layer = 4 * threshold / LAYERS;
        int low = from;
        int high = levelCosts.length - 1;
        double bound = 0;
        for (int k = LAYERS; k > 0; k--) {
            while (low <= high && levelCosts[low] > k * layer) {
                low++;
            }
            while (low <= high && levelCosts[high] > k * layer) {
                high--;
            }
            if (low > high) {
                bound += layer * share;
            } else if (low > 0 && high < levelCosts.length - 1 && high - low < zero) {
                double inside = demands(high - low + 1);
                bound += layer * Math.max(0, share - inside / cycle);
            }
        }
        return bound;
    }
}
