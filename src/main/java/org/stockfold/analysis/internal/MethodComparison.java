package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.BacktestResult.Outcome;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.history.internal.Replay;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.probability.internal.StandardNormal;

/** Replays each method over the same items and the same held-out demand. */
final class MethodComparison {
    /** What the textbook formula aims for where neither the item nor the catalogue has a target. */
    private static final double USUAL_TARGET = 0.95;
    /** The formula has no answer for a target of 0 or 1. */
    private static final double NEAREST_END = 1e-6;

    private static final double[] CURVE_FACTORS = {0, 0.5, 1, 1.645, 2, 2.5, 3, 4, 5, 6, 8, 10, 13, 16, 20};
    private static final double LEAST_FACTOR = -4;
    private static final double GREATEST_FACTOR = 64;
    private static final int BISECTIONS = 16;

    private record Entry(Item item, double[] demand, Textbook textbook) {}

    private final List<Entry> entries = new ArrayList<>();
    private final long seed;
    private final int early;
    private final double period;
    private final FillRateLimit.Weighting weighting;
    private final double catalogTarget;
    private final Limits limits;

    /** Compares over {@code items}. The textbook formula reviews each as often as {@code plan} does. */
    MethodComparison(List<Item> items, Catalog catalog, Plan plan, History history, History earlyHistory, long seed) {
        this.seed = seed;
        early = earlyHistory.labels().size();
        period = catalog.timeUnit().convert(history.periodDays(), TimeUnit.DAY);
        limits = catalog.limits();
        FillRateLimit limit = limits.fillRate();
        weighting = limit == null ? FillRateLimit.Weighting.UNITS : limit.weighting();
        catalogTarget = limit == null ? 0 : limit.target();
        Function<Item, ItemPlan> planned = index(plan);
        for (Item item : items) {
            double cycle = Replay.reviewCycle(item, planned.apply(item).policy(), period);
            DemandSeries before = Objects.requireNonNull(earlyHistory.series().get(item.id()));
            entries.add(new Entry(
                    item,
                    Objects.requireNonNull(history.series().get(item.id())).quantities(),
                    Textbook.of(item, before, cycle, period)));
        }
        // Sums taken in the order of the ids do not depend on the order of the rows.
        entries.sort(Comparator.comparing(entry -> entry.item().id()));
    }

    FillRateLimit.Weighting weighting() {
        return weighting;
    }

    /** A plan, over the items that pass the filter. */
    Outcome ours(String name, Plan plan, Predicate<Item> filter) {
        Function<Item, ItemPlan> planned = index(plan);
        Scoreboard board = new Scoreboard(weighting);
        for (Entry entry : entries) {
            if (filter.test(entry.item())) {
                ItemPlan chosen = planned.apply(entry.item());
                add(board, entry, chosen.policy(), chosen.performance());
            }
        }
        return board.outcome(name);
    }

    /** The policies in use, with what the model expects of them on the early fit. */
    Outcome current(Plan plan) {
        Function<Item, ItemPlan> planned = index(plan);
        Scoreboard board = new Scoreboard(weighting);
        for (Entry entry : entries) {
            Candidate scored = planned.apply(entry.item()).current();
            Policy given = entry.item().current();
            if (scored != null) {
                add(board, entry, scored.policy(), scored.performance());
            } else if (given != null) {
                board.add(entry.item(), null, null, replay(entry, given));
            }
        }
        return board.outcome(BacktestResult.CURRENT);
    }

    /** The textbook formula, with the normal quantile of each item's target as its safety factor. */
    Outcome textbook() {
        Scoreboard board = new Scoreboard(weighting);
        List<LimitScope> fillRates = limits.named().stream()
                .filter(limit -> limit.measure() == NamedLimit.Measure.FILL_RATE)
                .map(LimitScope::new)
                .toList();
        for (Entry entry : entries) {
            Service targets = entry.item().service();
            double target = Math.max(catalogTarget, Objects.requireNonNullElse(targets.fillRate(), 0.0));
            target = Math.max(target, Objects.requireNonNullElse(targets.cycleService(), 0.0));
            for (LimitScope scope : fillRates) {
                String group = scope.group(entry.item());
                Double amount = group == null ? null : scope.amount(group);
                target = Math.max(target, Objects.requireNonNullElse(amount, 0.0));
            }
            target = target > 0 ? target : USUAL_TARGET;
            double factor = StandardNormal.quantile(Math.max(NEAREST_END, Math.min(1 - NEAREST_END, target)));
            addTextbook(board, entry, target, factor);
        }
        return board.outcome(BacktestResult.TEXTBOOK);
    }

    private Outcome textbook(double factor) {
        Scoreboard board = new Scoreboard(weighting);
        double target = StandardNormal.survival(-factor);
        entries.forEach(entry -> addTextbook(board, entry, target, factor));
        return board.outcome(BacktestResult.TEXTBOOK);
    }

    /** The textbook formula at rising safety factors, until it delivers more than {@code fillRate}. */
    List<Outcome> textbookCurve(double fillRate) {
        List<Outcome> points = new ArrayList<>();
        for (double factor : CURVE_FACTORS) {
            Outcome point = textbook(factor);
            points.add(point);
            if (factor >= 3 && point.deliveredFillRate() >= fillRate) {
                break;
            }
        }
        return points;
    }

    /** Null where no safety factor in a wide range brings the formula to our fill rate, or its stock has no value. */
    BacktestResult.@Nullable EqualService equalService(Outcome ours) {
        double goal = ours.deliveredFillRate() - 1e-12;
        double low = LEAST_FACTOR;
        double high = GREATEST_FACTOR;
        Outcome enough = textbook(high);
        if (enough.deliveredFillRate() < goal || textbook(low).deliveredFillRate() >= goal) {
            return null;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            Outcome tried = textbook(middle);
            if (tried.deliveredFillRate() >= goal) {
                high = middle;
                enough = tried;
            } else {
                low = middle;
            }
        }
        double value = enough.meanStockValue();
        return value > 0
                ? new BacktestResult.EqualService(
                        high,
                        enough.deliveredFillRate(),
                        enough.deliveredByValue(),
                        value,
                        1 - ours.meanStockValue() / value)
                : null;
    }

    /** The plan's named limits, promised against delivered. */
    List<BacktestResult.LimitOutcome> limits(Plan plan) {
        if (limits.named().isEmpty()) {
            return List.of();
        }
        Function<Item, ItemPlan> planned = index(plan);
        LimitScoreboard board = new LimitScoreboard(plan, limits);
        for (Entry entry : entries) {
            ItemPlan chosen = planned.apply(entry.item());
            board.add(
                    entry.item(),
                    chosen.performance(),
                    replay(entry, chosen.policy()),
                    period * (entry.demand().length - early));
        }
        return board.outcomes();
    }

    /** A plan item by item, in the plan's order. */
    List<BacktestResult.ItemOutcome> items(Plan plan) {
        Map<String, Entry> byId = new HashMap<>();
        entries.forEach(entry -> byId.put(entry.item().id(), entry));
        List<BacktestResult.ItemOutcome> items = new ArrayList<>();
        for (ItemPlan chosen : plan.items()) {
            Entry entry = byId.get(chosen.id());
            if (entry != null) {
                Replay.Tally tally = replay(entry, chosen.policy());
                items.add(new BacktestResult.ItemOutcome(
                        chosen.id(),
                        chosen.unitCost(),
                        chosen.policy(),
                        chosen.performance().service().fillRate(),
                        chosen.demandMean() * period * (entry.demand().length - early),
                        tally.demand(),
                        tally.served(),
                        tally.meanStock()));
            }
        }
        return items;
    }

    private void add(Scoreboard board, Entry entry, Policy policy, Performance promise) {
        board.add(entry.item(), promise.service().fillRate(), promise.meanStock(), replay(entry, policy));
    }

    private void addTextbook(Scoreboard board, Entry entry, double target, double factor) {
        Textbook formula = entry.textbook();
        board.add(entry.item(), target, formula.expectedStock(factor), replay(entry, formula.policy(factor)));
    }

    private Replay.Tally replay(Entry entry, Policy policy) {
        return Replay.run(entry.item(), policy, entry.demand(), early, period, seed);
    }

    private static Function<Item, ItemPlan> index(Plan plan) {
        Map<String, ItemPlan> byId = new HashMap<>();
        plan.items().forEach(item -> byId.put(item.id(), item));
        return item -> Objects.requireNonNull(byId.get(item.id()));
    }
}
