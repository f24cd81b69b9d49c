package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.model.internal.Shortlist;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * A plan under change, with the few switches that are nearly free at the shadow prices. For each of them it keeps the
 * change in cost and in every row, so that finding the best one is a pass over primitive arrays.
 */
final class Core {
    final Option[] choice;
    final Load load;
    /** The item and the option of each switch. Those of one item are adjacent. */
    final int[] item;

    final Option[] option;

    private final SharedLimits limits;
    private final Scales scales;
    private final int[] firstOf;
    private final int[] endOf;
    private final double[][] draws;
    private final double[] costChange;

    /** By row, the switches that can change it, and by how much.  */
    private final int[][] switchesOf;

    private final double[][] rowChange;

    /** By switch and row of its item, its place in {@link #rowChange}. */
    private final int[][] places;

    private final double[] merit;
    private final int[] capacityRows;
    private double[] slope;

    /** @param worth no switch that costs more than this at the prices is taken in */
    Core(Assignment problem, RowPrices prices, Option[] start, int size, double worth) {
        limits = problem.limits;
        scales = problem.scales;
        choice = start.clone();
        load = new Load(limits);
        capacityRows = IntStream.range(0, limits.rows.length)
                .filter(limits::isCapacity)
                .toArray();
        List<Switch> switches = select(problem.menus, prices, size, worth);
        item = switches.stream().mapToInt(Switch::item).toArray();
        option = switches.stream().map(Switch::option).toArray(Option[]::new);
        firstOf = new int[choice.length];
        Arrays.fill(firstOf, item.length);
        endOf = new int[choice.length];
        draws = new double[item.length][];
        for (int e = item.length - 1; e >= 0; e--) {
            endOf[item[e]] = Math.max(endOf[item[e]], e + 1);
            firstOf[item[e]] = e;
        }
        costChange = new double[item.length];
        int[] counts = new int[limits.rows.length];
        Arrays.stream(capacityRows).forEach(r -> counts[r] = item.length);
        places = new int[item.length][];
        Arrays.setAll(
                places,
                e -> Arrays.stream(option[e].weights.rows).map(r -> counts[r]++).toArray());
        rowChange = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
        switchesOf = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int e = 0; e < item.length; e++) {
            for (int k = 0; k < places[e].length; k++) {
                switchesOf[option[e].weights.rows[k]][places[e][k]] = e;
            }
        }
        merit = new double[item.length];
        slope = new double[limits.rows.length];
        reset(start);
    }

    private record Switch(int item, Option option) {}

    /** Half by least reduced cost, for fine steps; half by least reduced cost per load moved, for long ones. */
    private List<Switch> select(Option[][] menus, RowPrices prices, int size, double worth) {
        Shortlist<Switch> cheap = new Shortlist<>(size / 2);
        Shortlist<Switch> efficient = new Shortlist<>(size / 2);
        Option[] base = prices.cheapest(menus);
        for (int i = 0; i < menus.length; i++) {
            double least = prices.of(base[i]);
            for (Option other : menus[i]) {
                double reduced = prices.of(other) - least;
                if (reduced <= worth && !other.sameRule(base[i])) {
                    double ratio = reduced / (prices.moved(base[i], other) + Double.MIN_NORMAL);
                    if (reduced < cheap.threshold() || ratio < efficient.threshold()) {
                        cheap.offer(reduced, new Switch(i, other));
                        efficient.offer(ratio, new Switch(i, other));
                    }
                }
            }
        }
        Map<Integer, Set<Option>> chosen = new TreeMap<>();
        Stream.concat(cheap.toList().stream(), efficient.toList().stream())
                .forEach(each -> chosen.computeIfAbsent(each.item(), i -> new HashSet<>())
                        .add(each.option()));
        for (int i = 0; limits.isCalendar() && i < menus.length; i += Math.max(1, 8 * menus.length / size)) {
            chosen.putIfAbsent(i, Set.of());
        }
        List<Switch> switches = new ArrayList<>();
        chosen.forEach((i, options) -> Arrays.stream(menus[i])
                .filter(each -> options.contains(each) || each.sameRule(base[i]) || each.sameRule(choice[i]))
                .forEach(each -> switches.add(new Switch(i, each))));
        return switches;
    }

    /** Starts again from a plan, with sums free of accumulated rounding. */
    void reset(Option[] plan) {
        System.arraycopy(plan, 0, choice, 0, plan.length);
        load.clear();
        for (Option each : choice) {
            load.add(each, 1);
        }
        slope = RootLines.tangents(limits, scales, load.variance).slope();
        for (int e = 0; e < item.length; e++) {
            draws[e] = draws(option[e]);
        }
        for (int e = 0; e < item.length; e++) {
            if (firstOf[item[e]] == e) {
                measure(item[e]);
            }
        }
    }

    /** What an option takes from each of its item's own rows, with a pooled margin along its tangent. */
    private double[] draws(Option of) {
        int[] rows = of.weights.rows;
        double[] drawn = new double[rows.length];
        for (int k = 0; k < rows.length; k++) {
            drawn[k] = limits.mean(of, k) + slope[rows[k]] * limits.variance(of, k);
        }
        return drawn;
    }

    /** Brings an item's switches up to date with its option, a row at a time. */
    private void measure(int index) {
        int first = firstOf[index];
        int end = endOf[index];
        if (first >= end) {
            return;
        }
        Option from = choice[index];
        double[] drawn = draws(from);
        for (int k = 0; k < drawn.length; k++) {
            double[] change = rowChange[from.weights.rows[k]];
            for (int e = first, place = places[first][k]; e < end; e++) {
                change[place++] = draws[e][k] - drawn[k];
            }
        }
        for (int r : capacityRows) {
            Arrays.fill(rowChange[r], first, end, 0);
        }
        for (int r : limits.capacityRows(from)) {
            Arrays.fill(rowChange[r], first, end, -(from.orderMean + slope[r] * from.orderVariance));
        }
        for (int e = first; e < end; e++) {
            Option to = option[e];
            costChange[e] = to.cost - from.cost;
            for (int r : limits.capacityRows(to)) {
                rowChange[r][e] += to.orderMean + slope[r] * to.orderVariance;
            }
        }
    }

    /** Gives an item any option, in the core or not. */
    void set(int index, Option to) {
        load.replace(choice[index], to);
        choice[index] = to;
        measure(index);
    }

    /**
     * The switch that most lowers the cost plus each row's excess times its penalty, or -1 if none does.
     *
     * @param barred the items that must stay as they are
     * @param byRatio if not null, the gain counts per value of the load moved at these prices
     */
    int best(double[] penalty, boolean[] barred, @Nullable RowPrices byRatio) {
        double now = 0;
        System.arraycopy(costChange, 0, merit, 0, merit.length);
        for (int r = 0; r < rowChange.length; r++) {
            double slack = load.slack(r);
            if (rowChange[r].length == merit.length) {
                now += penalty[r] * Math.max(0, -slack);
                addExcess(rowChange[r], slack, penalty[r] / 2);
            } else {
                for (int k = 0; k < rowChange[r].length; k++) {
                    merit[switchesOf[r][k]] +=
                            penalty[r] * (Math.max(0, rowChange[r][k] - slack) - Math.max(0, -slack));
                }
            }
        }
        int best = -1;
        double noise = 1e-13 * (scales.cost() + now);
        double least = -noise;
        for (int e = 0; e < merit.length; e++) {
            double change = merit[e] - now;
            if (byRatio != null && change < -noise) {
                change *= scales.cost() / (byRatio.moved(choice[item[e]], option[e]) + noise);
            }
            if (change < least && !barred[item[e]]) {
                least = change;
                best = e;
            }
        }
        return best;
    }

    /** Free of branches, so that it compiles to vector instructions. */
    private void addExcess(double[] change, double slack, double halfPenalty) {
        for (int e = 0; e < merit.length; e++) {
            double over = change[e] - slack;
            merit[e] += halfPenalty * (over + Math.abs(over));
        }
    }

    /** Penalties that exceed the prices by a factor, with a floor for the rows that have no price. */
    double[] penalties(RowPrices prices, double factor) {
        double[] penalty = new double[rowChange.length];
        Arrays.setAll(penalty, r -> factor * Math.max(prices.mean[r], 1e-3 * scales.cost() * scales.weights()[r]));
        return penalty;
    }

    /** The weighted excess over all rows; 0 for a plan that keeps them. */
    double excess() {
        double excess = load.excess(scales.weights());
        return excess < 1e-15 ? 0 : excess;
    }
}
