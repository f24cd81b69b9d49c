package org.stockfold.plan.internal;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.plan.LimitUse;

/**
 * Names one limit of a catalogue. A plan shows it as one row or, like a capacity or a limit for each group, as several.
 *
 * @param name of a named limit; otherwise empty
 */
public record LimitId(LimitUse.Kind kind, String name) {
    public static LimitId of(LimitUse use) {
        return new LimitId(use.kind(), use.kind() == LimitUse.Kind.NAMED ? use.name() : "");
    }

    public boolean covers(LimitUse use) {
        return equals(of(use));
    }

    /** The limits with every amount of this one changed. All else about it stays. */
    public Limits withAmounts(Limits limits, DoubleUnaryOperator change) {
        Limits.Builder builder = limits.toBuilder();
        return (switch (kind) {
                    case BUDGET -> {
                        Budget budget = Objects.requireNonNull(limits.budget());
                        yield builder.budget(budget.withAmount(change.applyAsDouble(budget.amount())));
                    }
                    case FILL_RATE -> {
                        FillRateLimit fill = Objects.requireNonNull(limits.fillRate());
                        yield builder.fillRate(FillRateLimit.of(change.applyAsDouble(fill.target()), fill.weighting()));
                    }
                    case CAPACITY -> builder.capacity(withAmounts(Objects.requireNonNull(limits.capacity()), change));
                    case NAMED -> withNamed(limits, limit -> withAmounts(limit, change));
                })
                .build();
    }

    /** The limits with this one's rows at other values. Those of a capacity must keep their proportions. */
    public Limits withValues(Limits limits, Map<LimitUse, Double> values) {
        Map.Entry<LimitUse, Double> any = values.entrySet().iterator().next();
        if (any.getKey().group() == null) {
            double old = any.getKey().limit();
            return withAmounts(limits, amount -> amount == old ? any.getValue() : amount / old * any.getValue());
        }
        return withNamed(limits, limit -> {
                    Map<String, Double> amounts = new TreeMap<>(limit.groupAmounts());
                    values.forEach((use, value) -> amounts.put(Objects.requireNonNull(use.group()), value));
                    return limit.toBuilder().groupAmounts(amounts).build();
                })
                .build();
    }

    private Limits.Builder withNamed(Limits limits, UnaryOperator<NamedLimit> change) {
        return limits.toBuilder()
                .named(limits.named().stream()
                        .map(limit -> limit.name().equals(name) ? change.apply(limit) : limit)
                        .toList());
    }

    private static NamedLimit withAmounts(NamedLimit limit, DoubleUnaryOperator change) {
        Map<String, Double> byGroup = new TreeMap<>(limit.groupAmounts());
        byGroup.replaceAll((group, amount) -> change.applyAsDouble(amount));
        Double common = limit.amount();
        return limit.toBuilder()
                .amount(common == null ? null : change.applyAsDouble(common))
                .groupAmounts(byGroup)
                .build();
    }

    private static Capacity withAmounts(Capacity capacity, DoubleUnaryOperator change) {
        Map<Double, Double> byCycle = new TreeMap<>(capacity.cycleAmounts());
        byCycle.replaceAll((cycle, amount) -> change.applyAsDouble(amount));
        Double common = capacity.amount();
        return capacity.toBuilder()
                .amount(common == null ? null : change.applyAsDouble(common))
                .cycleAmounts(byCycle)
                .slotAmounts(capacity.slotAmounts().stream()
                        .map(change::applyAsDouble)
                        .toList())
                .build();
    }
}
