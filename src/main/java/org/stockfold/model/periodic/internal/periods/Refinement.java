package org.stockfold.model.periodic.internal.periods;

import java.util.function.Function;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Prices;
import org.stockfold.support.internal.Decimals;

/**
 * Improves a policy that was found on a grid too coarse for the demand, by a local search on its true figures. Steady
 * demand and large lumps make the cost a sawtooth, which such a grid smooths over.
 */
final class Refinement {
    /** The teeth of a lot that lasts for more reviews than this are too small to matter. */
    private static final int MOST_REVIEWS = 1000;

    private Refinement() {}

    /** Passes every policy that it tries to {@code trials}. {@code found} came from the grid of the choices. */
    static void run(Choices choices, Policy found, Prices prices, Function<Policy, Trial> trials) {
        Cycle cycle = choices.grid.cycle;
        Terms terms = cycle.terms;
        PolicyRange range = new PolicyRange(cycle, choices.type);
        double lot = terms.rule(found).lot();
        boolean longLot = lot > MOST_REVIEWS * cycle.demand();
        if (range.isEmpty() || (longLot && trials.apply(found).shortfall() == 0)) {
            return;
        }
        double coarse = choices.grid.unit;
        // A level can land exactly on a sum of lumps; other demand blurs it.
        double fine = cycle.lump > 0 ? range.step : Math.max(coarse / 256, cycle.reviewSd / 16);
        double levelStep = range.step * Math.max(1, Decimals.roundDown125(fine / range.step));
        long stride = Math.max(1, Math.round(coarse / levelStep));
        Descent descent = new Descent(range, trials, levelStep, stride, Objective.stockPrice(terms, prices));
        double lotStep = Decimals.lcm(range.lotStep, cycle.lump);
        if (longLot) {
            descent.overLots(found, new Ladder(lot, lot, lot, 0), 1);
        } else if (lotStep > coarse / 4 && lotStep <= lot) {
            descent.overLots(found, ladder(range, lotStep), 1);
        }
        if (!longLot && (lotStep <= coarse / 4 || lotStep > lot || range.type == Policy.Type.FIXED_QUANTITY)) {
            double step = PolicyRange.up(coarse / 4, range.lotStep);
            descent.overLots(found, ladder(range, step), Math.max(1, Math.round(cycle.demand() / 2 / step)));
        }
    }

    private static Ladder ladder(PolicyRange range, double step) {
        return new Ladder(Math.min(range.longestLot, PolicyRange.up(range.leastLot, step)), range.longestLot, step, 0);
    }
}
