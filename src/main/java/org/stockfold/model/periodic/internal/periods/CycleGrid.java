package org.stockfold.model.periodic.internal.periods;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.support.internal.Decimals;
import org.stockfold.support.internal.Words;

/** A review cycle with its quantities on the multiples of one unit, called points. It scores one range of lots. */
final class CycleGrid {
    final Cycle cycle;
    /** Units of stock from one point to the next. */
    final double unit;
    /** Lots of up to so many units of stock belong to finer grids. */
    final double beyond;
    /** In points. */
    final int longestLot;
    /**
     * In units of stock. A point stands for the quantities on both sides of it, so the reorder point that acts like a
     * point lies this much above it: about half a unit, or 0 where no demand falls between points.
     */
    final double slack;
    /** Levels are multiples of so many points. */
    final long levelStep;

    private @Nullable Exposure exposure;
    private @Nullable Spreads spreads;

    CycleGrid(Cycle cycle, double unit, double beyond, int longestLot) {
        this.cycle = cycle;
        this.unit = unit;
        this.beyond = beyond;
        this.longestLot = longestLot;
        double step = cycle.terms.step;
        levelStep = pointsIn(step);
        if (holdsEveryDemand() || levelStep > 1) {
            slack = 0;
        } else {
            slack = step == 0 ? unit / 2 : (double) Decimals.floor(unit / 2 / step) * step;
        }
    }

    boolean holdsEveryDemand() {
        double lump = Math.max(cycle.lump, cycle.terms.quantum);
        return lump >= unit && Decimals.isWhole(lump / unit);
    }

    /** Whether the item allows levels that this grid lacks. Where it allows any, the finest grid sets the step. */
    boolean skipsLevels() {
        double step = cycle.terms.step;
        return step == 0 ? beyond > 0 : (double) levelStep * unit > step * (1 + Decimals.ROUNDING);
    }

    /** The fewest points that make a whole multiple of {@code size}, which may be 0 for none. */
    long pointsIn(double size) {
        return Math.max(1, Math.round(Decimals.lcm(size, unit) / unit));
    }

    /** The longest lot, in units of stock. */
    double reach() {
        return longestLot * unit;
    }

    Exposure exposure() {
        if (exposure == null) {
            exposure = new Exposure(cycle, unit, slack / unit);
        }
        return exposure;
    }

    Spreads spreads() {
        if (spreads == null) {
            int pack = (int) Math.max(1, Math.round(cycle.terms.item.packSize() / unit));
            spreads = new Spreads(cycle.review.onto(unit), pack);
        }
        return spreads;
    }

    /** Scores a policy that orders, on or off the points. */
    Performance score(Policy policy) {
        Terms terms = cycle.terms;
        OrderRule rule = terms.rule(policy);
        if (!rule.isFixed()) {
            double lot = (rule.lot() + slack) / unit;
            lot = holdsEveryDemand() ? (double) Decimals.ceil(lot) : Decimals.snap(lot);
            double pack = terms.item.packSize();
            boolean onPoints = pack == 0 || Decimals.isMultiple(pack, unit) || Decimals.isMultiple(unit, pack);
            if (!terms.isRaised(rule)) {
                return score(spreads().minMax(Math.max(1, lot)), rule.top() / unit, onPoints);
            }
            double least = Decimals.snap(rule.leastOrder() / unit);
            Spread raised = spreads().raised((int) Math.max(1, Math.round(lot)), (int) Math.round(least));
            return score(raised, rule.top() / unit, onPoints && Decimals.isWhole(least));
        }
        double batch = rule.lot();
        double lot = Decimals.snap(batch / unit);
        double top = (rule.top() - slack) / unit;
        if (!rule.ordersOneBatch()) {
            return score(spreads().batches(lot), top, Decimals.isWhole(lot));
        }
        double demand = cycle.demand();
        if (batch < demand * (1 + 1e-9) && batch < cycle.review.value(cycle.review.mass.length - 1) * (1 - 1e-12)) {
            throw terms.invalid("orderQuantity " + Words.number(batch) + ", ordered once a review, cannot keep up with "
                    + Words.number(demand) + " demanded between reviews. Raise it, or set batches to asNeeded.");
        }
        int points = (int) Math.max(Math.round(lot), spreads().leastBatch());
        return score(spreads().oneBatch(points), top, points == lot);
    }

    private Performance score(Spread spread, double level, boolean onPoints) {
        Exposure at = exposure();
        double top = Decimals.snap(level) + spread.overshoot;
        long below = (long) Math.floor(top);
        double[] means = at.average(spread.weights, below);

        double share = top - (double) below;
        if (share > 0) {
            double[] above = at.average(spread.weights, below + 1);
            // A part of a unit prevents no stockout where demand comes in whole ones.
            for (int i = 0; i < (holdsEveryDemand() ? Exposure.STOCKOUT : means.length); i++) {
                means[i] += share * (above[i] - means[i]);
            }
        }
        Terms terms = cycle.terms;
        double[] peak = at.peak(top);
        Method method = at.exact && spreads().exact && spread.exact && onPoints ? Method.EXACT : Method.APPROXIMATE;
        return terms.performance(
                        method,
                        cycle,
                        spread.orders,
                        means[Exposure.STOCK] * unit,
                        means[Exposure.UNFILLED],
                        means[Exposure.STOCKOUT])
                .shortageCost(terms.item.costs().backorder() * means[Exposure.BACKLOG] * unit
                        + terms.costPerUnitShort() * means[Exposure.UNFILLED] * cycle.demand() / cycle.length)
                .orderMean(cycle.demand())
                .orderVariance(spread.orderVariance * unit * unit)
                .peakMean(peak[0] * unit)
                .peakVariance(peak[1] * unit * unit)
                .build();
    }
}
