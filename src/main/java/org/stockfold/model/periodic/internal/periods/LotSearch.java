package org.stockfold.model.periodic.internal.periods;

import org.stockfold.support.internal.Bisection;

/** Ranks the policies of any family on one grid, one lot at a time, by halving the range of its tops. */
final class LotSearch {
    private final Choices choices;
    private final Objective objective;
    private final BestPolicies ranking;
    private final double stockedShare;
    private final long step;

    LotSearch(Choices choices, Objective objective, BestPolicies ranking, double stockedShare) {
        this.choices = choices;
        this.objective = objective;
        this.ranking = ranking;
        this.stockedShare = stockedShare;
        step = choices.grid.levelStep;
    }

    /** Goes up from the likely lot and then down from it, so that the threshold is soon tight. */
    void run(long likelyLot) {
        long start = Math.max(choices.shortestLot, Math.min(likelyLot, choices.longestLot));
        for (long lot = start; lot <= choices.longestLot && !ranking.isExhausted(); lot++) {
            if (choices.offersLot(lot)) {
                if (lot > choices.shortestLot
                        && isTooLong(choices, objective, (double) lot, ranking.threshold(), stockedShare)) {
                    break;
                }
                search(lot);
            }
        }
        for (long lot = start - 1; lot >= choices.shortestLot && !ranking.isExhausted(); lot--) {
            if (choices.offersLot(lot)) {
                search(lot);
            }
        }
    }

    /** Whether no policy of the family with a lot of so many points, or more, has a priced cost below the limit. */
    static boolean isTooLong(Choices choices, Objective objective, double lot, double limit, double stockedShare) {
        Spreads spreads = choices.grid.spreads();
        double margin = choices.isBatch() ? (double) spreads.lattice : spreads.mean + spreads.variance / spreads.mean;
        if (choices.isOneBatch()) { // Kingman's bound on the mean arrears.
            margin += lot > spreads.mean ? spreads.variance / (2 * (lot - spreads.mean)) : lot;
        }
        double charge = objective.orderCharge(spreads.mean * (lot - spreads.mean));
        return objective.isTooLong(lot, margin, limit - charge, stockedShare);
    }

    private void search(long lot) {
        if (choices.isOneBatch()) { // Its spread is dear to work out, so bound the lot first.
            double ordering = objective.orderCost * choices.grid.spreads().mean / (double) lot;
            double share = lot == choices.shortestLot ? 0 : stockedShare;
            if (isTooLong(choices, objective, (double) lot, ranking.threshold() - ordering, share)) {
                return;
            }
        }
        Spread spread = choices.spread(lot);
        if (choices.isOneBatch()) {
            ranking.spend(
                    (spread.weights.length + 50 * lot) * choices.grid.spreads().width());
        }
        double fixed = objective.orderCost * spread.orders + objective.orderCharge(spread.orderVariance);
        if (fixed >= ranking.threshold()) {
            return;
        }
        long highest = Math.floorDiv(choices.highestTop(lot), step);
        long lowest = choices.lowestTop(lot) / step;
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
