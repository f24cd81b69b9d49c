package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockfold.analysis.internal.BacktestResult.Outcome;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.history.internal.DemandFitter;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.FitFinding;
import org.stockfold.history.internal.History;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.plan.internal.LimitId;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.support.internal.Words;

/** Plans on the early part of a history, and replays the plan and its rivals over the rest. */
public final class Backtest {
    /** Fewer early periods show nothing of the spread of demand. */
    private static final int LEAST_EARLY = 2;

    private final History history;
    private final History earlyHistory;
    private final int early;
    private final Catalog catalog;
    private final List<Item> compared = new ArrayList<>();
    private final BacktestResult.NewItems newItems;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /**
     * Cuts the history and fits demand to its early part; throws {@link InvalidInputException}.
     *
     * @param fitted the ids of the items whose demand comes from the history; the others keep theirs
     * @param heldOut how many of the last periods the plan may not see
     */
    public Backtest(Catalog given, History history, Set<String> fitted, int heldOut) {
        this.history = history;
        int periods = history.labels().size();
        if (heldOut < 1 || periods - heldOut < LEAST_EARLY) {
            throw new InvalidInputException("--holdout is " + Words.count(heldOut, "period") + " of "
                    + Durations.words(history.periodDays(), TimeUnit.DAY) + ", and the history has "
                    + Words.number(periods) + ". Hold out at least one period, and leave at least " + LEAST_EARLY
                    + " to plan on.");
        }
        early = periods - heldOut;
        earlyHistory = history.firstPeriods(early);
        catalog = fitEarly(given, fitted);
        newItems = sortItems(fitted);
    }

    private Catalog fitEarly(Catalog given, Set<String> fitted) {
        DemandFitter.Result fit = DemandFitter.fit(given, fitted, earlyHistory);
        notes.addAll(fit.notes());
        fit.warningsByFinding().forEach((finding, warning) -> {
            // An item launched in the held-out part is no fault of the data. It is counted among the new items.
            if (finding != FitFinding.UNKNOWN) {
                warnings.add(warning);
            }
        });
        return given.toBuilder().items(fit.items()).build();
    }

    /** Fills {@link #compared}, and accounts for every other item. */
    private BacktestResult.NewItems sortItems(Set<String> fitted) {
        int unplanned = 0;
        int demanded = 0;
        int skipped = 0;
        double newDemand = 0;
        double comparedDemand = 0;
        for (Item item : catalog.items()) {
            DemandSeries series = history.series().get(item.id());
            if (series == null || !(item.demand() instanceof Demand.PerPeriod)) {
                skipped++;
                continue;
            }
            double demand = Arrays.stream(series.quantities(), early, series.quantities().length)
                    .sum();
            if (fitted.contains(item.id()) && item.demand().mean() == 0) {
                unplanned++;
                demanded += demand > 0 ? 1 : 0;
                newDemand += demand;
            } else {
                compared.add(item);
                comparedDemand += demand;
            }
        }
        if (comparedDemand == 0) {
            throw new InvalidInputException(
                    "No item has demand both up to " + history.labels().get(early - 1)
                            + " and after it, so there is nothing to compare. Choose another --holdout.");
        }
        if (skipped > 0) {
            notes.add("Planned but not replayed, for want of a history or of demand per period: "
                    + Words.count(skipped, "item") + ".");
        }
        return new BacktestResult.NewItems(unplanned, demanded, newDemand, newDemand / (newDemand + comparedDemand));
    }

    /**
     * Plans and replays.
     *
     * @param trace further fill rates at which to plan, for our curve. Each replaces the catalogue's target; failing
     *     that the lowest of the named fill rates, and failing those the items' own
     * @param seed the source of the replay's random numbers, which are the same for all methods
     * @param monitor the planner's; once it says stop, no further target is traced
     */
    public BacktestResult run(Function<Catalog, Plan> planner, List<Double> trace, long seed, SolveMonitor monitor) {
        Plan plan = planner.apply(catalog);
        BacktestResult.CutShort cutShort = monitor.shouldStop() ? BacktestResult.CutShort.PLAN : null;
        MethodComparison comparison = new MethodComparison(compared, catalog, plan, history, earlyHistory, seed);
        Outcome ours = comparison.ours(BacktestResult.OURS, plan, item -> true);
        List<Outcome> methods = new ArrayList<>(List.of(ours, comparison.textbook()));
        Predicate<Item> inUse = item -> item.current() != null;
        if (compared.stream().anyMatch(inUse)) {
            methods.add(comparison.current(plan));
            if (!compared.stream().allMatch(inUse)) {
                methods.add(comparison.ours(BacktestResult.OURS_ON_CURRENT, plan, inUse));
            }
        }
        List<Outcome> points = new ArrayList<>(List.of(ours));
        for (double target : new TreeSet<>(trace)) {
            Catalog retargeted = withTarget(target);
            if (cutShort != null || retargeted.equals(catalog)) {
                continue;
            }
            Plan traced = planner.apply(retargeted);
            if (monitor.shouldStop()) {
                // A search that was cut short would put a false point on the curve.
                cutShort = BacktestResult.CutShort.TRACE;
            } else {
                points.add(comparison.ours(BacktestResult.OURS, traced, item -> true));
            }
        }
        points.sort(Comparator.comparingDouble(point -> Objects.requireNonNullElse(point.promisedFillRate(), 0.0)));
        double highest =
                points.stream().mapToDouble(Outcome::deliveredFillRate).max().orElseThrow();
        return new BacktestResult(
                span(0, early),
                span(early, history.labels().size()),
                comparison.weighting(),
                plan.status(),
                cutShort,
                methods,
                List.of(
                        new BacktestResult.Curve(BacktestResult.OURS, points),
                        new BacktestResult.Curve(BacktestResult.TEXTBOOK, comparison.textbookCurve(highest))),
                comparison.equalService(ours),
                comparison.limits(plan),
                comparison.items(plan),
                newItems,
                List.copyOf(notes),
                Stream.concat(warnings.stream(), plan.notes().stream()).toList());
    }

    private Catalog withTarget(double target) {
        FillRateLimit limit = catalog.limits().fillRate();
        if (limit != null) {
            Limits limits = catalog.limits().toBuilder()
                    .fillRate(FillRateLimit.of(target, limit.weighting()))
                    .build();
            return catalog.toBuilder().limits(limits).build();
        }
        List<NamedLimit> fillRates = catalog.limits().named().stream()
                .filter(named -> named.measure() == NamedLimit.Measure.FILL_RATE)
                .toList();
        if (!fillRates.isEmpty()) {
            return catalog.toBuilder().limits(withLowest(target, fillRates)).build();
        }
        List<Item> items = catalog.items().stream()
                .map(item -> item.toBuilder()
                        .service(item.service().toBuilder().fillRate(target).build())
                        .build())
                .toList();
        return catalog.toBuilder().items(items).build();
    }

    /** The lowest target becomes {@code target}, and the others' unfilled shares keep their proportion to it. */
    private Limits withLowest(double target, List<NamedLimit> fillRates) {
        double lowest = fillRates.stream()
                .flatMap(limit -> new LimitScope(limit).amounts())
                .min(Double::compare)
                .orElseThrow();
        Limits limits = catalog.limits();
        for (NamedLimit limit : target == lowest ? List.<NamedLimit>of() : fillRates) {
            limits = new LimitId(LimitUse.Kind.NAMED, limit.name())
                    .withAmounts(
                            limits,
                            amount -> amount == lowest ? target : 1 - (1 - amount) / (1 - lowest) * (1 - target));
        }
        return limits;
    }

    private BacktestResult.Span span(int from, int to) {
        return new BacktestResult.Span(
                history.labels().get(from), history.labels().get(to - 1), to - from);
    }
}
