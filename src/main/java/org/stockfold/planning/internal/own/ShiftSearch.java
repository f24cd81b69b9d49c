package org.stockfold.planning.internal.own;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockfold.catalog.Candidate;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.ItemPool;

/** Searches one item's policies by shifts, for charges that its model cannot be told of, such as a shelf of fixed size. */
final class ShiftSearch implements ItemPool.Refiner {
    private static final int MOST_STEPS = 40;
    private static final int MOST_SIMULATED_STEPS = 6;
    private static final int VETO_RUNGS = 7;

    private final Repertoire repertoire;

    ShiftSearch(Repertoire repertoire) {
        this.repertoire = repertoire;
    }

    @Override
    public List<Candidate> near(ItemPool pool, SharedLimits limits, RowPrices prices) {
        Comparator<Option> order = Comparator.<Option>comparingDouble(option -> option.shortfall)
                .thenComparingDouble(option -> option.veto)
                .thenComparingDouble(prices::of);
        Function<Stream<Option>, List<Option>> charged = options -> options.map(option -> option.candidate)
                .distinct()
                .flatMap(candidate -> limits.options(pool.weights, candidate, true, false).stream())
                .toList();
        List<Option> met = new ArrayList<>(List.of(prices.cheapest(pool.menu)));
        // Only the model can trade several levels against a service target, so it is steered off a veto by a price.
        double veto = met.get(0).veto;
        for (int rung = 0; veto > 0 && rung < VETO_RUNGS && Collections.min(met, order).veto > 0; rung++) {
            double price = repertoire.typicalCost() / veto * Math.pow(4, rung - 2.0);
            met.addAll(charged.apply(limits.pricesFor(pool.weights, prices, price).stream()
                    .flatMap(each -> repertoire.ask(each).stream())));
        }
        Option best = Collections.min(met, order);
        int steps = repertoire.isSimulated() ? MOST_SIMULATED_STEPS : MOST_STEPS;
        for (int step = 0, stride = 1; step < steps && stride > 0; step++) {
            met.addAll(charged.apply(repertoire.shifts(best, stride).stream()));
            Option next = Collections.min(met, order);
            stride = order.compare(next, best) < 0 ? Math.min(1 << 20, 2 * stride) : stride / 2;
            best = next;
        }
        return met.stream().map(option -> option.candidate).toList();
    }
}
