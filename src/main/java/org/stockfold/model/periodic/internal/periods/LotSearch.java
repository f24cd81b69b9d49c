package org.stockfold.model.periodic.internal.periods;

import java.util.BitSet;
import org.stockfold.support.internal.Bisection;

/** Ranks the policies of any family on one grid, one lot at a time, by halving the range of its tops. */
final class LotSearch {
    /** Single batches are surveyed in steps of this part of the lot. */
    private static final int SURVEY_PARTS = 8;

    /** A pack of more points makes a spread dear enough to bound its lot first. */
    private static final int LARGE_PACK = 16;

    private final Choices choices;
    private final Objective objective;
    private final BestPolicies ranking;
    private final long step;
    private final BitSet searched = new BitSet();
    private long bestLot;
    private double bestCost = Double.POSITIVE_INFINITY;

    LotSearch(Choices choices, Objective objective, BestPolicies ranking) {
        this.choices = choices;
        this.objective = objective;
        this.ranking = ranking;
        step = choices.grid.levelStep;
    }

    /**
     * Single batches are so dear to score that the work may run out, and their best lot can lie far above the likely
     * one. So a survey comes first, then the lots near its best, and the rest only where that can prove something.
     */
    void run(long likelyLot) {
        bestLot = Math.max(choices.shortestLot, Math.min(likelyLot, choices.longestLot));
        if (choices.isOneBatch()) {
            scan(choices.shortestLot, choices.longestLot, SURVEY_PARTS);
            long reach = bestLot / SURVEY_PARTS;
            scan(Math.max(choices.shortestLot, bestLot - reach), Math.min(choices.longestLot, bestLot + reach), 64);
            if (ranking.isUnproved() && choices.isThinned()) {
                ranking.giveUp();
                return;
            }
        }
        scan(choices.shortestLot, choices.longestLot, Integer.MAX_VALUE);
    }

    /** Goes up from the best lot and then down from it, in steps of one such part of the lot or to the next on offer. */
    private void scan(long shortest, long longest, int parts) {
        long start = bestLot;
        for (long lot = start; lot <= longest && !ranking.isExhausted(); lot++) {
            if (choices.offersLot(lot)) {
                if (lot > choices.shortestLot && isTooLong(choices, objective, (double) lot, ranking.threshold())) {
                    break;
                }
                search(lot);
                lot += lot / parts;
            }
        }
        for (long lot = start - 1; lot >= shortest && !ranking.isExhausted(); lot--) {
            if (choices.offersLot(lot)) {
                search(lot);
                lot = Math.max(Math.min(lot, shortest + 1), lot - lot / parts);
            }
        }
    }

    /** Whether no policy of the family with a lot of so many points, or more, has a priced cost below the limit. */
    static boolean isTooLong(Choices choices, Objective objective, double lot, double limit) {
        Spreads spreads = choices.grid.spreads();
        double margin = choices.isBatch() ? (double) spreads.lattice : spreads.mean + spreads.variance / spreads.mean;
        if (choices.isOneBatch()) { // Kingman's bound on the mean arrears.
            margin += lot > spreads.mean ? spreads.variance / (2 * (lot - spreads.mean)) : lot;
        }
        double share = lot > (double) choices.shortestLot || objective.hasTargets() ? objective.stockedShare : 0;
        double order = choices.isBatch() ? lot : Math.ceil(lot / spreads.pack) * spreads.pack; // No order is smaller.
        double stocked = share == 0 ? 0 : (double) objective.stockedFrom + share * order - margin - spreads.pack;
        long leastTop = Math.max(0, Math.max((long) stocked, (long) lot + choices.floor));
        double charge = objective.orderCharge(spreads.mean * (order - spreads.mean)) + objective.peak(leastTop, 0);
        return objective.isTooLong(order, margin, limit - charge, share, choices.floor);
    }

    /** Whether a bound that needs no spread rules the lot out. */
    private boolean isDismissed(long lot) {
        Spreads spreads = choices.grid.spreads();
        if (!choices.isOneBatch() && (choices.isBatch() || spreads.pack <= LARGE_PACK)) {
            return false;
        }
        double beyond = choices.isBatch() ? 0 : spreads.pack + spreads.mean + spreads.variance / spreads.mean;
        double ordering = objective.orderCost * spreads.mean / ((double) lot + beyond);
        return isTooLong(choices, objective, (double) lot, ranking.threshold() - ordering);
    }

    private void search(long lot) {
        long lowest = choices.lowestTop(lot) / step;
        long distinct = Math.floorDiv(Math.min(choices.ceiling, choices.highestDistinctTop(lot)), step);
        if (searched.get((int) lot) || lowest > distinct || isDismissed(lot)) {
            return;
        }
        searched.set((int) lot);
        Spread spread = choices.spread(lot);
        if (choices.isOneBatch()) {
            ranking.spend(
                    (spread.weights.length + 50 * lot) * choices.grid.spreads().width());
        }
        double fixed = objective.orderCost * spread.orders + objective.orderCharge(spread.orderVariance);
        if (fixed >= ranking.threshold()) {
            return;
        }
        long highest = Math.min(distinct, Math.floorDiv(choices.highestTop(lot), step));
        if (objective.hasTargets()) {
            lowest = Bisection.firstWhere(lowest, highest, top -> meetsTargets(spread, top));
        }
        if (lowest <= highest) {
            new Tops(lot, spread, fixed).search(lowest, rising(spread, lowest), highest, falling(spread, highest));
        }
    }

    private final class Tops {
        private final long lot;
        private final Spread spread;
        private final double fixed;

        Tops(long lot, Spread spread, double fixed) {
            this.lot = lot;
            this.spread = spread;
            this.fixed = fixed;
        }

        void search(long low, double risingAtLow, long high, double fallingAtHigh) {
            double bound = fixed + risingAtLow + fallingAtHigh;
            if (bound >= ranking.threshold() || ranking.isExhausted()) {
                return;
            }
            if (low == high) {
                ranking.offer(bound, choices, low * step, lot);
                bestLot = bound < bestCost ? lot : bestLot;
                bestCost = Math.min(bestCost, bound);
                return;
            }
            long middle = low + (high - low) / 2;
            double fallingAtMiddle = falling(spread, middle);
            double risingAfter = rising(spread, middle + 1);
            boolean lowerFirst = risingAtLow + fallingAtMiddle <= risingAfter + fallingAtHigh;
            if (lowerFirst) {
                search(low, risingAtLow, middle, fallingAtMiddle);
            }
            search(middle + 1, risingAfter, high, fallingAtHigh);
            if (!lowerFirst) {
                search(low, risingAtLow, middle, fallingAtMiddle);
            }
        }
    }

    private boolean meetsTargets(Spread spread, long steps) {
        int top = cover(spread, steps);
        return mean(spread, objective.unfilled, top) <= objective.mostUnfilled
                && mean(spread, objective.stockout, top) <= objective.mostStockouts;
    }

    private double rising(Spread spread, long steps) {
        int top = cover(spread, steps);
        return mean(spread, objective.rising, top) + objective.peak(steps * step, spread.overshoot);
    }

    private double falling(Spread spread, long steps) {
        int top = cover(spread, steps);
        return mean(spread, objective.falling, top);
    }

    /** Returns the index of the highest position in the objective's arrays. */
    private int cover(Spread spread, long steps) {
        long top = steps * step + spread.overshoot;
        objective.cover(top - spread.weights.length + 1, top);
        ranking.spend(spread.weights.length + 20L);
        return (int) (top - objective.origin);
    }

    private static double mean(Spread spread, double[] values, int top) {
        double sum = 0;
        for (int j = 0; j < spread.weights.length; j++) {
            sum += spread.weights[j] * values[top - j];
        }
        return sum;
    }
}
