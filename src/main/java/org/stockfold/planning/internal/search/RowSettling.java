package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockfold.model.internal.Shortlist;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * Turns prices into a whole plan where there are many groups. At the prices every row is nearly kept, so the rows are
 * settled one at a time, the narrowest first, each by a few switches among its own items.
 *
 * <p>A plan costs the value of the relaxation, plus what its options cost above their items' cheapest at the prices,
 * plus the <em>waste</em> of each row: its slack at its price. A switch is judged by the change in those, but the waste
 * of a row counts only once it is settled, since until then other items can still use it up.
 */
final class RowSettling {
    private static final int MOST_SWITCHES = 3000;
    private static final int COMBINED = 80;
    private static final int DEEPEST = 5;
    private static final int NODES = 20_000;
    private static final int ROUNDS = 20;

    /** @param extra the priced cost above that of the item's present option */
    private record Switch(int item, Option option, double extra) {}

    private final SharedLimits limits;
    private final Scales scales;
    private final Option[][] menus;
    private final RowPrices prices;
    private final Option[] choice;
    private final boolean[] settled;
    private final boolean[] switched;
    private final double noise;
    private Load load;

    private final List<Switch> path = new ArrayList<>();
    private List<Switch> bestPath = List.of();
    private double bestChange;
    private int nodes;

    private RowSettling(Assignment problem, RowPrices prices) {
        limits = problem.limits;
        scales = problem.scales;
        menus = problem.menus;
        this.prices = prices;
        choice = Offsets.level(limits, scales, menus, prices.cheapest(menus));
        load = Load.of(limits, choice);
        settled = new boolean[limits.rows.length];
        switched = new boolean[choice.length];
        noise = 1e-11 * scales.cost();
    }

    static Option[] plan(Assignment problem, RowPrices prices) {
        return new RowSettling(problem, prices).run();
    }

    private Option[] run() {
        List<List<Integer>> members = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(settled.length)
                .toList();
        for (int i = 0; i < choice.length; i++) {
            for (int row : choice[i].weights.rows) {
                members.get(row).add(i);
            }
        }
        List<Integer> all = IntStream.range(0, choice.length).boxed().toList();
        IntFunction<List<Integer>> itemsOf = row -> limits.isCapacity(row) ? all : members.get(row);
        List<Integer> narrowestFirst = IntStream.range(0, settled.length)
                .boxed()
                .sorted(Comparator.comparingInt(row -> itemsOf.apply(row).size()))
                .toList();
        for (int pass = 0; pass < 2; pass++) {
            for (int row : narrowestFirst) {
                settled[row] = true;
                boolean gained = true;
                for (int round = 0; gained && round < ROUNDS && waste(row) > noise; round++) {
                    gained = takeEfficient(row, itemsOf.apply(row)) || takeCombination(row, itemsOf.apply(row));
                }
            }
            load = Load.of(limits, choice); // Free of the rounding that trials leave.
        }
        return choice;
    }

    /** An excess is bought at the row's ceiling price, which is far above all costs, as in the relaxation. */
    private double waste(int row) {
        double slack = load.slack(row);
        return slack >= 0
                ? prices.mean[row] * slack
                : 10 * noise - slack * Math.max(0, scales.ceiling(row) - prices.mean[row]);
    }

    /** Makes a switch, and returns the change in the waste of the settled rows. */
    private double set(int item, Option to) {
        Option from = choice[item];
        double before = settledWaste(from, to);
        load.replace(from, to);
        choice[item] = to;
        return settledWaste(from, to) - before;
    }

    private double settledWaste(Option from, Option to) {
        double sum = 0;
        for (int row : from.weights.rows) {
            sum += settled[row] ? waste(row) : 0;
        }
        int[] left = limits.capacityRows(from);
        for (int row : left) {
            sum += settled[row] ? waste(row) : 0;
        }
        for (int row : limits.capacityRows(to)) {
            sum += settled[row] && Arrays.binarySearch(left, row) < 0 ? waste(row) : 0;
        }
        return sum;
    }

    /** The switches of least rank, by a function of each and of how far it moves the row. */
    private List<Switch> switches(int row, List<Integer> items, int count, ToDoubleBiFunction<Double, Double> rank) {
        Shortlist<Switch> list = new Shortlist<>(count);
        for (int i : items) {
            double now = prices.of(choice[i]);
            double drawn = limits.draw(choice[i], row);
            for (Option option : menus[i]) {
                if (!option.equals(choice[i])) {
                    double extra = prices.of(option) - now;
                    double value = rank.applyAsDouble(extra, limits.draw(option, row) - drawn);
                    if (value < list.threshold()) {
                        list.offer(value, new Switch(i, option, extra));
                    }
                }
            }
        }
        return list.toList();
    }

    /** Goes through the switches that move the row towards its amount, the cheapest for its move first. */
    private boolean takeEfficient(int row, List<Integer> items) {
        double towards = Math.signum(load.slack(row));
        boolean gained = false;
        for (Switch each : switches(
                row,
                items,
                MOST_SWITCHES,
                (extra, move) -> move * towards > 0 ? extra / Math.abs(move) : Double.POSITIVE_INFINITY)) {
            Option from = choice[each.item()];
            if (prices.of(each.option()) - prices.of(from) + set(each.item(), each.option()) < -noise) {
                gained = true;
            } else {
                set(each.item(), from);
            }
        }
        return gained;
    }

    /** Tries sets of up to a few of the cheapest switches, the smaller sets first, and takes the best. */
    private boolean takeCombination(int row, List<Integer> items) {
        List<Switch> cheapest = switches(row, items, COMBINED, (extra, move) -> extra);
        bestPath = List.of();
        bestChange = -noise;
        nodes = 0;
        for (int size = 1; size <= DEEPEST && nodes < NODES; size++) {
            extend(cheapest, 0, size, 0, -waste(row));
        }
        bestPath.forEach(each -> set(each.item(), each.option()));
        return !bestPath.isEmpty();
    }

    /** @param hope the change if the switches so far left the row without any waste */
    private void extend(List<Switch> cheapest, int first, int left, double change, double hope) {
        for (int k = first; k < cheapest.size() && nodes < NODES; k++) {
            Switch each = cheapest.get(k);
            if (hope + left * each.extra() >= bestChange) {
                return;
            }
            if (!switched[each.item()]) {
                nodes++;
                Option from = choice[each.item()];
                double total = change + each.extra() + set(each.item(), each.option());
                path.add(each);
                if (left > 1) {
                    switched[each.item()] = true;
                    extend(cheapest, k + 1, left - 1, total, hope + each.extra());
                    switched[each.item()] = false;
                } else if (total < bestChange) {
                    bestChange = total;
                    bestPath = List.copyOf(path);
                }
                path.remove(path.size() - 1);
                load.replace(each.option(), from);
                choice[each.item()] = from;
            }
        }
    }
}
