package org.stockfold.planning.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.Row;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.planning.internal.search.ItemWork;

/** Turns a choice of options into a plan, from the models' own figures and not from the score. */
final class PlanBuilder {
    private final Catalog catalog;
    private final List<ItemPool> pools;
    private final SharedLimits limits;
    private final ItemWork workers;

    PlanBuilder(Catalog catalog, List<ItemPool> pools, SharedLimits limits, ItemWork workers) {
        this.catalog = catalog;
        this.pools = pools;
        this.limits = limits;
        this.workers = workers;
    }

    /** The plan of the policies in use. */
    Plan inUse(Option[] choice) {
        Option[] scored = report(choice);
        List<LimitUse> uses = CapacityCheck.addTo(uses(scored, RowPrices.zero(limits)), limits, pools, scored, workers);
        boolean kept = uses.stream().allMatch(LimitUse::isKept)
                && Arrays.stream(scored).allMatch(option -> option.shortfall == 0);
        List<String> notes = PlanNotes.of(catalog, pools, scored, false);
        return Plan.builder(catalog.timeUnit())
                .status(kept ? Plan.Status.FEASIBLE : Plan.Status.INFEASIBLE)
                .limits(uses)
                .items(inCatalogOrder(i -> item(i, choice[i], scored[i])))
                .notes(notes)
                .build();
    }

    /** The plan that the solver chose; {@code thorough} has the models score it afresh. */
    Plan solved(Assignment problem, SolverChoice solved, boolean thorough, BooleanSupplier impossible) {
        Option[] choice = solved.options();
        Option[] scored = thorough ? report(choice) : choice;
        boolean priced = !problem.limitsOutOfReach() || Load.of(limits, scored).keepsAll();
        List<LimitUse> uses = uses(scored, priced ? problem.relaxation.prices() : RowPrices.zero(limits));
        boolean keptOurs = uses.stream().allMatch(LimitUse::isKept)
                && Arrays.stream(choice).allMatch(option -> option.shortfall == 0 && option.allowed)
                && Arrays.stream(scored).allMatch(option -> option.shortfall == 0);
        boolean kept = keptOurs && !solved.breaksOwnConstraint();
        List<String> notes = new ArrayList<>(PlanNotes.of(catalog, pools, scored, true));
        if (keptOurs && !kept) {
            notes.add(
                    "The plan keeps the catalogue's targets and limits, but breaks a further hard constraint of the solver config.");
        }
        if (thorough
                && !solved.ownConstraints().isEmpty()
                && Arrays.stream(choice).anyMatch(option -> option.performance().method() == Method.SIMULATED)) {
            notes.add(
                    "The application's own constraints were judged on the random numbers of the search. Simulated items are"
                            + " reported on fresh ones, so a sum of their figures may pass such a constraint slightly.");
        }
        boolean ruledOut = !keptOurs
                && (pools.stream().anyMatch(pool -> pool.menu[0].shortfall > 0 && !pool.searched)
                        || (!priced && impossible.getAsBoolean()));
        Plan.Status otherwise = ruledOut ? Plan.Status.INFEASIBLE : Plan.Status.UNRESOLVED;
        Plan plan = Plan.builder(catalog.timeUnit())
                .status(kept ? Plan.Status.FEASIBLE : otherwise)
                .boundScope(
                        pools.stream().anyMatch(pool -> pool.searched)
                                ? Plan.BoundScope.EXAMINED_POLICIES
                                : Plan.BoundScope.ALL_POLICIES)
                .limits(thorough ? CapacityCheck.addTo(uses, limits, pools, scored, workers) : uses)
                .items(inCatalogOrder(
                        i -> explain(i, choice[i], problem.relaxation.prices(), item(i, choice[i], scored[i]))))
                .notes(notes)
                .build();
        return kept ? PlanBound.addTo(plan, problem, choice) : plan;
    }

    private Option[] report(Option[] choice) {
        Option[] scored = new Option[choice.length];
        workers.forEach("Scoring the plan", choice.length, i -> {
            Policy policy = choice[i].candidate.policy();
            Candidate fresh = Candidate.of(policy, pools.get(i).model.use(evaluator -> evaluator.report(policy)));
            List<Option> options = limits.options(
                    pools.get(i).weights, fresh, choice[i].allowed, pools.get(i).isRuleInUse(choice[i]));
            scored[i] = options.stream()
                    .filter(option -> option.pattern == choice[i].pattern)
                    .findFirst()
                    .orElse(options.get(0));
        });
        return scored;
    }

    private List<LimitUse> uses(Option[] scored, RowPrices prices) {
        Load load = Load.of(limits, scored);
        List<LimitUse> uses = new ArrayList<>();
        for (int r = 0; r < limits.rows.length; r++) {
            Row row = limits.rows[r];
            double price = row.shownPrice(prices.mean[r]);
            uses.add(row.blank().toBuilder()
                    .used(row.shown(load.used(r)))
                    .price(price)
                    .build());
        }
        return uses;
    }

    private List<ItemPlan> inCatalogOrder(IntFunction<ItemPlan.Builder> plan) {
        Map<String, Integer> index = new HashMap<>();
        for (int i = 0; i < pools.size(); i++) {
            index.put(pools.get(i).item.id(), i);
        }
        List<ItemPlan> items = new ArrayList<>();
        for (Item item : catalog.items()) {
            Integer i = index.get(item.id());
            if (i != null) {
                items.add(plan.apply(i).pinned(item.pinned()).build());
            }
        }
        return items;
    }

    private ItemPlan.Builder item(int i, Option chosen, Option scored) {
        Item item = pools.get(i).item;
        List<String> notes = new ArrayList<>(item.notes());
        notes.addAll(PlanNotes.missedTargets(item, scored, chosen.shortfall == 0, catalog.timeUnit()));
        return ItemPlan.builder(item)
                .policy(scored.policy())
                .performance(scored.performance())
                .notes(notes);
    }

    private ItemPlan.Builder explain(int i, Option chosen, RowPrices prices, ItemPlan.Builder builder) {
        ItemPool pool = pools.get(i);
        if (pool.current.length > 0) {
            // A policy that stays shows one set of figures, not two that differ by simulation noise.
            Performance performance =
                    pool.current[0].sameRule(chosen) ? builder.build().performance() : pool.current[0].performance();
            Policy inUse = pool.current[0]
                    .candidate
                    .policy()
                    .withOffset(Objects.requireNonNull(pool.item.current()).offset());
            builder.current(Candidate.of(inUse, performance));
        }
        Candidate free = pool.free;
        boolean limited = free != null && free.performance().cost() < chosen.cost;
        Candidate nextBest = Arrays.stream(pool.menu)
                .filter(option -> !option.sameRule(chosen))
                .min(Comparator.comparingDouble(prices::of))
                .map(option -> option.candidate)
                .orElse(null);
        if (nextBest == null || prices.isZero()) {
            nextBest = Stream.of(free, pool.freeRunnerUp)
                    .filter(each -> each != null && !each.policy().equals(chosen.candidate.policy()))
                    .findFirst()
                    .orElse(null);
        }
        return builder.withoutLimits(limited ? free : null).nextBest(chosen.shortfall > 0 ? null : nextBest);
    }
}
