package org.stockfold.planning.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * Mends a plan that breaks an application's own hard constraints, which it knows only through their penalty. It measures
 * what each option alone adds to that penalty, and treats the sum as one more shared limit. The prices of the other
 * limits then move, often far, so the models are asked for policies at the new prices.
 */
public final class Repair {
    private static final int PRICE_ROUNDS = 8;
    private static final int PRICE_STEPS = 40;
    private static final int MOST_TRIALS = 100;
    /** Up to this many items that are free to change get a long list of policies. */
    private static final int MOST_LISTED = 200;

    /** The application's hard penalty, less Stockfold's own. */
    public interface Penalty {
        /** For a whole plan. */
        long of(Option[] plan);

        /** For the plan last given, with one item's option replaced. */
        long with(int item, Option option);
    }

    private final Assignment problem;
    private final SharedLimits limits;
    private final ItemWork workers;
    private final Penalty penalty;
    private final BooleanSupplier stop;
    private final List<ItemPool> pools;
    private final Option[] start;
    private final long broken;
    private final Map<Option, Long> added = new HashMap<>();
    private RowPrices prices;

    private Repair(Assignment problem, ItemWork workers, Option[] start, Penalty penalty, BooleanSupplier stop) {
        this.problem = problem;
        this.workers = workers;
        limits = problem.limits;
        pools = problem.pools.stream().map(ItemPool::copy).toList();
        prices = problem.relaxation.prices();
        broken = penalty.of(start);
        this.start = start;
        this.penalty = penalty;
        this.stop = stop;
    }

    /** A plan within the shared limits that has a lower penalty than {@code plan}, or null if none was found. */
    public static Option @Nullable [] of(
            Assignment problem, ItemWork workers, Option[] plan, Penalty penalty, BooleanSupplier stop) {
        Repair repair = new Repair(problem, workers, plan, penalty, stop);
        return repair.broken > 0 && !repair.problem.limitsOutOfReach() ? repair.run() : null;
    }

    private Option @Nullable [] run() {
        Concessions concessions = measure();
        for (int round = 0; round < PRICE_ROUNDS && limits.rows.length > 0 && !stop.getAsBoolean(); round++) {
            double[] before = prices.mean;
            prices = reprice(concessions);
            double[] after = prices.mean;
            if (round > 0 && IntStream.range(0, after.length).allMatch(r -> isNear(before[r], after[r], r))) {
                break;
            }
            ask(IntStream.range(0, pools.size()).toArray(), List.of(prices), 2);
            concessions = measure();
        }
        int[] free = concessions.free(prices);
        if (free.length <= MOST_LISTED && limits.rows.length > 0 && !stop.getAsBoolean()) {
            List<RowPrices> ladder = DoubleStream.of(0.5, 0.8, 1, 1.25, 2)
                    .mapToObj(factor -> prices.times(r -> factor))
                    .toList();
            ask(free, ladder, 16);
            concessions = measure();
        }
        return best(concessions);
    }

    private boolean isNear(double before, double after, int row) {
        return Math.abs(after - before) <= 0.05 * after + floor(row);
    }

    private double floor(int row) {
        return 1e-6 * problem.scales.fairPrice(row);
    }

    private void ask(int[] items, List<RowPrices> at, int count) {
        workers.forEach("", items.length, k -> {
            if (!stop.getAsBoolean()) {
                pools.get(items[k]).ask(limits, at, count);
            }
        });
    }

    /** Measures the options that are new. A policy in use counts only if it keeps the item's own rules and targets. */
    private Concessions measure() {
        Option[][] menus = new Option[pools.size()][];
        long[][] adds = new long[menus.length][];
        for (int i = 0; i < menus.length; i++) {
            int item = i;
            double nearest = pools.get(i).menu[0].shortfall;
            Stream<Option> range = stop.getAsBoolean() ? Stream.of() : pools.get(i).range().stream();
            menus[i] = Stream.concat(Stream.of(start[i]), range.filter(o -> o.allowed && o.shortfall <= nearest))
                    .distinct()
                    .sorted(Comparator.comparingDouble(option -> option.cost))
                    .toArray(Option[]::new);
            adds[i] = Arrays.stream(menus[i])
                    .mapToLong(option -> added.computeIfAbsent(option, o -> penalty.with(item, o) - broken))
                    .toArray();
        }
        return new Concessions(menus, adds, broken);
    }

    /** Raises the price of each row that is broken and lowers the others, by factors that shrink at every turn. */
    private RowPrices reprice(Concessions concessions) {
        int rows = limits.rows.length;
        double[] mean = new double[rows];
        Arrays.setAll(mean, r -> prices.mean[r] > 0 ? prices.mean[r] : 0.01 * problem.scales.fairPrice(r));
        double[] from = mean.clone();
        double[] step = new double[rows];
        RowPrices moved = prices;
        for (int k = 0; k < PRICE_STEPS && !stop.getAsBoolean(); k++) {
            Load load = Load.of(limits, concessions.cheapest(moved));
            for (int r = 0; r < rows; r++) {
                double sign = load.slack(r) < 0 ? 1 : -1;
                double size = step[r] == 0 ? 0.5 : Math.abs(step[r]) * (sign * step[r] > 0 ? 1.2 : 0.5);
                step[r] = sign * Math.min(1, size);
                double most = Math.min(8 * from[r], problem.scales.ceiling(r));
                mean[r] = Math.max(floor(r), Math.min(most, mean[r] * Math.exp(step[r])));
            }
            moved = RootLines.tangents(limits, problem.scales, load.variance).prices(limits, mean.clone());
        }
        return moved;
    }

    /** Solves the shared limits under each way to share out the concessions, while its bound leaves room to gain. */
    private Option @Nullable [] best(Concessions concessions) {
        Load relaxed = Load.of(limits, concessions.cheapest(prices));
        double bound = relaxed.cost
                - IntStream.range(0, limits.rows.length)
                        .mapToDouble(r -> prices.mean[r] * relaxed.slack(r))
                        .sum();
        Option[] best = null;
        long least = broken;
        double cost = 0;
        int trials = Math.max(3, Math.min(MOST_TRIALS, 5000 / pools.size()));
        for (Concessions.Share share : concessions.shares(prices, trials)) {
            if (stop.getAsBoolean() || (least == 0 && bound + share.loss() >= cost)) {
                break;
            }
            Option[] plan = solve(concessions.menus(share));
            Load load = Load.of(limits, plan);
            long left = load.keepsAll() ? penalty.of(plan) : Long.MAX_VALUE;
            if (left < least || (left == least && load.cost < cost)) {
                best = plan;
                least = left;
                cost = load.cost;
            }
        }
        return best;
    }

    private Option[] solve(Option[][] menus) {
        List<ItemPool> narrowed = pools.stream().map(ItemPool::copy).toList();
        for (int i = 0; i < menus.length; i++) {
            narrowed.get(i).menu = menus[i];
        }
        return StartingPlan.of(
                new Assignment(narrowed, limits, problem.scales, problem.relaxation, problem.certificate, 0));
    }
}
