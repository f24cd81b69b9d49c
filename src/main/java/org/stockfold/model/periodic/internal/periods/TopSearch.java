package org.stockfold.model.periodic.internal.periods;

import org.stockfold.support.internal.Bisection;

/**
 * Ranks the policies of a nested family on one grid. Under one top, each longer lot adds one position to a running sum,
 * as in Zheng and Federgruen (1991). Their stopping rules need a cost with one minimum and yield only the optimum; the
 * bounds here hold for any cost that is a rising plus a falling part, under targets, and for the runners-up.
 */
final class TopSearch {
    private final Choices choices;
    private final Objective objective;
    private final BestPolicies ranking;
    private final LotCosts lots;
    private final long step;

    /** No position below this one costs less than the threshold. */
    private long cheapFrom = Long.MIN_VALUE;
    /** The threshold for which that position is known to be the highest such. */
    private double cheapLimit = Double.NaN;
    /** The least cost before peak charges, and the most reviews in a cycle, among all sums that beat the threshold. */
    private double leastCost = Double.POSITIVE_INFINITY;

    private double mostReviews;
    private boolean finished;

    TopSearch(Choices choices, Objective objective, BestPolicies ranking) {
        this.choices = choices;
        this.objective = objective;
        this.ranking = ranking;
        lots = new LotCosts(choices, objective);
        step = choices.grid.levelStep;
    }

    /** Starts at the best top that a quick descent finds, so that the threshold is tight from the outset. */
    void run(long likelyLot, int count) {
        long highest = Math.floorDiv(choices.highestTop(choices.longestLot), step);
        long lowest = Bisection.firstWhere(
                choices.lowestTop(choices.shortestLot) / step, highest, top -> objective.isSafe(top * step));
        if (lowest > highest) {
            return;
        }
        long centre = descend(lowest, highest, likelyLot);
        if (centre > lowest && choices.grid.cycle.terms.waitsForFree()) {
            sweep(lowest++ * step, 0); // Buying on demand comes first, so that it wins a tie with idle stock on order.
        }
        long radius = (long) Math.sqrt(count) / 2;
        long from = Math.max(lowest, centre - radius);
        long to = Math.min(highest, centre + radius);
        sweep(centre * step, 0);
        for (long top = from; top <= to; top++) {
            if (top != centre) {
                sweep(top * step, 0);
            }
        }
        search(lowest, from - 1, false);
        search(to + 1, highest, true);
    }

    private long descend(long lowest, long highest, long likelyLot) {
        long start = Math.max(lowest * step, (long) objective.exposure.expected()) + likelyLot;
        long top = Math.max(lowest, Math.min(highest, start / step));
        double cost = probe(top * step);
        long stride = Math.max(1, likelyLot / step / 2);
        boolean speeding = true;
        for (int way = 1, failures = 0; stride > 0; ) {
            long next = Math.max(lowest, Math.min(highest, top + way * stride));
            double nextCost = next == top ? cost : probe(next * step);
            if (nextCost < cost || (Double.isInfinite(cost) && next > top)) {
                top = next;
                cost = nextCost;
                stride *= speeding ? 2 : 1;
                failures = speeding ? 0 : failures;
            } else if (++failures == 2) {
                stride /= 2;
                failures = 0;
                speeding = false;
            } else {
                way = -way;
            }
        }
        return top;
    }

    /** About the least cost under a top: it stops where positions have turned dearer than the best so far. */
    private double probe(long top) {
        double best = Double.POSITIVE_INFINITY;
        double sum = 0;
        double unfilled = 0;
        double stockouts = 0;
        double before = Double.POSITIVE_INFINITY;
        int longest = (int) choices.longestLotUnder(top);
        for (int lot = 1; lot <= longest; lot++) {
            lots.extend(lot);
            objective.cover(top - lot + 1, top);
            int at = (int) (top - lot + 1 - objective.origin);
            double cost = objective.rising[at] + objective.falling[at];
            if (cost >= best && cost >= before) {
                break;
            }
            before = cost;
            sum += lots.weight[lot] * cost;
            if (objective.hasTargets()) {
                unfilled += lots.weight[lot] * (objective.unfilled[at] - objective.mostUnfilled);
                stockouts += lots.weight[lot] * (objective.stockout[at] - objective.mostStockouts);
                if (unfilled > 0 || stockouts > 0) {
                    break;
                }
            }
            if (lot >= choices.shortestLot && sum + lots.fixed[lot] < best * lots.reviews[lot]) {
                best = (sum + lots.fixed[lot]) / lots.reviews[lot];
            }
        }
        return best + objective.peak(top, 0);
    }

    /** Takes the tops from {@code low} to {@code high} steps in rising order, and halves what it cannot dismiss. */
    private void search(long low, long high, boolean mayFinish) {
        if (low > high || finished || ranking.isExhausted()) {
            return;
        }
        long top = low * step;
        double limit = ranking.threshold() - lots.leastCharge - objective.peak(top, 0);
        // The mean position is never below the middle of the lot, because the renewal function is subadditive.
        double stock = objective.rising(top - choices.longestLotUnder(high * step) / 2);
        if (lots.leastOrderCost + stock + objective.falling(high * step) >= limit) {
            return;
        }
        long width = (high - low) * step;
        boolean narrow = width <= choices.longestLot / 4;
        if (narrow && mayFinish && isTooHigh(top, limit)) {
            finished = true;
        } else if (low == high) {
            sweep(top, 0);
        } else if (!narrow || high - low < 3 || !sweep(high * step, width)) {
            long middle = low + (high - low) / 2;
            search(low, middle, mayFinish);
            search(middle + 1, high, mayFinish);
        }
    }

    /** Whether no policy with this top or a higher one costs less than {@code limit}. All lower tops are done. */
    private boolean isTooHigh(long top, double limit) {
        long bare = objective.exposure.bare();
        long base = objective.stockedFrom;
        if ((top > base + choices.shortestLot && objective.stockedShare * objective.rising((top + base) / 2) >= limit)
                || objective.rising(Math.floorDiv(top + choices.floor, 2)) >= limit) {
            return true;
        }
        if (objective.worstShortage() < limit || objective.rising(top) < limit) {
            return false;
        }
        // A policy below the limit stays below it when cut off at the lowest cheap position.
        if (cheapFrom > Long.MIN_VALUE && objective.rising(Math.floorDiv(top + cheapFrom, 2)) >= limit) {
            return true;
        }
        if (objective.hasTargets() || step > 1 || choices.lowestTop(choices.shortestLot) > bare) {
            return false;
        }
        // The cycle first overspends on dear positions, then goes on like one from a lower top, whose saving is known.
        double saving = leastCost < limit ? (limit - leastCost) * mostReviews : 0;
        double overspent = 0;
        for (int lot = 1; lot <= choices.longestLot && overspent < saving; lot++) {
            double excess = objective.rising(top - lot + 1) - limit;
            if (excess < 0) {
                return false;
            }
            lots.extend(lot);
            overspent += lots.weight[lot] * excess;
        }
        return true;
    }

    /**
     * Offers every lot under one top, until a longer one can only cost more than the threshold or miss a target.
     *
     * <p>With a {@code width} it offers nothing, and tells whether the tops down to so many points lower can all be
     * dismissed. Lowering a policy by a point saves at most the price of that much stock, and improves no service.
     */
    private boolean sweep(long top, long width) {
        double saving = (double) width * objective.perStock;
        double charges = lots.leastCharge + objective.peak(top - width, 0) - saving;
        double limit = ranking.threshold() - charges;
        int longest = (int) choices.longestLotUnder(top);
        boolean targets = objective.hasTargets();
        double sum = 0;
        double unfilled = 0;
        double stockouts = 0;
        int lot = 1;
        while (lot <= longest) {
            int end = Math.min(longest, lot + 15 + lot / 4);
            raiseCheapFrom(top);
            lots.extend(end);
            objective.cover(top - end + 1, top);
            int above = (int) (top + 1 - objective.origin);
            double[] weight = lots.weight;
            for (; lot <= end; lot++) {
                sum += weight[lot] * (objective.rising[above - lot] + objective.falling[above - lot]);
                if (targets) {
                    unfilled += weight[lot] * (objective.unfilled[above - lot] - objective.mostUnfilled);
                    stockouts += weight[lot] * (objective.stockout[above - lot] - objective.mostStockouts);
                    if (unfilled > 0 || stockouts > 0) {
                        longest = 0;
                        break;
                    }
                }
                if (sum + lots.fixed[lot] < limit * lots.reviews[lot]) {
                    if (width > 0 && lot >= choices.shortestLot) {
                        return false;
                    }
                    double cost = (sum + lots.fixed[lot]) / lots.reviews[lot];
                    leastCost = Math.min(leastCost, cost - saving);
                    mostReviews = Math.max(mostReviews, lots.reviews[lot]);
                    if (lots.isDistinct(lot, top - choices.highestReorderPoint())) {
                        ranking.offer(cost + charges + lots.surcharge(lot), choices, top, lot);
                        limit = ranking.threshold() - charges;
                    }
                } else if (top - lot < cheapFrom) {
                    longest = 0;
                    break;
                }
            }
        }
        ranking.spend(lot + 20L);
        return true;
    }

    private void raiseCheapFrom(long top) {
        double limit = ranking.threshold() - lots.leastCharge;
        if (objective.worstShortage() < limit || limit == cheapLimit) {
            return;
        }
        if (cheapFrom == Long.MIN_VALUE || objective.falling(cheapFrom) >= limit) {
            long floor = Math.max(cheapFrom, -choices.longestLot);
            cheapFrom = Bisection.firstWhere(floor, objective.exposure.ample(), y -> objective.falling(y) < limit);
            if (cheapFrom == -choices.longestLot) {
                return;
            }
        }
        long end = Math.min(top + 1, cheapFrom + choices.longestLot);
        while (cheapFrom < end && objective.rising(cheapFrom) + objective.falling(cheapFrom) >= limit) {
            cheapFrom++;
        }
        cheapLimit = cheapFrom < end ? limit : Double.NaN;
    }
}
