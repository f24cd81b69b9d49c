package org.stockfold.plan.internal;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Limits;
import org.stockfold.plan.LimitUse;

/** Names one limit of a catalogue. A plan shows it as one row or, like a capacity, as several. */
public record LimitId(LimitUse.Kind kind) {
    public static LimitId of(LimitUse use) {
        return new LimitId(use.kind());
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
                })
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
