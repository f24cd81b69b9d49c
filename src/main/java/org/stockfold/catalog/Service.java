package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Service levels: an item's targets, or what a policy achieves. A level that is not set or not measured is null. */
@AutoValue
public abstract class Service implements Serializable {
    private static final long serialVersionUID = 1;

    /** Floating-point error by which a level may miss its target, so that an exact tie counts as met. */
    private static final double ROUNDING = 1e-12;

    Service() {}

    /** A builder with no level set. */
    public static Builder builder() {
        return new AutoValue_Service.Builder();
    }

    /** The share of units served from stock. As a target: at least. */
    public abstract @Nullable Double fillRate();

    /** The share of review cycles that end with nothing short. As a target: at least. */
    public abstract @Nullable Double cycleService();

    /** The share of customer orders that stock covers in full on arrival. As a target: at least. */
    public abstract @Nullable Double servedAtOnce();

    /** The mean wait over all customer orders, in time units. As a target: at most. */
    public abstract @Nullable Double meanWait();

    /** Whether no level is set. */
    public final boolean isEmpty() {
        return fillRate() == null && cycleService() == null && servedAtOnce() == null && meanWait() == null;
    }

    /**
     * How far these levels fall short of {@code targets}: 0 when all are met, otherwise the sum of the shares missing
     * and of the share of the wait that is too long. A level that was not measured misses by 1.
     */
    public final double shortfall(Service targets) {
        double missing = below(fillRate(), targets.fillRate())
                + below(cycleService(), targets.cycleService())
                + below(servedAtOnce(), targets.servedAtOnce());
        Double wait = meanWait();
        Double longest = targets.meanWait();
        if (longest == null || (wait != null && wait <= longest * (1 + ROUNDING))) {
            return missing;
        }
        return missing + (wait == null ? 1 : 1 - longest / wait);
    }

    private static double below(@Nullable Double level, @Nullable Double target) {
        if (target == null || (level != null && level >= target - ROUNDING)) {
            return 0;
        }
        return level == null ? 1 : target - level;
    }

    /** A builder that starts from these levels. */
    public abstract Builder toBuilder();

    /** Builds a {@link Service}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder fillRate(@Nullable Double share);

        public abstract Builder cycleService(@Nullable Double share);

        public abstract Builder servedAtOnce(@Nullable Double share);

        public abstract Builder meanWait(@Nullable Double time);

        abstract Service autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Service build() {
            Service service = autoBuild();
            Checks.share("service.fillRate", service.fillRate());
            Checks.share("service.cycleService", service.cycleService());
            Checks.share("service.servedAtOnce", service.servedAtOnce());
            Double wait = service.meanWait();
            if (wait != null) {
                Checks.notNegative("service.meanWait", wait);
            }
            return service;
        }
    }
}
