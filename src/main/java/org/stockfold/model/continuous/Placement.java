package org.stockfold.model.continuous;

import java.util.Arrays;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.Landings;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.support.internal.Decimals;

/**
 * Where a given policy keeps the position.
 *
 * @param top the highest position
 * @param rounded whether the positions come from a coarser grid than the sizes' own
 */
record Placement(Positions positions, double top, boolean rounded) {
    static Placement of(Item item, Sizes sizes, Policy policy) {
        OrderRule rule = OrderRule.of(item, policy);
        if (rule.isFixed()) {
            return new Placement(Positions.fixedQuantity(sizes, rule.lot()), rule.top(), false);
        }
        double least = item.minOrder() > 0 ? OrderRule.orderable(item, 0) : 0;
        double smallest = sizes.isExact()
                ? sizes.divisor() * Math.max(1, Decimals.ceil(rule.lot() / sizes.divisor()))
                : Math.max(rule.lot(), sizes.distribution().min());
        return smallest >= least * (1 - Decimals.ROUNDING)
                ? new Placement(Positions.minMax(sizes, rule.lot()), rule.top(), false)
                : raised(sizes, rule, least);
    }

    /** A min-max rule whose small orders are raised to {@code least} units, and so pass S. */
    private static Placement raised(Sizes sizes, OrderRule rule, double least) {
        double common = sizes.isExact() ? Decimals.gcd(sizes.divisor(), least) : 0;
        double longest = Math.max(least, sizes.positive().top());
        boolean exact = longest <= 2 * Sizes.POINTS * common;
        double unit = exact ? common : least / Math.ceil(least / longest * Sizes.POINTS);
        int due = (int) Math.rint(least / unit);
        // A rounded grid point stands for the depths around it, so the nearest one is where orders begin.
        long points = exact ? Decimals.ceil(rule.lot() / unit) : Math.round(rule.lot() / unit);
        int overshoot = (int) Math.max(0, due - Math.max(1, points));

        double[] masses = Tabulation.onGrid(sizes.distribution(), unit, (int) (longest / unit) + 2);
        double empty = 1 - sizes.distribution().survival(0);
        masses[0] = Math.max(0, masses[0] - empty);
        double total = Arrays.stream(masses).sum();
        Arrays.setAll(masses, i -> masses[i] / total);
        Landings landings = Landings.follow(masses, overshoot, due, depth -> Math.min(overshoot, depth - due));
        Positions positions = new Positions(
                least,
                Arrays.stream(landings.visits()).sum(),
                Depths.weighted(unit, landings.visits()),
                Depths.weighted(unit, landings.starts()));
        return new Placement(positions, rule.top() + overshoot * unit, !exact || !landings.settled());
    }

    Performance.Builder scoredBy(Scorer scorer) {
        Performance.Builder performance = scorer.performance(positions, top);
        return rounded && scorer.isExact() ? performance.method(Method.APPROXIMATE) : performance;
    }
}
