package org.stockfold.plan;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.TimeUnit;

/** A policy for every item, with what it costs. Costs are money per time unit. */
@AutoValue
public abstract class Plan implements Serializable {
    private static final long serialVersionUID = 1;

    /** Whether the plan keeps every target and limit. */
    public enum Status {
        /** It does. */
        FEASIBLE,
        /** It does not, and no plan can. For policies in use: they do not. */
        INFEASIBLE,
        /** It does not, but a plan that does was not ruled out. */
        UNRESOLVED
    }

    /** The policies over which the lower bound holds. */
    public enum BoundScope {
        /** Every policy that the models offer the items. */
        ALL_POLICIES,
        /** The policies that the models' searches examined, since some search is local or simulated. */
        EXAMINED_POLICIES
    }

    Plan() {}

    /** A builder for a plan with no bound, limits or notes. */
    public static Builder builder(TimeUnit timeUnit) {
        return new AutoValue_Plan.Builder()
                .timeUnit(timeUnit)
                .boundScope(BoundScope.ALL_POLICIES)
                .limits(List.of())
                .notes(List.of());
    }

    /** The unit of every duration and rate. */
    public abstract TimeUnit timeUnit();

    /** Whether the plan keeps every target and limit. */
    public abstract Status status();

    /**
     * No plan within the targets and limits costs less. Null where there is no valid bound. If items are simulated, that
     * holds on the random numbers of the search, and this value carries the search's gap over to {@link #cost()}.
     */
    public abstract @Nullable Double lowerBound();

    /** The policies over which {@link #lowerBound()} holds. */
    public abstract BoundScope boundScope();

    /** The budget, then each cycle or slot of the capacity, then the fill rate, then each named limit by group. */
    public abstract List<LimitUse> limits();

    /** The items, in the catalogue's order. */
    public abstract List<ItemPlan> items();

    /** Warnings about the plan as a whole, in full sentences. */
    public abstract List<String> notes();

    /** The sum of the items' costs. */
    public final double cost() {
        return items().stream().mapToDouble(item -> item.performance().cost()).sum();
    }

    /** (cost - lower bound) / cost, or null where there is no bound. */
    public final @Nullable Double gap() {
        Double bound = lowerBound();
        if (bound == null) {
            return null;
        }
        double cost = cost();
        return cost > 0 ? Math.max(0, (cost - bound) / cost) : 0;
    }

    /** The least certain method behind any item's figures. */
    public final Method method() {
        return items().stream()
                .map(item -> item.performance().method())
                .max(Comparator.naturalOrder())
                .orElse(Method.EXACT);
    }

    /** The half-width of the 95% interval of {@link #cost()}; 0 if nothing was simulated. */
    public final double halfWidth() {
        return Math.sqrt(items().stream()
                .mapToDouble(item -> Math.pow(item.performance().halfWidth(), 2))
                .sum());
    }

    /** The mean value of stock on hand, in money. */
    public final double stockValue() {
        return items().stream()
                .mapToDouble(item -> item.unitCost() * item.performance().meanStock())
                .sum();
    }

    /** The share of all units demanded that is served from stock, over the items that measure it; 1 with no demand. */
    public final double fillRate() {
        return Objects.requireNonNullElse(fillRate(ItemPlan::demandMean), 1.0);
    }

    /** The same share with each unit counted at its unit cost; null if none of that demand has a value. */
    public final @Nullable Double fillRateByValue() {
        return fillRate(item -> item.demandMean() * item.unitCost());
    }

    private @Nullable Double fillRate(ToDoubleFunction<ItemPlan> weight) {
        double demanded = 0;
        double unfilled = 0;
        for (ItemPlan item : items()) {
            Double fillRate = item.performance().service().fillRate();
            if (fillRate != null) {
                demanded += weight.applyAsDouble(item);
                unfilled += weight.applyAsDouble(item) * (1 - fillRate);
            }
        }
        return demanded > 0 ? 1 - unfilled / demanded : null;
    }

    /** A builder that starts from this plan. */
    public abstract Builder toBuilder();

    /** Builds a {@link Plan}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        abstract Builder timeUnit(TimeUnit unit);

        public abstract Builder status(Status status);

        public abstract Builder lowerBound(@Nullable Double cost);

        public abstract Builder boundScope(BoundScope scope);

        public abstract Builder limits(List<LimitUse> limits);

        public abstract Builder items(List<ItemPlan> items);

        public abstract Builder notes(List<String> notes);

        abstract List<LimitUse> limits();

        abstract List<ItemPlan> items();

        abstract List<String> notes();

        abstract Plan autoBuild();

        public final Plan build() {
            return limits(List.copyOf(limits()))
                    .items(List.copyOf(items()))
                    .notes(List.copyOf(notes()))
                    .autoBuild();
        }
    }
}
