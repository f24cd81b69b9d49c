package org.stockfold.planning.internal.limits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.plan.LimitUse;
import org.stockfold.probability.internal.StandardNormal;
import org.stockfold.support.internal.Words;

/**
 * The rows of one limit. They add up the same gauge, and an item belongs to one of them at most.
 *
 * @param place the limit as a message names it
 * @param variance for pooled rows, the gauge of an item's variance, which counts by the square of its weight
 * @param rowOf the item's index among {@code rows}, or -1
 * @param shape all that sets the limit but its amounts
 */
public record RowFamily(
        String place,
        List<Row> rows,
        Gauge gauge,
        @Nullable Gauge variance,
        ToIntFunction<Item> rowOf,
        ToDoubleFunction<Item> weight,
        Object shape) {

    static RowFamily of(Budget budget) {
        boolean peak = budget.basis() == Budget.Basis.PEAK;
        Row row = Row.atMost(LimitUse.builder(LimitUse.Kind.BUDGET, "budget"), budget.amount())
                .pooled(Math.max(0, StandardNormal.quantile(budget.confidence())));
        return new RowFamily(
                "limits.budget on the basis " + Words.key(budget.basis()),
                List.of(row),
                peak ? ItemFigure.PEAK_MEAN : ItemFigure.MEAN_STOCK,
                row.isPooled() ? ItemFigure.PEAK_VARIANCE : null,
                item -> 0,
                Item::unitCost,
                budget.basis());
    }

    static RowFamily of(FillRateLimit fill, List<Item> items) {
        ToDoubleFunction<Item> weight = item -> {
            double units = item.demand().mean();
            return switch (fill.weighting()) {
                case UNITS -> units;
                case VALUE -> units * item.unitCost();
                case EQUAL -> units == 0 ? 0 : 1;
            };
        };
        Row row = Row.fillRate(
                LimitUse.builder(LimitUse.Kind.FILL_RATE, "fillRate"),
                fill.target(),
                items.stream().mapToDouble(weight));
        return new RowFamily(
                "limits.fillRate", List.of(row), ItemFigure.UNFILLED, null, item -> 0, weight, fill.weighting());
    }

    static RowFamily of(NamedLimit limit, List<Item> items) {
        LimitScope scope = new LimitScope(limit);
        ToDoubleFunction<Item> weight = item -> scope.times(item)
                * switch (limit.measure()) {
                    case STOCK_VALUE -> item.unitCost();
                    case FILL_RATE -> item.demand().mean();
                    default -> 1;
                };
        Map<String, List<Item>> groups = items.stream()
                .filter(item -> scope.covers(item, null))
                .collect(Collectors.groupingBy(
                        item -> Objects.requireNonNull(scope.group(item)), TreeMap::new, Collectors.toList()));
        List<Row> rows = new ArrayList<>();
        Map<String, Integer> rowOfGroup = new HashMap<>();
        groups.forEach((group, members) -> {
            LimitUse.Builder use = LimitUse.builder(LimitUse.Kind.NAMED, limit.name())
                    .measure(limit.measure())
                    .group(limit.per() == null ? null : group);
            double amount = Objects.requireNonNull(scope.amount(group));
            rowOfGroup.put(group, rows.size());
            rows.add(
                    limit.measure() == NamedLimit.Measure.FILL_RATE
                            ? Row.fillRate(use, amount, members.stream().mapToDouble(weight))
                            : Row.atMost(use, amount));
        });
        return new RowFamily(
                scope.place(),
                rows,
                figure(limit.measure()),
                null,
                item -> rowOfGroup.getOrDefault(scope.group(item), -1),
                weight,
                List.of(limit.toBuilder().amount(0.0).groupAmounts(Map.of()).build(), List.copyOf(groups.keySet())));
    }

    private static ItemFigure figure(NamedLimit.Measure measure) {
        return switch (measure) {
            case STOCK, STOCK_VALUE -> ItemFigure.MEAN_STOCK;
            case TOP_STOCK -> ItemFigure.TOP_STOCK;
            case ORDER_RATE -> ItemFigure.ORDER_RATE;
            case FILL_RATE -> ItemFigure.UNFILLED;
            case CHANGES -> ItemFigure.CHANGED;
        };
    }
}
