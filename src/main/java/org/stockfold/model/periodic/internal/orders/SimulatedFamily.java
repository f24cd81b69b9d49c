package org.stockfold.model.periodic.internal.orders;

import java.util.HashMap;
import java.util.Map;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.Prices;

/** Scores the rules of one family on the common paths, as many as a pilot search shows the best rule to need. */
final class SimulatedFamily {
    /** The levels that one sweep scores, at most. */
    private static final int LONGEST_SWEEP = 512;

    private final Simulator common;

    /** Simulators with longer paths for larger lots, by the power of two that they are above the usual lot. */
    private final Map<Integer, Simulator> longer = new HashMap<>();

    private final double scale;
    private final Family family;
    private final int sweepLevels;
    private final int replications;
    private final LocalSearch search;

    SimulatedFamily(Product product, PolicyGrid grid, Simulator simulator, Family family) {
        common = simulator;
        scale = grid.scale;
        this.family = family;
        sweepLevels = simulator.sweeps(family.rule(0, 0))
                ? Math.min(LONGEST_SWEEP, 1 + family.levelReaching(3 * grid.scale))
                : 1;
        OrderRule pilot = new LocalSearch(product, grid, family, scorer(Simulator.LEAST_REPLICATIONS), null)
                .run(Prices.none())
                .get(0)
                .scored()
                .rule;
        replications = simulator.replicationsFor(family.cycle(), pilot);
        search = new LocalSearch(product, grid, family, scorer(replications), pilot);
    }

    int replications() {
        return replications;
    }

    LocalSearch search() {
        return search;
    }

    private Simulator simulatorFor(double lot) {
        Product product = family.product();
        return lot <= Simulator.LOT_RANGE * scale
                ? common
                : longer.computeIfAbsent(
                        Math.getExponent(lot / scale),
                        power -> new Simulator(product, Math.scalb(scale, power) / product.flow()));
    }

    private LocalSearch.Scorer scorer(int paths) {
        Map<OrderRule, FigureMeans[]> sweeps = new HashMap<>();
        return (lot, level) -> {
            Simulator simulator = simulatorFor(family.lot(lot));
            FigureMeans[] tallies = sweeps.computeIfAbsent(
                    family.rule(lot, level - level % sweepLevels),
                    lowest -> simulator.tally(
                            family.cycle(),
                            lowest,
                            family.step(),
                            sweepLevels,
                            Math.max(Simulator.LEAST_REPLICATIONS, (int)
                                    (paths * common.ordersPerPath() / simulator.ordersPerPath() + 0.5))));
            return simulator.finish(family.cycle(), family.rule(lot, level), tallies[level % sweepLevels]);
        };
    }
}
