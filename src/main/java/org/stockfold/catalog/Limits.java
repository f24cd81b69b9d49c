package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** The limits that all items share. One that is not set is null. */
@AutoValue
public abstract class Limits implements Serializable {
    private static final long serialVersionUID = 1;

    Limits() {}

    /** A builder with no limit set. */
    public static Builder builder() {
        return new AutoValue_Limits.Builder();
    }

    /** The limit on the value of stock. */
    public abstract @Nullable Budget budget();

    /** The limit on the units ordered at one review. */
    public abstract @Nullable Capacity capacity();

    /** The least fill rate of the catalogue as a whole. */
    public abstract @Nullable FillRateLimit fillRate();

    /** A builder that starts from these limits. */
    public abstract Builder toBuilder();

    /** Builds {@link Limits}. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder budget(@Nullable Budget budget);

        public abstract Builder capacity(@Nullable Capacity capacity);

        public abstract Builder fillRate(@Nullable FillRateLimit fillRate);

        public abstract Limits build();
    }
}
