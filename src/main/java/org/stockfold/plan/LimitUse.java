package org.stockfold.plan;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.NamedLimit;

/** How a plan uses one shared limit: money for a budget, units for a capacity, a share for a fill rate. */
@AutoValue
public abstract class LimitUse implements Serializable {
    private static final long serialVersionUID = 1;

    /** The kinds of shared limit. Later releases may add more. */
    public enum Kind {
        /** The value of stock, at most. */
        BUDGET,
        /** Units ordered at one review, at most. */
        CAPACITY,
        /** The catalogue's fill rate, at least. */
        FILL_RATE,
        /** A {@link NamedLimit}, or one of its groups. */
        NAMED
    }

    LimitUse() {}

    /** A builder for a limit with a price of 0. */
    public static Builder builder(Kind kind, String name) {
        return new AutoValue_LimitUse.Builder().kind(kind).name(name).price(0);
    }

    /** The kind of limit. */
    public abstract Kind kind();

    /** {@code budget}, {@code fillRate}, a named limit's name, or for instance {@code capacity every 2 weeks}. */
    public abstract String name();

    /** What the plan uses or achieves. Under a confidence it includes the safety margin. */
    public abstract double used();

    /** The limit. */
    public abstract double limit();

    /** The shadow price: the cost per time unit saved by easing the limit by 1, at the margin. Never negative. */
    public abstract double price();

    /** What a named limit measures. */
    public abstract NamedLimit.@Nullable Measure measure();

    /** For a named limit with one amount for each group, the value of the attribute that this group shares. */
    public abstract @Nullable String group();

    /** The review cycle of a per-cycle capacity, in time units. */
    public abstract @Nullable Double reviewCycle();

    /** The slot of a capacity calendar, from 0. */
    public abstract @Nullable Integer slot();

    /** The length of that slot, in time units. */
    public abstract @Nullable Double slotLength();

    /** Where no plan keeps the limits: the nearest value of this one that a plan can keep along with the others. */
    public abstract @Nullable Double nearestReachable();

    /** The share of reviews at which a simulation of the plan exceeded this capacity. */
    public abstract @Nullable Double exceededShare();

    /** The half-width of the 95% interval of {@link #exceededShare()}. */
    public abstract @Nullable Double exceededHalfWidth();

    /** Whether this is a fill rate to reach, and not an amount to stay within. */
    public final boolean isFillRate() {
        return kind() == Kind.FILL_RATE || measure() == NamedLimit.Measure.FILL_RATE;
    }

    /** Whether the plan keeps this limit. */
    public final boolean isKept() {
        return isFillRate() ? used() >= limit() : used() <= limit();
    }

    /** A builder that starts from this use. */
    public abstract Builder toBuilder();

    /** Builds a {@link LimitUse}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        abstract Builder kind(Kind kind);

        abstract Builder name(String name);

        public abstract Builder used(double used);

        public abstract Builder limit(double limit);

        public abstract Builder price(double price);

        public abstract Builder measure(NamedLimit.@Nullable Measure measure);

        public abstract Builder group(@Nullable String value);

        public abstract Builder reviewCycle(@Nullable Double time);

        public abstract Builder slot(@Nullable Integer index);

        public abstract Builder slotLength(@Nullable Double time);

        public abstract Builder nearestReachable(@Nullable Double value);

        public abstract Builder exceededShare(@Nullable Double share);

        public abstract Builder exceededHalfWidth(@Nullable Double share);

        public abstract LimitUse build();
    }
}
