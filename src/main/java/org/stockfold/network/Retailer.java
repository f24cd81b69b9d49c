package org.stockfold.network;

import com.google.auto.value.AutoValue;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.network.internal.SiteRanges;
import org.stockfold.support.internal.RangeChecks;

/** A site that orders whole lots from the supplier and loses the sales that its stock cannot cover. */
@AutoValue
public abstract class Retailer {
    Retailer() {}

    /** A builder that still needs the lead time, the order quantity and the mean and deviation of demand. */
    public static Builder builder(String id) {
        return new AutoValue_Retailer.Builder()
                .id(id)
                .holdingCost(0)
                .lostSaleCost(0)
                .orderCost(0)
                .safetyFactor(0)
                .maxSmoothing(1);
    }

    /** Unique within a network. */
    public abstract String id();

    /** Periods from a shipment until its goods are on sale. With 1, the least, they are on sale in the next period. */
    public abstract int leadTime();

    /** The units in one lot (Q). An order is as many lots as lift the position above the reorder point. */
    public abstract double orderQuantity();

    /** Per unit on hand at the close of a period. */
    public abstract double holdingCost();

    /** Per unit of demand lost. */
    public abstract double lostSaleCost();

    /** Per period with an order. */
    public abstract double orderCost();

    /** Units per period, as known at the start. The forecast begins here. */
    public abstract double meanDemand();

    /** The standard deviation of one period's demand, as known at the start. */
    public abstract double demandSd();

    /**
     * The units that should be left when an order arrives (R). The reorder point is this, plus the forecast over the
     * lead time, plus the safety stock, and never below 0. Null means 1.2 deviations of the demand in that lead time.
     */
    public abstract @Nullable Double baseReorderPoint();

    /**
     * The starting safety stock, in deviations of one period's forecast error. A learning retailer chooses within 1 of
     * it, in steps of 0.25.
     */
    public abstract double safetyFactor();

    /**
     * How early the supplier starts out buying for this retailer, in deviations of one period's forecast error. A
     * learning supplier chooses within 1 of it, in steps of 0.5. Null means 0, or under {@link Strategy#STATIC} 1.2
     * times the root of the supplier's lead time.
     */
    public abstract @Nullable Double supplierSafetyFactor();

    /** The most weight that the forecast gives to one period's demand, from 0 to 1. The default, 1, is no cap. */
    public abstract double maxSmoothing();

    /** A builder that starts from this retailer. */
    public abstract Builder toBuilder();

    /** Builds a {@link Retailer}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder id(String id);

        public abstract Builder leadTime(int periods);

        public abstract Builder orderQuantity(double units);

        public abstract Builder holdingCost(double cost);

        public abstract Builder lostSaleCost(double cost);

        public abstract Builder orderCost(double cost);

        public abstract Builder meanDemand(double units);

        public abstract Builder demandSd(double units);

        public abstract Builder baseReorderPoint(@Nullable Double units);

        public abstract Builder safetyFactor(double deviations);

        public abstract Builder supplierSafetyFactor(@Nullable Double deviations);

        public abstract Builder maxSmoothing(double weight);

        abstract Retailer autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Retailer build() {
            Retailer retailer = autoBuild();
            if (retailer.id().isBlank()) {
                throw new InvalidInputException("A retailer's id is empty. Give each retailer a name.");
            }
            SiteRanges ranges = SiteRanges.ofRetailer(retailer.id());
            ranges.between("leadTime", retailer.leadTime(), 1, SiteRanges.LONGEST);
            ranges.between("orderQuantity", retailer.orderQuantity(), 1 / RangeChecks.LARGEST, RangeChecks.LARGEST);
            ranges.notNegative("costs.holding", retailer.holdingCost());
            ranges.notNegative("costs.lostSale", retailer.lostSaleCost());
            ranges.notNegative("costs.order", retailer.orderCost());
            ranges.notNegative("meanDemand", retailer.meanDemand());
            ranges.notNegative("demandSd", retailer.demandSd());
            ranges.finite("baseReorderPoint", retailer.baseReorderPoint());
            ranges.finite("safetyFactor", retailer.safetyFactor());
            ranges.finite("supplierSafetyFactor", retailer.supplierSafetyFactor());
            ranges.between("maxSmoothing", retailer.maxSmoothing(), 0, 1);
            return retailer;
        }
    }
}
