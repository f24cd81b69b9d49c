package org.stockfold.placement;

import com.google.auto.value.AutoValue;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;

/** One item at one place: a part that is bought, a module that is made, or a product in a depot or a shop. */
@AutoValue
public abstract class Stage {
    Stage() {}

    /** A builder of a stage that takes no time, adds no cost and may hold stock. */
    public static Builder builder(String id) {
        return new AutoValue_Stage.Builder()
                .id(id)
                .description("")
                .leadTime(0)
                .costAdded(0)
                .stockAllowed(true)
                .attributes(Map.of());
    }

    /** Unique in the chain. */
    public abstract String id();

    /** Empty if there is none. */
    public abstract String description();

    /** The time that the stage takes once all its inputs are there (T). It is never rounded. */
    public abstract double leadTime();

    /** The cost added here to one unit, without that of its inputs. */
    public abstract double costAdded();

    /** Demand from outside the chain, of which the mean and the standard deviation count. An end stage must have it. */
    public abstract @Nullable Demand demand();

    /** The chance that the stage's own stock covers that demand, from 0.5 to below 1. Needed with demand. */
    public abstract @Nullable Double cycleService();

    /** The longest service time that the stage may quote. With none, a stage with demand promises 0. */
    public abstract @Nullable Double maxServiceTime();

    /** A service time that is already agreed, and not to be chosen. */
    public abstract @Nullable Double fixedServiceTime();

    /** False if the stage can hold no stock, so that its customers must wait for it and for its inputs. */
    public abstract boolean stockAllowed();

    /** The service time quoted today, from which the saving is found. */
    public abstract @Nullable Double currentServiceTime();

    /** Anything else that an application's constraints need, such as the site. */
    public abstract Map<String, String> attributes();

    /** A builder that starts from this stage. */
    public abstract Builder toBuilder();

    /** The longest service time that the stage may quote, which may be infinite. */
    final double promise() {
        Double fixed = fixedServiceTime();
        Double longest = maxServiceTime();
        return fixed != null ? fixed : longest != null ? longest : demand() != null ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Builds a {@link Stage}, whose accessors give each meaning. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        abstract Builder id(String id);

        public abstract Builder description(String description);

        public abstract Builder leadTime(double time);

        public abstract Builder costAdded(double cost);

        public abstract Builder demand(@Nullable Demand demand);

        public abstract Builder cycleService(@Nullable Double share);

        public abstract Builder maxServiceTime(@Nullable Double time);

        public abstract Builder fixedServiceTime(@Nullable Double time);

        public abstract Builder stockAllowed(boolean allowed);

        public abstract Builder currentServiceTime(@Nullable Double time);

        public abstract Builder attributes(Map<String, String> attributes);

        abstract Map<String, String> attributes();

        abstract Stage autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Stage build() {
            Stage stage = attributes(Collections.unmodifiableMap(new TreeMap<>(attributes())))
                    .autoBuild();
            ChainChecks.stage(stage);
            return stage;
        }
    }
}
