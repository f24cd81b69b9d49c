package org.stockfold.analysis.internal;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.plan.internal.LimitId;
import org.stockfold.support.internal.Decimals;
import org.stockfold.support.internal.Words;

/**
 * The one limit that a sweep varies. The others, and all its settings but its amount, stay as in the problem.
 *
 * <p>Of a limit with several amounts, the swept value is the largest, and the others keep their proportions to it. For
 * fill rates those are the proportions of the shares unfilled, and counts are rounded down.
 */
public final class SweptLimit {
    /** The largest amount that a limit takes. */
    private static final double AMPLE = 1e30;

    private final LimitId id;
    private final Limits given;
    private final @Nullable NamedLimit named;
    private final @Nullable Double own;

    /** @throws InvalidInputException for a capacity that the problem lacks, since its mode cannot be guessed */
    public SweptLimit(LimitUse.Kind kind, Limits given) {
        this(new LimitId(kind, ""), null, given);
    }

    /** One of the given limits. */
    public SweptLimit(NamedLimit limit, Limits given) {
        this(new LimitId(LimitUse.Kind.NAMED, limit.name()), limit, given);
    }

    private SweptLimit(LimitId id, @Nullable NamedLimit named, Limits given) {
        if (id.kind() == LimitUse.Kind.CAPACITY && given.capacity() == null) {
            throw new InvalidInputException(
                    "there is no capacity to sweep. Give limits.capacity with its mode and any amount, or add --capacity 1000 for one that each review cycle has to itself.");
        }
        this.id = id;
        this.named = named;
        this.given = given;
        own = amounts().max(Double::compare).orElse(null);
    }

    private Stream<Double> amounts() {
        if (named != null) {
            return new LimitScope(named).amounts();
        }
        if (id.kind() == LimitUse.Kind.CAPACITY) {
            Capacity capacity = Objects.requireNonNull(given.capacity());
            return Stream.of(
                            Stream.ofNullable(capacity.amount()),
                            capacity.cycleAmounts().values().stream(),
                            capacity.slotAmounts().stream())
                    .flatMap(amounts -> amounts);
        }
        return isShare()
                ? Stream.ofNullable(given.fillRate()).map(FillRateLimit::target)
                : Stream.ofNullable(given.budget()).map(Budget::amount);
    }

    public LimitUse.Kind kind() {
        return id.kind();
    }

    /** Null for a built-in limit. */
    public @Nullable NamedLimit named() {
        return named;
    }

    private boolean measures(NamedLimit.Measure measure) {
        return named != null && named.measure() == measure;
    }

    public boolean isShare() {
        return kind() == LimitUse.Kind.FILL_RATE || measures(NamedLimit.Measure.FILL_RATE);
    }

    /** Whether it counts items, so that only whole values differ. */
    public boolean isCount() {
        return named != null && named.measure() == NamedLimit.Measure.CHANGES && named.times() == null;
    }

    /** Whether ever larger lots keep any value above 0, so that there may be no last plan to look for. */
    boolean hasNoEdge() {
        return measures(NamedLimit.Measure.ORDER_RATE);
    }

    /** Whether its amounts are not all the same. */
    public boolean isUneven() {
        return amounts().distinct().count() > 1;
    }

    /** A value at which the limit holds nothing back. */
    double loosest() {
        return isShare() ? 0 : AMPLE;
    }

    /** For a fill rate, the swept value at which the lowest of its targets is 50%. */
    double halfServed() {
        return 1 - 0.5 / amounts().mapToDouble(this::ratio).max().orElse(1);
    }

    /** Rises as the limit is eased. Fill rates crowd towards 1, so their scale is that of the share unfilled. */
    double ease(double value) {
        return isShare() ? Math.log(Math.max(1e-9, 1 - value)) : value;
    }

    /** The value with that {@link #ease}. */
    double eased(double ease) {
        return isShare() ? 1 - Math.exp(ease) : ease;
    }

    /** The problem's own value, if it sets this limit. */
    public @Nullable Double own() {
        return own;
    }

    Limits at(double value) {
        if (own != null) {
            return id.withAmounts(given, amount -> scaled(amount, value));
        }
        Limits.Builder limits = given.toBuilder();
        return (isShare() ? limits.fillRate(FillRateLimit.of(value)) : limits.budget(Budget.average(value))).build();
    }

    private double scaled(double amount, double value) {
        double ratio = ratio(amount);
        if (isShare()) {
            // A lower target has no proportion to one of 100%, so it stays until the swept value comes down to it.
            return ratio == 1 ? value : ratio == 0 ? Math.min(amount, value) : Math.max(0, 1 - ratio * (1 - value));
        }
        return isCount() ? Math.floor(Decimals.snap(ratio * value)) : ratio * value;
    }

    /** By how much one of the problem's amounts moves as the swept value moves by 1. */
    private double ratio(double amount) {
        double largest = Objects.requireNonNull(own);
        if (amount == largest) {
            return 1;
        }
        if (isShare()) {
            return largest == 1 ? 0 : (1 - amount) / (1 - largest);
        }
        return amount / largest;
    }

    /**
     * What a plan at this value uses of the limit, on the scale of the swept value.
     *
     * @param tightest the tightest value that the plan would still keep
     * @param mean the same, were the load spread over all the limit's rows
     * @param price of easing the swept value by 1
     */
    record Use(double tightest, double mean, double price) {}

    Use use(Plan plan, double value) {
        LimitScope scope = named == null ? null : new LimitScope(named);
        double most = 0;
        double used = 0;
        double ratios = 0;
        double price = 0;
        for (LimitUse row : plan.limits()) {
            if (!id.covers(row)) {
                continue;
            }
            double ratio = scope != null
                    ? ratio(Objects.requireNonNull(scope.amount(Objects.requireNonNullElse(row.group(), ""))))
                    : kind() == LimitUse.Kind.CAPACITY && value > 0 ? row.limit() / value : 1;
            if (ratio > 0) {
                double drawn = isShare() ? 1 - row.used() : row.used();
                most = Math.max(most, drawn / ratio);
                used += drawn;
                ratios += ratio;
                price += row.price() * ratio;
            }
        }
        double mean = ratios > 0 ? used / ratios : 0;
        if (isShare()) {
            return new Use(Decimals.tidy(1 - most), 1 - mean, price);
        }
        return new Use(isCount() ? Math.ceil(Decimals.snap(most)) : most, mean, price);
    }

    /** "budget", "capacity", "fill rate target", or for any other "limit". */
    public String noun() {
        return isShare() ? "fill rate target" : named == null ? Words.key(kind()) : "limit";
    }

    /** Why the cheapest plan may use none of it, as a full sentence. */
    String adviceIfUnused() {
        if (measures(NamedLimit.Measure.CHANGES)) {
            return "the cheapest plan changes no policy in use, so there is nothing to sweep. Give the policies in use, in the table or with --current.";
        }
        boolean valued = kind() == LimitUse.Kind.BUDGET || measures(NamedLimit.Measure.STOCK_VALUE);
        return "the cheapest plan uses " + (named == null ? "no " + noun() : "none of " + Words.quoted(named.name()))
                + " at all, so there is nothing to sweep. Give the items " + (valued ? "a unit cost, and " : "")
                + "a service target or a shortage cost.";
    }
}
