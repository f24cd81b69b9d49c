package org.stockfold.analysis.internal;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Limits;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.internal.LimitId;
import org.stockfold.support.internal.Words;

/** The one limit that a sweep varies. The others, and all its settings but its amount, stay as in the problem. */
public final class SweptLimit {
    /** The largest amount that a limit takes. */
    private static final double AMPLE = 1e30;

    private final LimitUse.Kind kind;
    private final Limits given;

    /** @throws InvalidInputException for a capacity that the problem lacks, since its mode cannot be guessed */
    public SweptLimit(LimitUse.Kind kind, Limits given) {
        if (kind == LimitUse.Kind.CAPACITY && given.capacity() == null) {
            throw new InvalidInputException(
                    "there is no capacity to sweep. Give limits.capacity with its mode and any amount, or add --capacity 1000 for one that each review cycle has to itself.");
        }
        this.kind = kind;
        this.given = given;
    }

    public LimitUse.Kind kind() {
        return kind;
    }

    public boolean isShare() {
        return kind == LimitUse.Kind.FILL_RATE;
    }

    /** A value at which the limit holds nothing back. */
    double loosest() {
        return isShare() ? 0 : AMPLE;
    }

    /** Rises as the limit is eased. Fill rates crowd towards 1, so their scale is that of the share unfilled. */
    double ease(double value) {
        return isShare() ? Math.log(Math.max(1e-9, 1 - value)) : value;
    }

    /** The value with that {@link #ease}. */
    double eased(double ease) {
        return isShare() ? 1 - Math.exp(ease) : ease;
    }

    /** The problem's own value, if it sets this limit. Of a capacity's amounts, it is the largest. */
    public @Nullable Double own() {
        Budget budget = given.budget();
        FillRateLimit fill = given.fillRate();
        if (kind == LimitUse.Kind.CAPACITY) {
            return largest(Objects.requireNonNull(given.capacity()));
        }
        if (isShare()) {
            return fill == null ? null : fill.target();
        }
        return budget == null ? null : budget.amount();
    }

    Limits at(double value) {
        Budget budget = given.budget();
        FillRateLimit fill = given.fillRate();
        return (switch (kind) {
                    case BUDGET ->
                        given.toBuilder().budget(budget == null ? Budget.average(value) : budget.withAmount(value));
                    case FILL_RATE ->
                        given.toBuilder()
                                .fillRate(
                                        fill == null
                                                ? FillRateLimit.of(value)
                                                : FillRateLimit.of(value, fill.weighting()));
                    case CAPACITY, NAMED ->
                        new LimitId(kind, "").withAmounts(given, amount -> scaled(amount, value)).toBuilder();
                })
                .build();
    }

    /** Amounts that differ by cycle or slot keep their proportions. */
    private double scaled(double amount, double value) {
        double largest = Objects.requireNonNull(own());
        return largest == 0 ? value : amount / largest * value;
    }

    private static double largest(Capacity capacity) {
        return Stream.of(
                        Stream.ofNullable(capacity.amount()),
                        capacity.cycleAmounts().values().stream(),
                        capacity.slotAmounts().stream())
                .flatMap(amounts -> amounts)
                .max(Double::compare)
                .orElseThrow();
    }

    /** "budget", "capacity", "fill rate target". */
    public String noun() {
        return isShare() ? "fill rate target" : Words.key(kind);
    }
}
