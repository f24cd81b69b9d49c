package org.stockfold.planning.internal.own;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;

/** Improves a plan by the score alone, for penalties that are no plain sums: flat ones, squares, and those on pairs. */
final class Polish {
    private static final int MOST_PASSES = 12;
    private static final int MOST_STEPS = 20;

    private final Repertoires items;
    private final Incumbent best;
    private final RowPrices prices;
    private final BooleanSupplier stop;

    Polish(Repertoires items, Incumbent best, RowPrices prices, BooleanSupplier stop) {
        this.items = items;
        this.best = best;
        this.prices = prices;
        this.stop = stop;
    }

    /** @param groups sets of items that share a penalty */
    void run(List<List<Integer>> groups) {
        // A flat penalty goes only when all items give way at once.
        for (int rung = 0; rung < Repertoire.RUNGS; rung++) {
            int k = rung;
            best.offer(items.all.stream().map(each -> each.rungs.get(k)).toArray(Option[]::new));
        }
        groups.forEach(this::alignCycles);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Judge.Verdict before = best.verdict();
            for (int i = 0; i < items.size() && !stop.getAsBoolean(); i++) {
                Repertoire own = items.get(i);
                List<Option> near = own.isSimulated() && pass > 0 ? List.of() : own.shifts(best.option(i), 1);
                for (Option option : pass == 0 ? own.fit() : near) {
                    best.offer(Map.of(i, option));
                }
            }
            Judge.Verdict after = best.verdict();
            if (after.hard() == before.hard() && before.soft() - after.soft() <= before.soft() / 1_000_000) {
                return;
            }
        }
    }

    /** Tries a group on each one review cycle, since no item gains by leaving the others' cycle alone. */
    private void alignCycles(List<Integer> group) {
        List<Double> cycles = group.stream()
                .flatMap(i -> items.get(i).pool.item.reviewCycles().stream())
                .distinct()
                .toList();
        for (int c = 0; c < cycles.size() && cycles.size() > 1 && !stop.getAsBoolean(); c++) {
            double cycle = cycles.get(c);
            Map<Integer, Option> changes = new TreeMap<>();
            group.forEach(i -> cheapestAt(items.get(i), cycle).ifPresent(option -> changes.put(i, option)));
            best.offer(changes);
        }
    }

    private Optional<Option> cheapestAt(Repertoire own, double cycle) {
        Optional<Option> found = Optional.empty();
        for (int step = 0; step < (own.isSimulated() ? 2 : MOST_STEPS); step++) {
            Optional<Option> next = own.fit().stream()
                    .filter(option -> option.policy().reviewCycle() == cycle)
                    .min(Comparator.comparingDouble(prices::of));
            if (next.equals(found)) {
                break;
            }
            found = next;
            found.ifPresent(option -> own.shifts(option, 1));
        }
        return found;
    }
}
