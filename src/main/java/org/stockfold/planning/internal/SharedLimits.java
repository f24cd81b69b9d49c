package org.stockfold.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Measure;
import org.stockfold.model.Prices;
import org.stockfold.plan.LimitUse;
import org.stockfold.probability.internal.StandardNormal;
import org.stockfold.support.internal.Words;

/** A catalogue's limits as rows: what each policy draws from them, and what their prices mean for one item. */
public final class SharedLimits {
    private static final int[] NO_ROWS = {};

    final Row[] rows;
    /** The index of the budget's row and of the fill rate's, or -1. */
    final int budgetRow;

    final int fillRow;
    final @Nullable CapacityRows capacity;
    private final Limits limits;

    SharedLimits(Catalog catalog) {
        limits = catalog.limits();
        List<Row> all = new ArrayList<>();
        Budget budget = limits.budget();
        budgetRow = budget == null ? -1 : 0;
        if (budget != null) {
            LimitUse blank = LimitUse.builder(LimitUse.Kind.BUDGET, "budget")
                    .limit(budget.amount())
                    .used(0)
                    .build();
            all.add(new Row(blank, budget.amount(), Math.max(0, StandardNormal.quantile(budget.confidence())), 0));
        }
        Capacity given = limits.capacity();
        capacity = given == null ? null : new CapacityRows(given, catalog, all.size());
        if (capacity != null) {
            all.addAll(capacity.rows);
        }
        FillRateLimit fill = limits.fillRate();
        fillRow = fill == null ? -1 : all.size();
        if (fill != null) {
            double total = catalog.items().stream()
                    .mapToDouble(this::fillWeight)
                    .sorted()
                    .sum();
            LimitUse blank = LimitUse.builder(LimitUse.Kind.FILL_RATE, "fillRate")
                    .limit(fill.target())
                    .used(0)
                    .build();
            all.add(new Row(blank, (1 - fill.target()) * total, 0, total));
        }
        rows = all.toArray(new Row[0]);
    }

    private SharedLimits(SharedLimits other, Row[] rows) {
        this.rows = rows;
        budgetRow = other.budgetRow;
        fillRow = other.fillRow;
        capacity = other.capacity;
        limits = other.limits;
    }

    /** The same rows with each amount multiplied by its factor. */
    SharedLimits times(IntToDoubleFunction factor) {
        Row[] changed = new Row[rows.length];
        Arrays.setAll(changed, r -> rows[r].withAmount(rows[r].amount() * factor.applyAsDouble(r)));
        return new SharedLimits(this, changed);
    }

    /** The same rows with every pooled safety margin multiplied by a factor. */
    SharedLimits withMarginsTimes(double factor) {
        return new SharedLimits(
                this,
                Arrays.stream(rows)
                        .map(row -> new Row(row.blank(), row.amount(), row.z() * factor, row.totalWeight()))
                        .toArray(Row[]::new));
    }

    /** Whether the two differ in their amounts at most, so that options and prices carry over. */
    boolean sameShape(SharedLimits other) {
        return shape().equals(other.shape());
    }

    private List<Object> shape() {
        FillRateLimit fill = limits.fillRate();
        return List.of(
                needs(limits).keySet(),
                Arrays.stream(rows).map(row -> row.blank().name() + row.z()).toList(),
                fill == null ? "" : fill.weighting(),
                capacity == null ? "" : Arrays.toString(capacity.cycles) + capacity.itemZ);
    }

    /** The measures that the limits need, each with the name of the limit that needs it. */
    static Map<Measure, String> needs(Limits limits) {
        Map<Measure, String> needs = new TreeMap<>();
        Budget budget = limits.budget();
        if (budget != null) {
            needs.put(
                    isPeak(limits) ? Measure.PEAK_STOCK : Measure.MEAN_STOCK,
                    "limits.budget on the basis " + Words.key(budget.basis()));
        }
        if (limits.capacity() != null) {
            needs.put(Measure.ORDER_QUANTITY, "limits.capacity");
        }
        if (limits.fillRate() != null) {
            needs.put(Measure.FILL_RATE, "limits.fillRate");
        }
        return needs;
    }

    private static boolean isPeak(Limits limits) {
        Budget budget = limits.budget();
        return budget != null && budget.basis() == Budget.Basis.PEAK;
    }

    boolean isCalendar() {
        return capacity != null && capacity.slot > 0;
    }

    boolean anyPooled() {
        return Arrays.stream(rows).anyMatch(Row::isPooled);
    }

    /** The capacity rows on which an option draws. */
    int[] capacityRows(Option option) {
        return capacity == null || option.pattern < 0 ? NO_ROWS : capacity.patterns[option.pattern];
    }

    double fillWeight(Item item) {
        FillRateLimit fill = limits.fillRate();
        double units = item.demand().mean();
        if (fill == null || units == 0) {
            return 0;
        }
        return switch (fill.weighting()) {
            case UNITS -> units;
            case VALUE -> units * item.unitCost();
            case EQUAL -> 1;
        };
    }

    /** The candidate as options: one, or under a calendar one for each offset that it may take. */
    List<Option> options(Item item, Candidate candidate, boolean allowed) {
        Performance performance = candidate.performance();
        double value = budgetRow < 0 ? 0 : item.unitCost();
        boolean peak = isPeak(limits);
        Double fillRate = performance.service().fillRate();
        int cycle = capacity == null ? -1 : capacity.indexOf(candidate.policy().reviewCycle());
        boolean unlisted = capacity != null && cycle < 0 && performance.orderMean() > 0;
        Option option = new Option(
                candidate,
                allowed && !unlisted,
                item.demand().mean() == 0 ? 0 : performance.service().shortfall(item.service()),
                value * (peak ? performance.peakMean() : performance.meanStock()),
                peak && rows[0].isPooled() ? value * value * performance.peakVariance() : 0,
                fillRate == null ? 0 : fillWeight(item) * (1 - fillRate));
        if (capacity == null || cycle < 0) {
            return List.of(option);
        }
        double mean = performance.orderMean() + capacity.itemZ * Math.sqrt(performance.orderVariance());
        double variance = capacity.rows.get(0).isPooled() ? performance.orderVariance() : 0;
        Policy current = item.current();
        Double fixed = item.pinned() && current != null && capacity.slot > 0 ? current.offset() : null;
        if (fixed != null && !CapacityRows.isMultiple(fixed, capacity.slot)) {
            throw InvalidInputException.forItem(
                    item.id(), "current.offset is no whole number of calendar slots. Make it one, or leave it out.");
        }
        List<Option> options = new ArrayList<>();
        int offsets = fixed != null || mean == 0 ? 1 : capacity.offsets(cycle);
        for (int k = 0; k < offsets; k++) {
            int offset = fixed == null ? k : (int) (Math.round(fixed / capacity.slot) % capacity.offsets(cycle));
            options.add(option.ordering(
                    mean,
                    variance,
                    capacity.pattern(cycle, offset),
                    capacity.slot > 0 ? offset * capacity.slot : null));
        }
        return options;
    }

    /** The prices as one item sees them: one set, or under a calendar as many as it takes to cover every offset. */
    Set<Prices> pricesFor(Item item, RowPrices prices) {
        Prices.Builder builder = Prices.builder().unfilled(prices.unfilled * fillWeight(item));
        if (isPeak(limits)) {
            builder.peakMean(prices.budgetMean * item.unitCost())
                    .peakVariance(prices.budgetVariance * item.unitCost() * item.unitCost());
        } else {
            builder.meanStock(prices.budgetMean * item.unitCost());
        }
        if (capacity == null) {
            return Set.of(builder.build());
        }
        int[] cycles = item.reviewCycles().isEmpty()
                ? IntStream.range(0, capacity.cycles.length).toArray()
                : item.reviewCycles().stream()
                        .mapToInt(capacity::indexOf)
                        .filter(c -> c >= 0)
                        .toArray();
        Set<Prices> variants = new LinkedHashSet<>();
        int most = Arrays.stream(cycles).map(capacity::offsets).max().orElse(1);
        for (int offset = 0; offset < most; offset++) {
            List<Prices.OrderPrices> orders = new ArrayList<>();
            for (int cycle : cycles) {
                int pattern = capacity.pattern(cycle, offset);
                double mean = prices.patternMean[pattern + 1];
                double variance = prices.patternVariance[pattern + 1];
                if (mean > 0 || variance > 0) {
                    orders.add(Prices.OrderPrices.of(capacity.cycles[cycle], mean, mean * capacity.itemZ, variance));
                }
            }
            variants.add(builder.orders(orders).build());
        }
        return variants;
    }
}
