package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;

/** An item's cost rates, in the catalogue's one currency. A cost that is left out is 0. */
@AutoValue
public abstract class Costs implements Serializable {
    private static final long serialVersionUID = 1;

    Costs() {}

    /** A builder with every cost 0. */
    public static Builder builder() {
        return new AutoValue_Costs.Builder()
                .order(0)
                .holding(0)
                .holdingRate(0)
                .backorder(0)
                .perUnitShort(0)
                .lostSale(0)
                .late(0)
                .lateAfter(0)
                .running(0)
                .idle(0);
    }

    /** Per replenishment order, or per production cycle. */
    public abstract double order();

    /** Per unit on hand and time unit. Models use {@link Item#holdingCost()}. */
    public abstract double holding();

    /** The holding cost as a share of the unit cost per time unit, in place of {@link #holding()}. */
    public abstract double holdingRate();

    /** Per unit backordered and time unit. */
    public abstract double backorder();

    /** Once per unit that is not served from stock. */
    public abstract double perUnitShort();

    /** Per unit of demand lost. */
    public abstract double lostSale();

    /** Per unit of a waiting customer order and time unit that it waits beyond {@link #lateAfter()}. */
    public abstract double late();

    /** The wait that is free of the late cost, in time units. */
    public abstract double lateAfter();

    /** Per time unit that a line is in setup or production. */
    public abstract double running();

    /** Per time unit that a line is idle. */
    public abstract double idle();

    /** A builder that starts from these costs. */
    public abstract Builder toBuilder();

    /** Builds {@link Costs}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder order(double cost);

        public abstract Builder holding(double cost);

        public abstract Builder holdingRate(double share);

        public abstract Builder backorder(double cost);

        public abstract Builder perUnitShort(double cost);

        public abstract Builder lostSale(double cost);

        public abstract Builder late(double cost);

        public abstract Builder lateAfter(double time);

        public abstract Builder running(double cost);

        public abstract Builder idle(double cost);

        abstract Costs autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Costs build() {
            Costs costs = autoBuild();
            Checks.notNegative("costs.order", costs.order());
            Checks.notNegative("costs.holding", costs.holding());
            Checks.notNegative("costs.holdingRate", costs.holdingRate());
            Checks.notNegative("costs.backorder", costs.backorder());
            Checks.notNegative("costs.perUnitShort", costs.perUnitShort());
            Checks.notNegative("costs.lostSale", costs.lostSale());
            Checks.notNegative("costs.late.cost", costs.late());
            Checks.notNegative("costs.late.after", costs.lateAfter());
            Checks.notNegative("costs.running", costs.running());
            Checks.notNegative("costs.idle", costs.idle());
            Checks.require(
                    costs.holding() == 0 || costs.holdingRate() == 0,
                    "costs.holding and costs.holdingRate are both given. Keep one of them.");
            return costs;
        }
    }
}
