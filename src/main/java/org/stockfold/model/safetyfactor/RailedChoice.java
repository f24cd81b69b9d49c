package org.stockfold.model.safetyfactor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.model.Prices;

/** Keeps the order-up-to level within an item's guard rails. Every review orders, so S is also the reorder point. */
final class RailedChoice {
    private static final double ROUNDING = 1e-12;

    /** Neighbouring cycles of the scan differ by this factor. */
    private static final double RUNG = 1.1;

    private final Item item;
    private final NormalExposure demand;
    private final double lowest;
    private final double highest;

    RailedChoice(Item item, NormalExposure demand) {
        this.item = item;
        this.demand = demand;
        GuardRails rails = GuardRails.of(item);
        lowest = rails.lowestReorderPoint();
        highest = Math.max(lowest, rails.highestPosition());
    }

    /** The safety factor nearest to {@code wanted} that keeps the rails, or 0. The cost is convex in it. */
    double factor(double cycle, double wanted) {
        double sd = demand.sd(cycle);
        double mean = demand.mean(cycle);
        return sd == 0 ? 0 : Math.max(0, Math.max((lowest - mean) / sd, Math.min((highest - mean) / sd, wanted)));
    }

    /** The longest cycle whose mean demand, with that of the lead time, stays under the ceiling. */
    double longestCycle() {
        return highest / demand.rate() - demand.leadTime();
    }

    /** The floor comes before the ceiling, and both before the targets. */
    Comparator<Candidate> nearestFirst() {
        return Comparator.<Candidate>comparingDouble(
                        each -> beyond(lowest, each.policy().orderUpTo()))
                .thenComparingDouble(each -> beyond(each.policy().orderUpTo(), highest))
                .thenComparingDouble(each -> each.performance().service().shortfall(item.service()));
    }

    private static double beyond(double level, double limit) {
        return level > limit * (1 + ROUNDING) ? level - limit : 0;
    }

    /** The best cycle that a scan finds, narrowed down between its neighbours. It proves nothing. */
    Candidate search(DoubleFunction<Candidate> at, Prices prices, double shortest, double longest) {
        Comparator<Candidate> order = nearestFirst().thenComparingDouble(prices::pricedCost);
        double last = Math.max(shortest, Math.min(longest, longestCycle()));
        Candidate best = at.apply(last);
        for (double cycle = last / RUNG; cycle > shortest / RUNG; cycle /= RUNG) {
            best = Collections.min(List.of(best, at.apply(Math.max(shortest, cycle))), order);
        }
        for (double factor = Math.sqrt(RUNG); factor > 1 + ROUNDING; factor = Math.sqrt(factor)) {
            double cycle = best.policy().reviewCycle();
            best = Collections.min(
                    List.of(
                            best,
                            at.apply(Math.max(shortest, cycle / factor)),
                            at.apply(Math.min(last, cycle * factor))),
                    order);
        }
        return best;
    }
}
