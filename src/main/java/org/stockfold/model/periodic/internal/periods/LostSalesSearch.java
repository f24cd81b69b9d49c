package org.stockfold.model.periodic.internal.periods;

import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/**
 * A local search for one family and review cycle with lost sales. It starts from the best policy with backorders, and
 * moves along the lots, finding the best reorder point for each. Its steps lie on fixed ladders, so that searches at
 * nearby prices meet the same policies and need not score them again.
 */
final class LostSalesSearch {
    /** A scored policy: how far it misses the targets with their margin, and its priced cost. */
    record Trial(Candidate candidate, double shortfall, double cost) {
        static final Comparator<Trial> BEST_FIRST =
                Comparator.comparingDouble(Trial::shortfall).thenComparingDouble(Trial::cost);
    }

    private final Terms terms;
    private final Cycle cycle;
    private final Policy.Type type;
    private final Function<Policy, Trial> trials;
    /** Reorder points are multiples of this many units. */
    private final double levelStep;

    private final double lotStep;
    private final double leastLot;
    /** The share by which each long lot exceeds the one before. */
    private final double growth;

    private final long highestRung;
    private final long levelStride;

    LostSalesSearch(Cycle cycle, Policy.Type type, Function<Policy, Trial> trials) {
        this.cycle = cycle;
        this.type = type;
        this.trials = trials;
        terms = cycle.terms;
        Item item = terms.item;
        CycleGrid grid = cycle.grid(0);
        double finest = Decimals.tidy((double) grid.levelStep * grid.unit);
        // Sales, unlike demand, vary less than stock is deep, so a long lead time must not coarsen the steps.
        double spread = Math.min(cycle.cover.sd(), 4 * cycle.reviewSd);
        double parts = terms.hasTargets() ? 64 : terms.isRepriced() ? 4 : 24;
        levelStep = finest * Math.max(1, Math.floor(spread / parts / finest));
        levelStride = terms.isRepriced() && !terms.hasTargets() ? 1 : Math.max(1, Math.round(spread / 8 / levelStep));
        growth = terms.isRepriced() ? 0.2 : 0.1;
        lotStep = type == Policy.Type.FIXED_QUANTITY && item.packSize() > 0
                ? Decimals.lcm(item.step(), item.packSize())
                : finest;
        leastLot = Math.max(1, (double) Decimals.ceil(item.minOrder() / lotStep));
        highestRung = rungOf(terms.holdsForFree() ? terms.yearOfDemand() : 1e15 * Math.max(lotStep, cycle.demand()));
    }

    /** In steps: every one at first, then growing by a fixed share. */
    private double stepsAt(long rung) {
        double even = Math.max(0, Math.ceil(1 / growth) - leastLot);
        return rung <= even
                ? leastLot + (double) rung
                : Math.rint((leastLot + even) * Math.pow(1 + growth, (double) rung - even));
    }

    private long rungOf(double lot) {
        return Math.max(0, Bisection.firstWhere(0, 2000, rung -> stepsAt(rung) * lotStep > lot * (1 + 1e-9)) - 1);
    }

    void run(Policy guess) {
        double reorderPoint = Math.max(0, guess.reorderPoint());
        double lot = terms.rule(guess).lot();
        long start = Math.min(highestRung, rungOf(lot));
        TreeMap<Long, Long> levels = new TreeMap<>();
        descend(start, highestRung, 1, rung -> {
            Map.Entry<Long, Long> near = rung < start ? levels.ceilingEntry(rung) : levels.floorEntry(rung);
            long from = near == null ? Math.round(reorderPoint / levelStep) : near.getValue();
            long highest = highestLevel(rung);
            long level = Math.min(from, highest);
            for (long rise = levelStride; level < highest && trial(level, rung).shortfall() > 0; rise *= 2) {
                level = Math.min(highest, level + rise);
            }
            level = descend(level, highest, levelStride, at -> trial(at, rung));
            levels.put(rung, level);
            return trial(level, rung);
        });
    }

    private long highestLevel(long rung) {
        CycleGrid grid = cycle.grid(cycle.rungOf(stepsAt(rung) * lotStep));
        double highest = (double) (new Choices(grid, type, false).highestReorderPoint() + 1) * grid.unit;
        // Single batches fall behind after a large demand, and need more cover than the lead time asks for.
        boolean single = type == Policy.Type.FIXED_QUANTITY && terms.ordersOneBatch() && !terms.holdsForFree();
        return Decimals.ceil((single ? 4 : 1) * highest / levelStep) - 1;
    }

    private Trial trial(long level, long rung) {
        double reorderPoint = Decimals.tidy((double) level * levelStep);
        double lot = Decimals.tidy(stepsAt(rung) * lotStep);
        Policy policy = type == Policy.Type.FIXED_QUANTITY
                ? Policy.fixedQuantity(reorderPoint, lot)
                : Policy.minMax(reorderPoint, Decimals.tidy(reorderPoint + lot));
        return trials.apply(policy.withReviewCycle(cycle.length));
    }

    /** A local minimum from 0 to {@code highest}. The stride doubles while it gains, and then halves down to 1. */
    private static long descend(long start, long highest, long firstStride, LongFunction<Trial> score) {
        long at = start;
        Trial best = score.apply(at);
        long stride = firstStride;
        int way = -1;
        int gains = 0;
        for (int failures = 0; stride > 0; ) {
            long next = Math.max(0, Math.min(highest, at + way * stride));
            Trial trial = next == at ? best : score.apply(next);
            if (Trial.BEST_FIRST.compare(trial, best) < 0) {
                at = next;
                best = trial;
                stride *= ++gains > 1 ? 2 : 1;
                failures = 1;
            } else if (++failures == 2) {
                stride /= 2;
                failures = 0;
                gains = 0;
            } else {
                way = -way;
            }
        }
        return at;
    }
}
