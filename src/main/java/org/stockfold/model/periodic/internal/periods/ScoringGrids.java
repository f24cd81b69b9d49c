package org.stockfold.model.periodic.internal.periods;

import java.util.HashMap;
import java.util.Map;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.support.internal.Decimals;

/**
 * Picks the grid on which one policy is scored. That is the grid on which its lot is searched, unless the demand has
 * features which fall between the points: a few large lumps, or a deviation below the spacing.
 */
final class ScoringGrids {
    private static final int MOST_POINTS = 20_000;
    private static final int MOST_PACK_POINTS = 512;
    private static final double MOST_WORK = 2e7;
    private static final int MOST_KEPT = 8;

    private final Cycle cycle;
    private final Terms terms;
    private final boolean fewValues;
    private final Map<Double, CycleGrid> byUnit = new HashMap<>();

    ScoringGrids(Cycle cycle) {
        this.cycle = cycle;
        terms = cycle.terms;
        fewValues = DistributionForms.values(DistributionForms.size(terms.quantity)).length > 0;
    }

    /** Whether the policies of a grid of the search may be scored on another. */
    boolean isTooCoarse(CycleGrid grid) {
        return !grid.holdsEveryDemand() && (grid.unit > cycle.reviewSd || (fewValues && cycle.lump > 0));
    }

    /** Whether the cost has features that the policies of a grid of the search may step over. */
    boolean hidesFeatures(CycleGrid grid) {
        return isTooCoarse(grid) || (fewValues && cycle.lump > 0 && grid.skipsLevels());
    }

    CycleGrid of(OrderRule rule) {
        boolean raised = terms.isRaised(rule);
        double span = raised ? rule.leastOrder() : rule.lot();
        CycleGrid searched = cycle.grid(cycle.rungOf(span));
        double pack = terms.item.packSize();
        // Besides demand, only these quantities move the position.
        double order = rule.isFixed() ? rule.lot() : raised ? rule.leastOrder() : 0;
        if (searched.holdsEveryDemand() && Decimals.isMultiple(order, searched.unit)) {
            return searched;
        }
        if (fewValues && cycle.lump > 0) {
            double unit = Decimals.gcd(Decimals.gcd(cycle.lump, pack), order);
            double points = span / unit;
            double width = cycle.review.range(0) / unit + 1;
            boolean chained = raised || rule.ordersOneBatch();
            if (points + cycle.range() / unit <= MOST_POINTS
                    && pack / unit <= MOST_PACK_POINTS
                    && points * (chained ? 10 * width + points : width) <= MOST_WORK) {
                return withUnit(unit);
            }
        }
        if (searched.unit <= cycle.reviewSd || searched.holdsEveryDemand() || raised) {
            return searched;
        }
        double wanted = Math.max(
                Math.max(cycle.reviewSd / 4, cycle.tabulated()),
                Math.max(2.5 * (span + cycle.range()) / MOST_POINTS, 2.5 * pack / MOST_PACK_POINTS));
        double unit = cycle.unitNear(wanted);
        return unit < searched.unit ? withUnit(unit) : searched;
    }

    private CycleGrid withUnit(double unit) {
        if (byUnit.size() >= MOST_KEPT && !byUnit.containsKey(unit)) {
            byUnit.clear();
        }
        return byUnit.computeIfAbsent(unit, key -> new CycleGrid(cycle, unit, 0, MOST_POINTS));
    }
}
