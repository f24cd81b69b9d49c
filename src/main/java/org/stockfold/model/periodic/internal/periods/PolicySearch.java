package org.stockfold.model.periodic.internal.periods;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Prices;

/** One search for an item's best policies with backorders: over its review cycles, its families and their grids. */
final class PolicySearch {
    private final BestPolicies ranking;
    private final Terms terms;
    private final Prices prices;
    private final int count;
    private final Map<CycleGrid, Objective> objectives = new HashMap<>();

    private PolicySearch(Terms terms, Prices prices, int count) {
        this.terms = terms;
        this.prices = prices;
        this.count = count;
        ranking = new BestPolicies(count);
    }

    /** The {@code count} best policies that meet the item's targets. */
    static BestPolicies rank(List<Cycle> cycles, Prices prices, int count) {
        Terms terms = cycles.get(0).terms;
        PolicySearch search = new PolicySearch(terms, prices, count);
        if (terms.mayNeverOrder()) {
            search.ranking.offer(
                    prices.unfilled() + terms.costPerUnitShort() * terms.perPeriod / terms.period, null, 0, 0);
        }
        for (Cycle cycle : cycles) {
            Terms.FAMILIES.stream().filter(terms::offers).forEach(type -> search.search(cycle, type));
        }
        return search.ranking;
    }

    /** The best policy of one family; null if none keeps the guard rails and meets the targets. */
    static @Nullable Policy best(Cycle cycle, Policy.Type type, Prices prices) {
        PolicySearch search = new PolicySearch(cycle.terms, prices, 1);
        search.search(cycle, type);
        return search.ranking.entries().stream()
                .map(best -> Objects.requireNonNull(best.choices()).policy(best.top(), best.lot()))
                .findFirst()
                .orElse(null);
    }

    private void search(Cycle cycle, Policy.Type type) {
        double demand = cycle.demand();
        double economic = Math.sqrt(
                2 * Objective.orderPrice(terms, prices) * demand / cycle.length / Objective.stockPrice(terms, prices));
        double longest = terms.holdsForFree() ? terms.yearOfDemand() : 1e15 * cycle.grid(0).unit;
        double room =
                terms.rails.highestPosition() - Math.max(terms.lowestReorderPoint, -terms.rails.highestPosition());
        double likely = Math.max(terms.item.minOrder(), Math.min(economic, Math.min(longest, room)));
        // A lot below one review's demand changes little, and the finest grid then gives the best level.
        int likelyRung = cycle.rungOf(likely > demand ? likely : terms.item.minOrder());
        search(new Choices(cycle.grid(likelyRung), type), likely);
        climb(cycle, type, likelyRung, likely);
    }

    private void climb(Cycle cycle, Policy.Type type, int searched, double likely) {
        for (int rung = 0; ranking.threshold() > 0 && !ranking.isExhausted(); rung++) {
            Choices choices = new Choices(cycle.grid(rung), type);
            if (rung != searched) {
                search(choices, likely);
            }
            if (choices.isLast() || (rung >= searched && !choices.isEmpty() && endsClimb(choices))) {
                return;
            }
        }
    }

    private boolean endsClimb(Choices choices) {
        Objective objective = objective(choices.grid);
        return LotSearch.isTooLong(choices, objective, choices.grid.longestLot + 1, ranking.threshold());
    }

    private void search(Choices choices, double likely) {
        if (choices.isEmpty() || ranking.threshold() <= 0 || ordersTooOften(choices)) {
            return;
        }
        Objective objective = objective(choices.grid);
        long likelyLot = (long) Math.max(
                (double) choices.shortestLot, Math.min(likely / choices.grid.unit, (double) choices.longestLot));
        ranking.setThinned(choices.isThinned());
        if (choices.isNested()) {
            new TopSearch(choices, objective, ranking).run(likelyLot, count);
        } else {
            new LotSearch(choices, objective, ranking).run(likelyLot);
        }
        ranking.setThinned(false);
    }

    /** Dismisses a grid without building its tables. A mean order is at most the lot, the overshoot and a pack. */
    private boolean ordersTooOften(Choices choices) {
        CycleGrid grid = choices.grid;

        double demand = grid.cycle.demand();
        double order = grid.reach() + grid.unit + grid.cycle.meanOvershoot() + terms.item.packSize();
        return Objective.orderPrice(terms, prices) * demand / grid.cycle.length / order >= ranking.threshold();
    }

    private Objective objective(CycleGrid grid) {
        return objectives.computeIfAbsent(grid, key -> new Objective(key, prices));
    }
}
