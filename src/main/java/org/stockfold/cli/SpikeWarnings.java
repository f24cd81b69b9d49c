package org.stockfold.cli;

import java.util.Comparator;
import java.util.List;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.history.internal.Spike;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.ItemPlan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.RuleWords;

/** Says what rule an item would have without its one-off peaks, for the few items whose peaks are worth most. */
final class SpikeWarnings {
    private static final int MOST_ITEMS = 5;

    private SpikeWarnings() {}

    static List<String> of(Problem problem, Stockfold stockfold) {
        List<Spike> largest = problem.spikes().stream()
                .filter(spike -> !spike.without().pinned())
                .sorted(Comparator.comparingDouble((Spike spike) ->
                                -spike.units() * spike.without().unitCost())
                        .thenComparingDouble(spike -> -spike.units())
                        .thenComparing(spike -> spike.without().id()))
                .limit(MOST_ITEMS)
                .toList();
        if (largest.isEmpty()) {
            return List.of();
        }
        Catalog catalog = problem.catalog();
        Catalog alone = Catalog.builder(catalog.timeUnit())
                .items(largest.stream()
                        .map(spike -> alone(spike.without(), catalog.limits()))
                        .toList())
                .build();
        List<ItemPlan> plans = stockfold.solve(alone).items();
        boolean limited = !catalog.limits().equals(alone.limits());
        return largest.stream()
                .map(spike -> {
                    ItemPlan plan = plans.stream()
                            .filter(each -> each.id().equals(spike.without().id()))
                            .findFirst()
                            .orElseThrow();
                    return "Item " + Words.quoted(plan.id()) + " has a spike of " + Words.count(spike.units(), "unit")
                            + " in "
                            + spike.periods().get(0)
                            + (spike.periods().size() > 1
                                    ? " and " + (spike.periods().size() - 1) + " more"
                                    : "")
                            + ", and otherwise at most " + Words.number(spike.usualMost())
                            + " in a period. Without spikes"
                            + (limited ? ", and planned alone," : "") + " its rule would be: "
                            + RuleWords.of(plan, catalog.timeUnit()).replaceFirst("\\.?$", ".");
                })
                .toList();
    }

    /** Away from its catalogue, an item takes the catalogue's fill rate as its own. */
    private static Item alone(Item item, Limits limits) {
        FillRateLimit shared = limits.fillRate();
        Item.Builder alone = item.toBuilder().current(null);
        if (shared != null && item.service().isEmpty()) {
            alone.service(item.service().toBuilder().fillRate(shared.target()).build());
        }
        return alone.build();
    }
}
