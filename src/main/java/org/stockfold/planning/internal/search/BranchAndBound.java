package org.stockfold.planning.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.Row;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * Tries every combination of options that could beat a known plan, for a small catalogue, where the gap that prices
 * leave is widest. It gives up after a fixed count of nodes.
 */
final class BranchAndBound {
    private static final int MOST_ITEMS = 50;
    private static final int MOST_NODES = 2_000_000;
    /** A branch is bounded at several multiples of the prices, since fixing some items moves the best ones. */
    private static final double[] MULTIPLES = {1, 0, 0.5, 0.8, 1.25, 2, 8};

    private final SharedLimits limits;
    private final int[] order;
    private final Option[][] menus;
    /** By depth, option and multiple: the priced cost above the item's least. */
    private final double[][][] reduced;
    /** By depth and multiple: the Lagrangian bound, given the options above. */
    private final double[][] bounds;
    /** By depth: the least that the items from there on draw from each row. */
    private final Load[] leastRest;

    private final Load[] loads;
    private final Option[] choice;
    private Option[] best;
    private double bestCost;
    private int nodes;

    private BranchAndBound(Assignment problem, RowPrices prices, Option[] start) {
        limits = problem.limits;
        best = start;
        choice = start.clone();
        Load load = Load.of(limits, start);
        bestCost = load.keepsAll() ? load.cost : Double.POSITIVE_INFINITY;
        int count = start.length;
        order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -prices.of(start[i])))
                .mapToInt(i -> i)
                .toArray();
        menus = new Option[count][];
        reduced = new double[count][][];
        bounds = new double[count + 1][MULTIPLES.length];
        leastRest = new Load[count + 1];
        loads = new Load[count + 1];
        Arrays.setAll(loads, depth -> new Load(limits));
        List<RowPrices> multiples = Arrays.stream(MULTIPLES)
                .mapToObj(factor -> prices.times(r -> factor))
                .toList();
        leastRest[count] = new Load(limits);
        for (int depth = count - 1; depth >= 0; depth--) {
            Option[] menu = Arrays.stream(problem.menus[order[depth]])
                    .sorted(Comparator.comparingDouble(prices::of))
                    .toArray(Option[]::new);
            double[] least = multiples.stream()
                    .mapToDouble(each -> each.of(each.cheapest(menu)))
                    .toArray();
            menus[depth] = menu;
            reduced[depth] = new double[menu.length][MULTIPLES.length];
            for (int k = 0; k < menu.length; k++) {
                Option option = menu[k];
                Arrays.setAll(reduced[depth][k], m -> multiples.get(m).of(option) - least[m]);
            }
            leastRest[depth] = leastDraws(menu);
            leastRest[depth].add(leastRest[depth + 1], 1);
        }
        double[] leastSd = Arrays.stream(leastRest[0].variance).map(Math::sqrt).toArray();
        Arrays.setAll(
                bounds[0],
                m -> new Certificate(multiples.get(m), multiples.get(m).leastTotal(problem.menus))
                        .bound(limits, leastSd));
        search(0);
    }

    /** The best plan that the search finds, at worst {@code start}. */
    static Option[] improve(Assignment problem, RowPrices prices, Option[] start) {
        return isWorthTrying(problem) && !prices.isZero() ? new BranchAndBound(problem, prices, start).best : start;
    }

    /**
     * Raises the bounds if the search finishes. A plan either stays within the menus, which the search covers, or takes
     * a policy that its model ranked below all those listed, and then pays that reduced cost on top of {@code
     * dualBound}. The models must last have been asked at the certificate's prices.
     */
    static Assignment raiseBounds(Assignment problem, double dualBound) {
        if (!isWorthTrying(problem)) {
            return problem;
        }
        RowPrices prices = problem.certificate.prices();
        BranchAndBound search = new BranchAndBound(problem, prices, StartingPlan.from(problem, problem.relaxation));
        if (search.nodes > MOST_NODES) {
            return problem;
        }
        double unlisted = problem.pools.stream()
                .mapToDouble(pool -> pool.cutoff - prices.of(prices.cheapest(pool.menu)))
                .min()
                .orElseThrow();
        return problem.withBounds(
                Math.min(search.bestCost, dualBound + unlisted),
                Double.isFinite(search.bestCost) ? search.bestCost : 0);
    }

    private static boolean isWorthTrying(Assignment problem) {
        return problem.menus.length <= MOST_ITEMS && !problem.limitsOutOfReach();
    }

    private Load leastDraws(Option[] menu) {
        Load least = new Load(limits);
        Arrays.fill(least.mean, Double.POSITIVE_INFINITY);
        Arrays.fill(least.variance, Double.POSITIVE_INFINITY);
        for (Option option : menu) {
            Load one = Load.of(limits, new Option[] {option});
            Arrays.setAll(least.mean, r -> Math.min(least.mean[r], one.mean[r]));
            Arrays.setAll(least.variance, r -> Math.min(least.variance[r], one.variance[r]));
        }
        return least;
    }

    private void search(int depth) {
        if (depth == order.length) {
            if (loads[depth].cost < bestCost) {
                bestCost = loads[depth].cost;
                best = choice.clone();
            }
            return;
        }
        for (int k = 0;
                k < menus[depth].length && bounds[depth][0] + reduced[depth][k][0] < bestCost && ++nodes <= MOST_NODES;
                k++) {
            double highest = 0;
            for (int m = 0; m < MULTIPLES.length; m++) {
                bounds[depth + 1][m] = bounds[depth][m] + reduced[depth][k][m];
                highest = Math.max(highest, bounds[depth + 1][m]);
            }
            if (highest < bestCost && fits(depth, menus[depth][k])) {
                choice[order[depth]] = menus[depth][k];
                search(depth + 1);
            }
        }
    }

    private boolean fits(int depth, Option option) {
        Load load = loads[depth + 1];
        Load rest = leastRest[depth + 1];
        load.clear();
        load.add(loads[depth], 1);
        load.add(option, 1);
        for (int r = 0; r < limits.rows.length; r++) {
            Row row = limits.rows[r];
            if (!row.keeps(row.used(load.mean[r] + rest.mean[r], load.variance[r] + rest.variance[r]))) {
                return false;
            }
        }
        return true;
    }
}
