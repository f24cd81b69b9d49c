package org.stockfold.model.periodic.internal.periods;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Prices;

/** One search for an item's best policies with backorders: over its review cycles, its families and their grids. */
final class PolicySearch {
    private static final List<Policy.Type> FAMILIES =
            List.of(Policy.Type.MAKE_TO_ORDER, Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY);

    private final BestPolicies ranking;
    private final Terms terms;
    private final Prices prices;
    private final int count;
    private final boolean mayNeverOrder;
    private final Map<CycleGrid, Objective> objectives = new HashMap<>();

    private PolicySearch(Terms terms, Prices prices, int count) {
        this.terms = terms;
        this.prices = prices;
        this.count = count;
        mayNeverOrder = !terms.hasTargets() && terms.item.costs().backorder() == 0;
        ranking = new BestPolicies(count);
    }

    /** The {@code count} best policies that meet the item's targets. */
    static BestPolicies rank(List<Cycle> cycles, Prices prices, int count) {
        Terms terms = cycles.get(0).terms;
        PolicySearch search = new PolicySearch(terms, prices, count);
        if (search.mayNeverOrder) {
            search.ranking.offer(
                    prices.unfilled() + terms.costPerUnitShort() * terms.perPeriod / terms.period, null, 0, 0);
        }
        for (Cycle cycle : cycles) {
            FAMILIES.stream().filter(terms::offers).forEach(type -> search.search(cycle, type));
        }
        return search.ranking;
    }

    /** The best policy of one family that orders, even where never ordering is better. */
    static Policy bestStocked(Cycle cycle, Policy.Type type, Prices prices) {
        PolicySearch search = new PolicySearch(cycle.terms, prices, 1);
        search.search(cycle, type);
        BestPolicies.Entry best = search.ranking.entries().get(0);
        return Objects.requireNonNull(best.choices()).policy(best.top(), best.lot());
    }

    private void search(Cycle cycle, Policy.Type type) {
        double demand = cycle.demand();
        double economic = Math.sqrt(
                2 * Objective.orderPrice(terms, prices) * demand / cycle.length / Objective.stockPrice(terms, prices));
        double longest = terms.holdsForFree() ? terms.yearOfDemand() : 1e15 * cycle.grid(0).unit;
        double likely = Math.max(terms.item.minOrder(), Math.min(economic, longest));
        // A lot below one review's demand changes little, and the finest grid then gives the best level.
        int likelyRung = cycle.rungOf(likely > demand ? likely : terms.item.minOrder());
        search(new Choices(cycle.grid(likelyRung), type, mayNeverOrder), likely);
        climb(cycle, type, likelyRung, likely);
    }

    private void climb(Cycle cycle, Policy.Type type, int searched, double likely) {
        for (int rung = 0; ranking.threshold() > 0 && !ranking.isExhausted(); rung++) {
            Choices choices = new Choices(cycle.grid(rung), type, mayNeverOrder);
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
        if (choices.type == Policy.Type.MAKE_TO_ORDER
                && (mayNeverOrder || !objective.isSafe(choices.grid.spreads().pack - 1L))) {
            return true;
        }
        return LotSearch.isTooLong(
                choices,
                objective,
                choices.grid.longestLot,
                ranking.threshold(),
                objective.stockedShare(mayNeverOrder));
    }

    private void search(Choices choices, double likely) {
        if (choices.isEmpty() || ranking.threshold() <= 0 || ordersTooOften(choices)) {
            return;
        }
        Objective objective = objective(choices.grid);
        long likelyLot = (long) Math.max(
                (double) choices.shortestLot, Math.min(likely / choices.grid.unit, (double) choices.longestLot));
        double share = objective.stockedShare(mayNeverOrder);
        if (choices.isNested()) {
            new TopSearch(choices, objective, ranking, share).run(likelyLot, count);
        } else {
            new LotSearch(choices, objective, ranking, share).run(likelyLot);
        }
    }

    /** Dismisses a grid without building its tables. A mean order is at most the lot, the overshoot and a pack. */
    private boolean ordersTooOften(Choices choices) {
        CycleGrid grid = choices.grid;

        double demand = grid.cycle.demand();
        double overshoot = demand + grid.cycle.reviewSd * grid.cycle.reviewSd / demand;
        double order = grid.reach() + grid.unit + overshoot + terms.item.packSize();
        return Objective.orderPrice(terms, prices) * demand / grid.cycle.length / order >= ranking.threshold();
    }

    private Objective objective(CycleGrid grid) {
        return objectives.computeIfAbsent(grid, key -> new Objective(key, prices));
    }
}
