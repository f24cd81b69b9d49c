package org.stockfold.planning.internal.own;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Policy;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.Chains;
import org.stockfold.planning.internal.search.ItemPool;

/** Builds the local search's moves under an application's own constraints, with what was learnt of them. */
public final class Guidance {
    /** How many policies a local search may have scored on demand. A simulated one counts as many. */
    private static final int SCORINGS = 50_000;

    private static final int SIMULATED_SCORING = 100;

    /** In all but a small catalogue, a plan this near to the best that the learnt rows allow leaves no move worth its time. */
    private static final double NEAR_ENOUGH = 5e-5;

    private static final int LARGE = 50;

    private final Repertoires items;
    private final Assignment guided;
    private final boolean learnt;
    private final boolean trusted;
    /** For an option that the solver can assign, the same under the learnt rows. */
    private final Map<Option, Option> charged = new HashMap<>();

    private @Nullable Chains chains;
    private Option[] plan = {};
    private boolean finished;
    private int scorings = SCORINGS;

    Guidance(Repertoires items, Assignment guided, boolean learnt, boolean trusted) {
        this.items = items;
        this.guided = guided;
        this.learnt = learnt;
        this.trusted = trusted;
    }

    /** For constraints of which nothing was learnt. */
    public static Guidance blind(Assignment problem) {
        return new Guidance(new Repertoires(problem), problem, false, false);
    }

    /** The options that are worth choosing from under the application's constraints. */
    public List<Option> menu(int item) {
        return Arrays.stream(guided.menus[item])
                .map(option -> items.assignable(item, option))
                .toList();
    }

    /** Chains of switches from this plan. A third of them start by shifting one policy, which is scored on demand. */
    public Stream<Chains.Chain> chains(Option[] from, RandomGenerator random) {
        if (finished) {
            return Stream.empty();
        }
        plan = from;
        Option[] own = new Option[from.length];
        Arrays.setAll(own, i -> charged(i, from[i]));
        finished = trusted && from.length > LARGE && isNearEnough(own);
        Chains builder = chains == null ? new Chains(guided, own) : chains;
        chains = builder;
        builder.reset(own);
        return Stream.generate(() -> assignable(next(builder, random)));
    }

    private boolean isNearEnough(Option[] own) {
        Load load = Load.of(guided.limits, own);
        return load.keepsAll() && load.cost - guided.bound <= NEAR_ENOUGH * load.cost;
    }

    private Chains.Chain next(Chains builder, RandomGenerator random) {
        if (builder.canMove() && random.nextInt(3) > 0) {
            return builder.next(random);
        }
        int item = random.nextInt(plan.length);
        return builder.startingWith(item, charged(item, shifted(item, random)), random);
    }

    /** A random neighbour of the item's option, or that itself. */
    private Option shifted(int item, RandomGenerator random) {
        Repertoire own = items.get(item);
        List<Policy> near = own.nearby(plan[item], 1 << Math.max(0, random.nextInt(-3, 5)));
        if (near.isEmpty()) {
            return plan[item];
        }
        Policy policy = near.get(random.nextInt(near.size()));
        if (!own.knows(policy)) {
            if (scorings <= 0) {
                return plan[item];
            }
            scorings -= own.isSimulated() ? SIMULATED_SCORING : 1;
        }
        List<Option> options = own.score(policy);
        return options.isEmpty() ? plan[item] : options.get(random.nextInt(options.size()));
    }

    private Option charged(int item, Option option) {
        if (!learnt) {
            return option;
        }
        return charged.computeIfAbsent(option, unknown -> {
            ItemPool pool = guided.pools.get(item);
            Predicate<Option> same = each -> each.policy().equals(option.policy());
            return pool.range().stream()
                    .filter(same)
                    .findFirst()
                    .orElseGet(
                            () -> guided.limits.options(pool.weights, option.candidate, option.allowed, false).stream()
                                    .filter(same)
                                    .findFirst()
                                    .orElseThrow());
        });
    }

    private Chains.Chain assignable(Chains.Chain chain) {
        Option[] options = new Option[chain.items().length];
        Arrays.setAll(options, k -> items.assignable(chain.items()[k], chain.options()[k]));
        return new Chains.Chain(chain.items(), options, chain.excess(), chain.cost());
    }
}
