package org.stockfold.model.periodic.internal.periods;

import java.util.function.Function;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.Prices;
import org.stockfold.support.internal.Decimals;

/** The local search of one family and review cycle with lost sales. It starts from the best policy with backorders. */
final class LostSalesSearch {
    /** The share by which each long lot exceeds the one before, on the ladder that ends a search under a target. */
    private static final double FINE_GROWTH = 0.02;

    private static final int MOST_ROUNDS = 4;

    private final PolicyRange range;
    private final Cycle cycle;
    private final Terms terms;
    private final Prices prices;
    private final Descent descent;

    /** The finest step that is worth a simulation. */
    private final double finest;

    /** The same share on the first ladder. */
    private final double growth;

    LostSalesSearch(PolicyRange range, Prices prices, Function<Policy, Trial> trials) {
        this.range = range;
        this.prices = prices;
        cycle = range.cycle;
        terms = cycle.terms;
        CycleGrid grid = cycle.grid(0);
        finest = Decimals.tidy((double) grid.levelStep * grid.unit);
        // Sales, unlike demand, vary less than stock is deep, so a long lead time must not coarsen the steps.
        double spread = Math.min(cycle.cover.sd(), 4 * cycle.reviewSd);
        double parts = terms.hasTargets() ? 64 : terms.isRepriced() ? 4 : 24;
        double levelStep = finest * Math.max(1, Math.floor(spread / parts / finest));
        long stride = terms.isRepriced() && !terms.hasTargets() ? 1 : Math.max(1, Math.round(spread / 8 / levelStep));
        growth = terms.isRepriced() ? 0.2 : 0.1;
        descent = new Descent(range, trials, levelStep, stride, Objective.stockPrice(terms, prices));
    }

    void run() {
        boolean capped = range.type == Policy.Type.CAPPED;
        Policy guess = PolicySearch.best(cycle, capped ? Policy.Type.MIN_MAX : range.type, prices);
        Ladder lots = lots(growth);
        Trial best = capped
                ? withCaps(guess == null ? range.corner() : guess, lots)
                : descent.overLots(guess == null ? range.corner() : guess, lots, 1);
        if (terms.hasTargets() && !terms.isRepriced()) {
            descent.overLots(best.candidate().policy(), lots(FINE_GROWTH), 1);
        }
    }

    /** Takes turns at the cap and the lot. It starts with a cap that binds often, since the cost is level above that. */
    private Trial withCaps(Policy guess, Ladder lots) {
        Item item = terms.item;
        double lot = lots.at(lots.rungOf(terms.rule(guess).lot()));
        double step = item.packSize() > 0 ? Decimals.lcm(item.step(), item.packSize()) : finest;
        double least = PolicyRange.up(Math.max(step, OrderRule.orderable(item, 0)), step);
        Ladder caps = new Ladder(least, Math.max(least, 1e15 * Math.max(step, cycle.demand())), step, growth / 2);
        double cap = Math.max(lot, lot / 2 + cycle.demand());
        Trial best = descent.overCaps(range.policy(guess.reorderPoint(), lot, cap), caps, cap);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Policy policy = descent.overLots(best.candidate().policy(), lots, 1)
                    .candidate()
                    .policy();
            Trial next = descent.overCaps(policy, caps, policy.maxOrder());
            if (Trial.BEST_FIRST.compare(next, best) >= 0) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** Min-max lots that round up to the same packs act alike, unless one review's demand is a good part of a pack. */
    private Ladder lots(double share) {
        double pack = terms.item.packSize();
        double step = range.type == Policy.Type.FIXED_QUANTITY && pack > 0 ? range.lotStep : finest;
        if (range.type != Policy.Type.FIXED_QUANTITY && pack > finest) {
            step = Math.max(finest, PolicyRange.down(pack > 4 * cycle.meanOvershoot() ? pack : pack / 4, finest));
        }
        double least =
                step == finest ? Math.min(range.longestLot, PolicyRange.up(range.leastLot, step)) : range.leastLot;
        return new Ladder(least, range.longestLot, step, share);
    }
}
