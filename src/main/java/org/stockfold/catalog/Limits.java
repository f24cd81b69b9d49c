package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/** The limits that all items share. One that is not set is null. */
@AutoValue
public abstract class Limits implements Serializable {
    private static final long serialVersionUID = 1;

    Limits() {}

    /** A builder with no limit set. */
    public static Builder builder() {
        return new AutoValue_Limits.Builder().named(List.of());
    }

    /** The limit on the value of stock. */
    public abstract @Nullable Budget budget();

    /** The limit on the units ordered at one review. */
    public abstract @Nullable Capacity capacity();

    /** The least fill rate of the catalogue as a whole. */
    public abstract @Nullable FillRateLimit fillRate();

    /** The limits of the user's own, each with another name. */
    public final List<NamedLimit> named() {
        return namedLimits();
    }

    abstract List<NamedLimit> namedLimits();

    /** A builder that starts from these limits. */
    public abstract Builder toBuilder();

    /** Builds {@link Limits}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder budget(@Nullable Budget budget);

        public abstract Builder capacity(@Nullable Capacity capacity);

        public abstract Builder fillRate(@Nullable FillRateLimit fillRate);

        abstract Builder namedLimits(List<NamedLimit> limits);

        /** Throws {@link InvalidInputException} if two have the same name. */
        public final Builder named(List<NamedLimit> limits) {
            Set<String> names = new HashSet<>();
            for (NamedLimit limit : limits) {
                Checks.require(
                        names.add(limit.name()),
                        "limit " + Words.quoted(limit.name())
                                + ": the name is used more than once. Give each limit its own.");
            }
            return namedLimits(List.copyOf(limits));
        }

        public abstract Limits build();
    }
}
