package org.stockfold.planning.internal.result;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.plan.LimitUse;
import org.stockfold.planning.internal.limits.CapacityRows;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.planning.internal.search.ItemWork;
import org.stockfold.probability.internal.Estimate;

/** Simulates a finished plan, to see how often each capacity is really exceeded: its limit is a normal approximation. */
final class CapacityCheck {
    private static final int BATCHES = 20;
    private static final int ITEMS_AT_ONCE = 256;

    private CapacityCheck() {}

    /** Adds the share of reviews that exceed each capacity, unless some item's model cannot simulate its orders. */
    static List<LimitUse> addTo(
            List<LimitUse> uses, SharedLimits limits, List<ItemPool> pools, Option[] choice, ItemWork workers) {
        CapacityRows capacity = limits.capacity;
        if (capacity == null || workers.shouldStop()) {
            return uses;
        }
        int mostPerRound = Arrays.stream(capacity.patterns)
                .mapToInt(rows -> rows.length)
                .max()
                .orElse(1);
        // A round is one review of each row: one common cycle of a calendar.
        int rounds = BATCHES * Math.max(5, Math.min(250, 50_000 / pools.size() / mostPerRound));
        double[][] totals = new double[limits.rows.length][rounds];
        for (int from = 0; from < choice.length; from += ITEMS_AT_ONCE) {
            int first = from;
            double[][] orders = new double[Math.min(ITEMS_AT_ONCE, choice.length - from)][];
            workers.quiet().forEach("", orders.length, k -> {
                Option option = choice[first + k];
                int reviews = rounds * limits.capacityRows(option).length;
                orders[k] = option.orderMean == 0
                        ? new double[reviews]
                        : pools.get(first + k)
                                .model
                                .use(evaluator -> evaluator.simulateOrders(option.policy(), reviews));
            });
            for (int k = 0; k < orders.length; k++) {
                int[] rows = limits.capacityRows(choice[from + k]);
                if (orders[k].length != rounds * rows.length) {
                    return uses;
                }
                for (int review = 0; review < orders[k].length; review++) {
                    totals[rows[review % rows.length]][review / rows.length] += orders[k][review];
                }
            }
        }
        return IntStream.range(0, uses.size())
                .mapToObj(r ->
                        uses.get(r).kind() == LimitUse.Kind.CAPACITY ? checked(uses.get(r), totals[r]) : uses.get(r))
                .toList();
    }

    private static LimitUse checked(LimitUse use, double[] totals) {
        int length = totals.length / BATCHES;
        double[] shares = new double[BATCHES];
        Arrays.setAll(
                shares,
                b -> Arrays.stream(totals, b * length, (b + 1) * length)
                                .filter(total -> total > use.limit() * (1 + 1e-9))
                                .count()
                        / (double) length);
        Estimate share = Estimate.of(shares);
        // With no excess seen, the rule of three gives the interval.
        return use.toBuilder()
                .exceededShare(share.mean())
                .exceededHalfWidth(Math.max(share.halfWidth(), 3.0 / totals.length))
                .build();
    }
}
