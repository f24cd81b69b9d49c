package org.stockfold.model;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.Set;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** What an item's evaluation depends on besides the item. */
@AutoValue
public abstract class ModelSettings implements Serializable {
    private static final long serialVersionUID = 1;

    ModelSettings() {}

    /** A builder with seed 0, a precision of 1% and no shared limits. */
    public static Builder builder(TimeUnit timeUnit) {
        return new AutoValue_ModelSettings.Builder()
                .timeUnit(timeUnit)
                .seed(0)
                .precision(0.01)
                .measures(Set.of());
    }

    /** The unit of the item's durations and rates. */
    public abstract TimeUnit timeUnit();

    /** With the item's id, the source of all random numbers. */
    public abstract long seed();

    /** A simulation runs until the 95% half-width of the cost is at most this share of it. */
    public abstract double precision();

    /** What the catalogue's shared limits need. Another measure is priced only for an application's own constraints. */
    public abstract Set<Measure> measures();

    /** A builder that starts from these settings. */
    public abstract Builder toBuilder();

    /** Builds {@link ModelSettings}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        abstract Builder timeUnit(TimeUnit unit);

        public abstract Builder seed(long seed);

        public abstract Builder precision(double share);

        public abstract Builder measures(Set<Measure> measures);

        abstract Set<Measure> measures();

        abstract ModelSettings autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final ModelSettings build() {
            ModelSettings settings = measures(Set.copyOf(measures())).autoBuild();
            if (!(settings.precision() > 0 && settings.precision() < 1)) {
                throw new InvalidInputException("precision is " + Words.number(settings.precision())
                        + ". Give a share between 0 and 1, such as 1%.");
            }
            return settings;
        }
    }
}
