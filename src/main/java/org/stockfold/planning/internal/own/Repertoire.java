package org.stockfold.planning.internal.own;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.OrderingRules;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.planning.internal.search.Scales;

/** Every policy scored so far for one item, as options that the solver can assign. One thread uses it at a time. */
final class Repertoire {
    /** A price on stock, as a multiple of what the item now costs for each unit that it holds. */
    private static final double[] STOCK_RUNGS = {1, 8};

    private static final double OTHER_RUNG = 4;

    /** How many plans {@link #rungs} makes up. */
    static final int RUNGS = STOCK_RUNGS.length + 2;

    final ItemPool pool;
    /** The model's best policy at each price of {@link #explore}. */
    final List<Option> rungs = new ArrayList<>();

    private final SharedLimits limits;
    /** One option for each offset. A policy that the item may not have has none. */
    private final Map<Policy, List<Option>> known = new LinkedHashMap<>();

    Repertoire(ItemPool pool, SharedLimits limits) {
        this.pool = pool;
        this.limits = limits;
        for (Option option : pool.range()) {
            List<Option> same = known.computeIfAbsent(option.candidate.policy(), policy -> new ArrayList<>(1));
            if (same.isEmpty() || same.get(0).sameRule(option)) {
                same.add(option);
            }
        }
    }

    /** The size of the item's costs, also where its best policy costs nothing. */
    double typicalCost() {
        double cost = Math.max(pool.menu[0].cost, Scales.stockingCost(pool.item));
        return cost > 0 ? cost : 1;
    }

    /** Asks the model along prices on stock, orders and service, and scores the neighbours of {@code start}. */
    void explore(Option start) {
        Performance now = start.performance();
        double cost = typicalCost();
        double unfilled = 1 - Objects.requireNonNullElse(now.service().fillRate(), 1.0);
        List<Prices.Builder> ladder = new ArrayList<>();
        for (double rung : STOCK_RUNGS) {
            ladder.add(Prices.builder().meanStock(per(rung * cost, now.meanStock())));
        }
        ladder.add(Prices.builder().orderRate(per(OTHER_RUNG * cost, now.orderRate())));
        ladder.add(Prices.builder().unfilled(per(OTHER_RUNG * cost, Math.max(1e-3, unfilled))));
        for (Prices.Builder prices : ladder) {
            rungs.add(pool.item.pinned() ? start : ask(prices.build()).get(0));
        }
        shifts(start, 1);
    }

    private static double per(double cost, double figure) {
        return figure > 1e-9 ? cost / figure : 0;
    }

    /** The model's best policy at these prices, at each offset. */
    List<Option> ask(Prices prices) {
        Proposal proposal = pool.model.use(evaluator -> evaluator.propose(prices, 1));
        if (proposal.claim() == Proposal.Claim.COMPLETE) {
            proposal.candidates().forEach(this::options);
        }
        return options(Collections.min(proposal.candidates(), Comparator.comparingDouble(prices::pricedCost)));
    }

    private List<Option> options(Candidate candidate) {
        List<Option> options = known.get(candidate.policy());
        if (options == null || options.isEmpty()) {
            options = limits.options(pool.weights, candidate, true, false);
            known.put(candidate.policy(), options);
        }
        return options;
    }

    /** The option that stands for a policy that was scored under other limits. */
    Option option(Candidate candidate, @Nullable Double offset) {
        List<Option> options = options(candidate);
        for (Option option : options) {
            if (Objects.equals(option.offset, offset)) {
                return option;
            }
        }
        // The menu had dropped this offset.
        Option missing = limits.options(pool.weights, options.get(0).candidate, true, false).stream()
                .filter(option -> Objects.equals(option.offset, offset))
                .findFirst()
                .orElse(options.get(0));
        options.add(missing);
        return missing;
    }

    /** The neighbours of an option that keep the item's rules and targets. Those that are new are scored now. */
    List<Option> shifts(Option from, int stride) {
        return nearby(from, stride).stream()
                .flatMap(policy -> score(policy).stream())
                .toList();
    }

    List<Policy> nearby(Option from, int stride) {
        return pool.isComplete() ? List.of() : PolicyShifts.around(pool.item, from.candidate.policy(), stride);
    }

    boolean knows(Policy policy) {
        return known.containsKey(policy);
    }

    /** The policy's options; none if it breaks the item's rules or targets, or if the model cannot run it. */
    List<Option> score(Policy policy) {
        if (!knows(policy)) {
            Candidate scored =
                    OrderingRules.allow(pool.item, policy, pool.menu[0].candidate.policy()) ? evaluate(policy) : null;
            known.put(policy, scored == null ? List.of() : options(scored));
        }
        return Objects.requireNonNull(known.get(policy)).stream()
                .filter(this::isFit)
                .toList();
    }

    private @Nullable Candidate evaluate(Policy policy) {
        try {
            return pool.model.use(evaluator -> evaluator.evaluate(policy));
        } catch (RuntimeException cannotRun) {
            // An application's model may refuse in any way a policy that neither it nor the user has named.
            return null;
        }
    }

    private boolean isFit(Option option) {
        return option.allowed && option.shortfall <= pool.menu[0].shortfall;
    }

    /** All options so far, also those that miss the item's targets, since they still show what a constraint measures. */
    List<Option> all() {
        return known.values().stream().flatMap(List::stream).distinct().toList();
    }

    List<Option> fit() {
        return all().stream().filter(this::isFit).toList();
    }

    boolean isSimulated() {
        return pool.menu[0].performance().method() == Method.SIMULATED;
    }
}
