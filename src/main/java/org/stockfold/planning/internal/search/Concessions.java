package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;

/**
 * Decides which items give way to an application's constraints. Each option adds a known amount to their penalty, and
 * the amounts must sum to at most minus the penalty that there is. Items give way in the order of priced cost per
 * penalty removed, as in the linear relaxation of a multiple-choice knapsack.
 */
final class Concessions {
    /** All combinations are tried of this many items, those nearest the margin. */
    private static final int DOUBTFUL = 12;

    private final Option[][] menus;
    private final long[][] adds;
    private final long broken;

    /** The most that each item may add to the penalty, and the priced cost of that above the greedy share. */
    record Share(long[] allowance, double loss) {}

    private record Step(int item, int to, double cost, long adds) {
        double ratio() {
            return cost / Math.abs((double) adds);
        }
    }

    private record Greedy(int[] chosen, double margin, long left) {}

    private record Combination(int mask, double loss) {}

    Concessions(Option[][] menus, long[][] adds, long broken) {
        this.menus = menus;
        this.adds = adds;
        this.broken = broken;
    }

    /** The plan of least priced cost that removes the penalty, or as much of it as can be removed. */
    Option[] cheapest(RowPrices prices) {
        int[] chosen = greedy(prices).chosen();
        return IntStream.range(0, menus.length)
                .mapToObj(i -> menus[i][chosen[i]])
                .toArray(Option[]::new);
    }

    /** The items that are left with a choice, or are near the margin. */
    int[] free(RowPrices prices) {
        Greedy greedy = greedy(prices);
        return IntStream.concat(
                        IntStream.range(0, menus.length).filter(i -> within(i, adds[i][greedy.chosen()[i]]).length > 1),
                        doubtful(prices, greedy).stream().mapToInt(Step::item))
                .distinct()
                .toArray();
    }

    /** The {@code count} most promising shares that remove as much as the greedy one, best first. */
    List<Share> shares(RowPrices prices, int count) {
        Greedy greedy = greedy(prices);
        List<Step> steps = doubtful(prices, greedy);
        List<Combination> combinations = new ArrayList<>();
        for (int mask = 0; mask < 1 << steps.size(); mask++) {
            List<Step> taken = taken(steps, mask);
            if (greedy.left() + taken.stream().mapToLong(Step::adds).sum() <= Math.max(0, greedy.left())) {
                combinations.add(new Combination(
                        mask, taken.stream().mapToDouble(Step::cost).sum()));
            }
        }
        combinations.sort(Comparator.comparingDouble(Combination::loss));
        List<Share> shares = new ArrayList<>();
        for (Combination combination : combinations.subList(0, Math.min(count, combinations.size()))) {
            long[] allowance = new long[menus.length];
            Arrays.setAll(allowance, i -> adds[i][greedy.chosen()[i]]);
            taken(steps, combination.mask()).forEach(step -> allowance[step.item()] += step.adds());
            shares.add(new Share(allowance, combination.loss()));
        }
        return shares;
    }

    /** Each item's options within its allowance. */
    Option[][] menus(Share share) {
        return IntStream.range(0, menus.length)
                .mapToObj(i -> within(i, share.allowance()[i]))
                .toArray(Option[][]::new);
    }

    private Option[] within(int item, long allowance) {
        return IntStream.range(0, menus[item].length)
                .filter(k -> adds[item][k] <= allowance)
                .mapToObj(k -> menus[item][k])
                .toArray(Option[]::new);
    }

    private static List<Step> taken(List<Step> steps, int mask) {
        return IntStream.range(0, steps.size())
                .filter(k -> (mask >> k & 1) == 1)
                .mapToObj(steps::get)
                .toList();
    }

    private Greedy greedy(RowPrices prices) {
        int[] chosen = new int[menus.length];
        PriorityQueue<Step> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Step::ratio).thenComparingInt(Step::item));
        long left = broken;
        for (int i = 0; i < menus.length; i++) {
            chosen[i] = Arrays.asList(menus[i]).indexOf(prices.cheapest(menus[i]));
            left += adds[i][chosen[i]];
            nextDown(prices, i, chosen[i]).ifPresent(queue::add);
        }
        double margin = 0;
        while (left > 0 && !queue.isEmpty()) {
            Step step = queue.remove();
            chosen[step.item()] = step.to();
            left += step.adds();
            margin = step.ratio();
            nextDown(prices, step.item(), step.to()).ifPresent(queue::add);
        }
        return new Greedy(chosen, margin, left);
    }

    private Optional<Step> nextDown(RowPrices prices, int item, int from) {
        return steps(prices, item, from).filter(step -> step.adds() < 0).min(Comparator.comparingDouble(Step::ratio));
    }

    /** Half that would add to the penalty and half that would take from it, as far as there are enough of each. */
    private List<Step> doubtful(RowPrices prices, Greedy greedy) {
        Comparator<Step> byReducedCost =
                Comparator.comparingDouble(step -> step.cost() + greedy.margin() * step.adds());
        List<Step> all = IntStream.range(0, menus.length)
                .mapToObj(i -> steps(prices, i, greedy.chosen()[i]).min(byReducedCost))
                .flatMap(Optional::stream)
                .sorted(byReducedCost)
                .toList();
        return Stream.of(
                        all.stream().filter(step -> step.adds() > 0).limit(DOUBTFUL / 2),
                        all.stream().filter(step -> step.adds() < 0).limit(DOUBTFUL / 2),
                        all.stream())
                .flatMap(part -> part)
                .distinct()
                .limit(DOUBTFUL)
                .toList();
    }

    private Stream<Step> steps(RowPrices prices, int item, int from) {
        double now = prices.of(menus[item][from]);
        return IntStream.range(0, menus[item].length)
                .filter(k -> adds[item][k] != adds[item][from])
                .mapToObj(k -> new Step(item, k, prices.of(menus[item][k]) - now, adds[item][k] - adds[item][from]));
    }
}
