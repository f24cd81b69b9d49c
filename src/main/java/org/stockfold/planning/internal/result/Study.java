package org.stockfold.planning.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.CandidateSearch;
import org.stockfold.planning.internal.search.Effort;
import org.stockfold.planning.internal.search.Impossibility;
import org.stockfold.planning.internal.search.ItemModel;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.planning.internal.search.ItemWork;
import org.stockfold.planning.internal.search.Offsets;
import org.stockfold.planning.internal.search.Relaxation;
import org.stockfold.planning.internal.search.Scales;

/** One catalogue on its way to a plan: its items' options under its limits, and what evaluating more of them takes. */
public final class Study {
    /** Above this many items, evaluators are prepared again when they are needed, so that memory stays flat. */
    private static final int MOST_KEPT = 25_000;

    /**
     * What a study needs besides the catalogue.
     *
     * @param candidates the policies that the application hands in for an item
     * @param solver runs Timefold on a study, for when finishing a plan takes another solve
     */
    public record Setup(
            Models models,
            long seed,
            double precision,
            ItemWork workers,
            Function<Item, List<Policy>> candidates,
            Function<Study, SolverChoice> solver) {}

    final Catalog catalog;
    final Setup setup;
    final CandidateSearch search;
    private final Assignment assignment;

    private Study(Catalog catalog, Setup setup, CandidateSearch search, Assignment assignment) {
        this.catalog = catalog;
        this.setup = setup;
        this.search = search;
        this.assignment = assignment;
    }

    private Study(Catalog catalog, Setup setup, CandidateSearch search) {
        this(catalog, setup, search, search.run(false));
    }

    /** Evaluates the items and prices the limits. */
    public static Study of(Catalog catalog, Setup setup) {
        checkLimits(catalog);
        SharedLimits limits = SharedLimits.of(catalog);
        List<ItemPool> pools = pools(catalog, limits, catalog.items(), setup);
        return new Study(catalog, setup, new CandidateSearch(pools, limits, setup.workers()));
    }

    private static void checkLimits(Catalog catalog) {
        catalog.limits().named().forEach(limit -> new LimitScope(limit).check(catalog.items()));
    }

    private static List<ItemPool> pools(Catalog catalog, SharedLimits limits, List<Item> items, Setup setup) {
        ItemSettings settings = new ItemSettings(limits, catalog.timeUnit(), setup.seed(), setup.precision());
        ItemPool[] pools = new ItemPool[items.size()];
        setup.workers().quiet().forEach("", pools.length, i -> {
            Item item = items.get(i);

            ItemModel model = new ItemModel(
                    item,
                    setup.models().of(item),
                    settings.of(item),
                    catalog.items().size() <= MOST_KEPT,
                    setup.candidates().apply(item));
            model.check(limits.needs(item));
            pools[i] = new ItemPool(model, limits.weights(item));
        });
        Arrays.sort(pools, Comparator.comparing(pool -> pool.item.id()));
        return List.of(pools);
    }

    public Catalog catalog() {
        return catalog;
    }

    public Assignment assignment() {
        return assignment;
    }

    /** The same items under other limits. If only the amounts differ, all that was evaluated is reused. */
    public Study under(Limits limits) {
        Catalog changed = catalog.toBuilder().limits(limits).build();
        checkLimits(changed);
        SharedLimits rows = SharedLimits.of(changed);
        if (!rows.sameShape(assignment.limits)) {
            return of(changed, setup);
        }
        CandidateSearch next = search.fork(rows, Effort.forSweep(assignment.pools.size()));
        return new Study(changed, setup, next, next.run(true));
    }

    /**
     * The same study with each limit that {@code plan} breaks tightened by more than it was broken, and likewise the
     * targets of the items in {@code stricter}.
     */
    Study tightened(Plan plan, Map<Integer, ItemPool> stricter) {
        SharedLimits tighter = assignment.limits.times(r -> {
            LimitUse use = plan.limits().get(r);
            double room = use.isFillRate() ? 1 - use.limit() : use.limit();
            return use.isKept() || room == 0
                    ? 1
                    : Math.max(0.5, 1 - 1e-4 - 2 * Math.abs(use.used() - use.limit()) / room);
        });
        return new Study(catalog, setup, search.fork(tighter, Effort.forSweep(assignment.pools.size()), stricter));
    }

    /** The study of a catalogue that differs in a few items. Only those are evaluated, around the present prices. */
    public Study with(List<Item> items) {
        Catalog changed = catalog.toBuilder().items(items).build();
        SharedLimits limits = SharedLimits.of(changed);
        boolean sameRows = limits.sameShape(assignment.limits);
        Map<String, ItemPool> known = new HashMap<>();
        assignment.pools.forEach(pool -> known.put(pool.item.id(), pool));
        List<ItemPool> pools = new ArrayList<>();
        List<Item> fresh = new ArrayList<>();
        for (Item item : items) {
            ItemPool pool = known.get(item.id());
            if (pool != null && pool.item.equals(item)) {
                pools.add(sameRows ? pool.copy() : pool.under(limits));
            } else {
                fresh.add(item);
            }
        }
        // The other items' menus hold their best policies at these prices, so the bound stays valid.
        RowPrices proved = sameRows ? assignment.certificate.prices() : RowPrices.zero(limits);
        RowPrices around = sameRows ? assignment.relaxation.prices() : proved;
        Effort effort = Effort.forSolve(items.size());
        List<RowPrices> ladder = Stream.concat(
                        Stream.of(proved),
                        DoubleStream.of(0.25, 0.5, 0.8, 1, 1.25, 2, 4, 16)
                                .mapToObj(factor -> around.times(r -> factor)))
                .toList();
        for (ItemPool pool : pools(changed, limits, fresh, setup)) {
            pool.ask(limits, ladder, Math.max(16, effort.finalCount()));
            pools.add(pool);
        }
        pools.sort(Comparator.comparing(pool -> pool.item.id()));
        CandidateSearch next = new CandidateSearch(List.copyOf(pools), limits, setup.workers());
        return new Study(changed, setup, next, next.reuse(proved));
    }

    /** Scores each item's policy in use, and leaves out the items that have none. */
    public static Plan evaluate(Catalog catalog, Setup setup) {
        checkLimits(catalog);
        List<Item> items = catalog.items().stream()
                .filter(item -> item.current() != null)
                .map(item -> item.toBuilder().pinned(true).build())
                .toList();
        if (items.isEmpty()) {
            throw new InvalidInputException(
                    "no item has a policy in use to evaluate. Give current for an item, or min and max columns in a table.");
        }
        Catalog inUse = catalog.toBuilder().items(items).build();
        SharedLimits limits = SharedLimits.of(inUse);
        List<ItemPool> pools = pools(inUse, limits, items, setup);
        setup.workers()
                .forEach("Evaluating items", pools.size(), i -> pools.get(i).ask(limits, List.of(), 1));
        Option[][] menus = ItemPool.menus(pools);
        Relaxation free = Relaxation.free(limits, menus);
        Option[] choice = Offsets.level(
                limits,
                Scales.of(limits, pools, free.load()),
                menus,
                free.prices().cheapest(menus));
        return new PlanBuilder(catalog, pools, limits, setup.workers()).inUse(choice);
    }

    /** The plan for the solver's choice, scored afresh, with the checks of its limits. */
    Plan plan(SolverChoice choice) {
        return builder().solved(assignment, choice, true, this::isImpossible);
    }

    /** The same from the figures at hand, without a model's notes and without simulations. */
    public Plan sketch(SolverChoice choice) {
        return builder().solved(assignment, choice, false, this::isImpossible);
    }

    private boolean isImpossible() {
        return Impossibility.isProved(search, assignment);
    }

    private PlanBuilder builder() {
        return new PlanBuilder(catalog, assignment.pools, SharedLimits.of(catalog), setup.workers());
    }

    SolverChoice solve() {
        return setup.solver().apply(this);
    }

    public ItemWork workUntil(BooleanSupplier ended) {
        return setup.workers().until(ended);
    }

    /** The same study with a capacity of several rows at its nearest amounts, or null if the plan names none. */
    @Nullable
    Study withCapacityEased(Plan plan) {
        List<LimitUse> eased = plan.limits().stream()
                .filter(use -> use.kind() == LimitUse.Kind.CAPACITY && use.nearestReachable() != null)
                .toList();
        if (eased.size() < 2 || eased.stream().anyMatch(use -> use.limit() == 0)) {
            return null;
        }
        double factor = Objects.requireNonNull(eased.get(0).nearestReachable())
                / eased.get(0).limit();
        SharedLimits limits =
                assignment.limits.times(r -> eased.contains(plan.limits().get(r)) ? factor : 1);
        return new Study(catalog, setup, search.fork(limits, Effort.forSweep(assignment.pools.size())));
    }

    /** Whether the choice keeps the limits on the figures that the solver saw. */
    boolean keepsLimits(SolverChoice choice) {
        return Load.of(assignment.limits, choice.options()).keepsAll();
    }
}
