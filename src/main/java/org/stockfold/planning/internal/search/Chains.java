package org.stockfold.planning.internal.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;

/**
 * Builds chains of switches. A chain switches one or two items at random, and then greedily up to eight more to restore
 * the limits and use their slack. It is cut where the plan is best.
 */
public final class Chains {
    private static final int CORE = 400;
    private static final int SMALL_CORE = 2000;
    private static final int FOLLOWING = 8;
    private static final int ATTEMPTS = 8;

    /** New options for some items. An item may appear more than once; the last counts. */
    public record Chain(int[] items, Option[] options, double excess, double cost) {
        boolean beats(double otherExcess, double otherCost) {
            return excess < otherExcess || (excess == otherExcess && cost < otherCost);
        }
    }

    private final Assignment problem;
    private final RowPrices prices;
    private final Core core;
    private final boolean[] barred;
    private final int[] movable;
    private final int[] items = new int[FOLLOWING + 3];
    private final Option[] before = new Option[items.length];
    private final Option[] after = new Option[items.length];
    private int length;

    public Chains(Assignment problem, Option[] plan) {
        this.problem = problem;
        prices = problem.relaxation.prices();
        Load load = Load.of(problem.limits, plan);
        boolean small = plan.length <= 50;
        // No better plan holds a switch that costs more at the prices than this plan's whole distance from the bound.
        double bound = small ? problem.relaxation.value() : problem.bound;
        double worth = !load.keepsAll() || (small && problem.limits.anyPooled())
                ? Double.POSITIVE_INFINITY
                : Math.max(0, load.cost - bound);
        core = new Core(problem, prices, plan, small && !problem.limitsOutOfReach() ? SMALL_CORE : CORE, worth);
        barred = new boolean[plan.length];
        movable = IntStream.range(0, plan.length)
                .filter(i -> problem.menus[i].length > 1
                        || problem.pools.get(i).range().size() > 1)
                .toArray();
    }

    /** Whether any item has a second option. */
    public boolean canMove() {
        return movable.length > 0;
    }

    /** Follows the solver's plan. */
    public void reset(Option[] plan) {
        core.reset(plan);
    }

    /**
     * A chain that changes at least one item. Most are the best of several by cost and limits. The rest are not
     * screened and may start anywhere, because an application's own constraints are unknown here.
     */
    public Chain next(RandomGenerator random) {
        if (core.item.length == 0 || random.nextInt(4) == 0) {
            return explore(random);
        }
        double excess = core.excess();
        double cost = core.load.cost;
        Chain best = exploit(random);
        for (int attempt = 1; attempt < ATTEMPTS && !best.beats(excess, cost); attempt++) {
            Chain other = exploit(random);
            best = other.beats(best.excess(), best.cost()) ? other : best;
        }
        return best;
    }

    /** A chain that starts with this switch, which need not be on the item's menu. */
    public Chain startingWith(int item, Option option, RandomGenerator random) {
        start(item, option);
        return follow(random, random.nextBoolean() ? 0 : FOLLOWING);
    }

    private Chain exploit(RandomGenerator random) {
        int wanted = 1 + random.nextInt(2);
        for (int tries = 0; length < wanted && tries < 20; tries++) {
            int e = random.nextInt(core.item.length);
            start(core.item[e], core.option[e]);
        }
        return length == 0 ? explore(random) : follow(random, FOLLOWING);
    }

    private Chain explore(RandomGenerator random) {
        int wanted = 1 + random.nextInt(3);
        for (int tries = 0; length == 0 || (length < wanted && tries < 20); tries++) {
            int i = movable[random.nextInt(movable.length)];
            Option[] inUse = problem.pools.get(i).current;
            Option[] menu = problem.menus[i];
            int kind = random.nextInt(3);
            if (kind == 0 && inUse.length > 0) {
                start(i, inUse[random.nextInt(inUse.length)]);
            } else {
                start(i, kind == 1 ? prices.cheapest(menu) : menu[random.nextInt(menu.length)]);
            }
        }
        // Often repair only with items that have left their policy in use already, as planners like few changes.
        boolean sparing = random.nextBoolean();
        for (int i : core.item) {
            barred[i] = sparing ? problem.pools.get(i).isCurrent(core.choice[i]) : barred[i];
        }
        Chain chain = follow(random, random.nextInt(FOLLOWING + 1));
        for (int i : core.item) {
            barred[i] = false;
        }
        return chain;
    }

    private void start(int item, Option option) {
        if (!barred[item] && !option.equals(core.choice[item])) {
            barred[item] = true;
            push(item, option);
        }
    }

    private void push(int item, Option option) {
        items[length] = item;
        before[length] = core.choice[item];
        after[length++] = option;
        core.set(item, option);
    }

    private Chain follow(RandomGenerator random, int steps) {
        int bestLength = length;
        double bestExcess = core.excess();
        double bestCost = core.load.cost;
        double[] penalty = core.penalties(prices, 1 + Math.exp(random.nextDouble(-2.5, 1)));
        for (int step = 0, raised = 0; step < steps && raised < 4; ) {
            int e = core.best(penalty, barred, null);
            if (e < 0) {
                raised = core.excess() == 0 ? 4 : raised + 1;
                double factor = raised == 3 ? 1e4 : 2;
                Arrays.setAll(penalty, r -> penalty[r] * factor);
                continue;
            }
            push(core.item[e], core.option[e]);
            step++;
            double excess = core.excess();
            if (excess < bestExcess || (excess == bestExcess && core.load.cost < bestCost)) {
                bestLength = length;
                bestExcess = excess;
                bestCost = core.load.cost;
            }
        }
        Chain chain =
                new Chain(Arrays.copyOf(items, bestLength), Arrays.copyOf(after, bestLength), bestExcess, bestCost);
        while (length > 0) {
            length--;
            core.set(items[length], before[length]);
            barred[items[length]] = false;
        }
        return chain;
    }
}
