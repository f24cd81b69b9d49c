package org.stockfold.planning.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * Proves that no plan keeps the limits. That a plan would be very dear is no proof, so the models are asked at prices
 * so high that their costs vanish in rounding. Each item then takes the policy that draws least on a weighted sum of
 * the rows. If that sum still passes the same sum of the amounts, no choice of policies keeps them all (Farkas's lemma).
 */
public final class Impossibility {
    /** What the rows are worth together at those prices, in typical costs. */
    private static final double DROWNING = 1e15;

    /** The share of that worth by which the rows must be passed, far above both rounding and any cost. */
    private static final double CLEARLY = 1e-9;

    private Impossibility() {}

    public static boolean isProved(CandidateSearch from, Assignment problem) {
        if (!problem.limitsOutOfReach() || from.shouldStop()) {
            return false;
        }
        SharedLimits limits = problem.limits;
        RowPrices direction = problem.relaxation.prices();
        double worth = IntStream.range(0, limits.rows.length)
                .mapToDouble(r -> direction.mean[r] * problem.scales.rows()[r])
                .sum();
        double wanted = DROWNING * problem.scales.cost();
        RowPrices prices = direction.times(r -> worth > 0 ? wanted / worth : 0);
        CandidateSearch search = from.fork(limits, Effort.forSweep(problem.menus.length));
        search.certify(prices, 1);
        // Of an item that is searched locally, nothing is proved but that it draws no less than 0.
        Option[] least = search.pools.stream()
                .filter(pool -> !pool.searched)
                .map(pool -> prices.cheapest(pool.menu))
                .toArray(Option[]::new);
        boolean all = least.length == search.pools.size();
        double excess = new Certificate(
                        prices, Arrays.stream(least).mapToDouble(prices::of).sum())
                .bound(limits, all ? search.leastSd : new double[limits.rows.length]);
        if (excess > CLEARLY * wanted + 1e3 * Load.of(limits, least).cost) {
            return true;
        }
        return all && limits.anyPooled() && isProvedByRanges(search, problem, prices);
    }

    /** Where rows pool variances, each range of the variances needs prices of its own. */
    private static boolean isProvedByRanges(CandidateSearch search, Assignment problem, RowPrices prices) {
        Scales scales = problem.scales;
        Scales drowned = new Scales(CLEARLY * DROWNING * scales.cost(), scales.rows(), scales.weights());
        Relaxation unreachable = new Relaxation(prices, Double.POSITIVE_INFINITY, List.of(), new Load(problem.limits));
        double bound = new PooledBound(search, drowned, search.leastSd)
                .raise(unreachable, Effort.forSolve(problem.menus.length).boundRounds());
        return bound > Assignment.UNPAYABLE * drowned.cost()
                && search.pools.stream().noneMatch(pool -> pool.searched);
    }
}
