package org.stockfold.placement;

import java.util.List;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.RangeChecks;

/** Stages and the links between them, in any shape that has no cycle. It is immutable, and checked when it is built. */
public final class SupplyChain {
    private final TimeUnit timeUnit;
    private final double yearlyHoldingRate;
    private final List<Stage> stages;
    private final List<Link> links;
    private final ChainModel model;

    private SupplyChain(Builder builder) {
        timeUnit = builder.timeUnit;
        yearlyHoldingRate =
                new RangeChecks(InvalidInputException::new).positive("holdingRate", builder.yearlyHoldingRate);
        stages = builder.stages;
        links = builder.links;
        ChainChecks.chain(stages, links, timeUnit);
        model = new ChainModel(stages, links, timeUnit, yearlyHoldingRate);
    }

    /**
     * A builder with no stage.
     *
     * @param timeUnit the unit of every duration and of demand
     * @param yearlyHoldingRate what holding a unit for a year costs, as a share of its value
     */
    public static Builder builder(TimeUnit timeUnit, double yearlyHoldingRate) {
        return new Builder(timeUnit, yearlyHoldingRate);
    }

    /** The unit of every duration and of demand. */
    public TimeUnit timeUnit() {
        return timeUnit;
    }

    /** What holding a unit for a year costs, as a share of its value. */
    public double yearlyHoldingRate() {
        return yearlyHoldingRate;
    }

    /** In the order given, which changes no result. */
    public List<Stage> stages() {
        return stages;
    }

    /** In the order given, which changes no result. */
    public List<Link> links() {
        return links;
    }

    /** A builder that starts from this chain. */
    public Builder toBuilder() {
        return builder(timeUnit, yearlyHoldingRate).stages(stages).links(links);
    }

    ChainModel model() {
        return model;
    }

    /** Builds a {@link SupplyChain}. */
    public static final class Builder {
        private final TimeUnit timeUnit;
        private final double yearlyHoldingRate;
        private List<Stage> stages = List.of();
        private List<Link> links = List.of();

        private Builder(TimeUnit timeUnit, double yearlyHoldingRate) {
            this.timeUnit = timeUnit;
            this.yearlyHoldingRate = yearlyHoldingRate;
        }

        /** Replaces the stages. */
        public Builder stages(List<Stage> all) {
            stages = List.copyOf(all);
            return this;
        }

        /** Replaces the links. */
        public Builder links(List<Link> all) {
            links = List.copyOf(all);
            return this;
        }

        /**
         * Checks and builds.
         *
         * @throws InvalidInputException naming the stages, for a cycle, a link to an unknown stage, an end stage without
         *     demand, or a promise that cannot be kept
         */
        public SupplyChain build() {
            return new SupplyChain(this);
        }
    }
}
