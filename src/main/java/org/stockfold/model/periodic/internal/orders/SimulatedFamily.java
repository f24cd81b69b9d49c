package org.stockfold.model.periodic.internal.orders;

import java.util.HashMap;
import java.util.Map;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.Prices;

/** Scores the rules of one family on the common paths, as many as a pilot search shows the best rule to need. */
final class SimulatedFamily {
    /** The levels that one sweep scores, at most. */
    private static final int LONGEST_SWEEP = 512;

    private final Simulator simulator;
    private final Family family;
    private final int sweepLevels;
    private final int replications;
    private final LocalSearch search;

    SimulatedFamily(Product product, PolicyGrid grid, Simulator simulator, Family family) {
        this.simulator = simulator;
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

    private LocalSearch.Scorer scorer(int paths) {
        Map<OrderRule, FigureMeans[]> sweeps = new HashMap<>();
        return (lot, level) -> {
            FigureMeans[] tallies = sweeps.computeIfAbsent(
                    family.rule(lot, level - level % sweepLevels),
                    lowest -> simulator.tally(family.cycle(), lowest, family.step(), sweepLevels, paths));
            return simulator.finish(family.cycle(), family.rule(lot, level), tallies[level % sweepLevels]);
        };
    }
}
