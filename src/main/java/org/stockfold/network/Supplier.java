package org.stockfold.network;

import com.google.auto.value.AutoValue;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.network.internal.SiteRanges;

/** The site that buys from an outside source and ships to the retailers. What it cannot ship yet, it owes. */
@AutoValue
public abstract class Supplier {
    Supplier() {}

    /** A builder with every cost 0. The lead time is required. */
    public static Builder builder() {
        return new AutoValue_Supplier.Builder().holdingCost(0).backorderCost(0).orderCost(0);
    }

    /** Periods from a purchase until its goods can be shipped on. With 0 they can be shipped at once. */
    public abstract int leadTime();

    /** Per unit on hand at the close of a period. */
    public abstract double holdingCost();

    /** Per unit owed to a retailer at the close of a period. Under central control no retailer waits for an order. */
    public abstract double backorderCost();

    /** Per period with a purchase. */
    public abstract double orderCost();

    /** A builder that starts from this supplier. */
    public abstract Builder toBuilder();

    /** Builds a {@link Supplier}, whose accessors give each unit. */
    @AutoValue.Builder
    public abstract static class Builder {
        Builder() {}

        public abstract Builder leadTime(int periods);

        public abstract Builder holdingCost(double cost);

        public abstract Builder backorderCost(double cost);

        public abstract Builder orderCost(double cost);

        abstract Supplier autoBuild();

        /** Checks and builds; throws {@link InvalidInputException}. */
        public final Supplier build() {
            Supplier supplier = autoBuild();
            SiteRanges ranges = new SiteRanges("supplier");
            ranges.between("leadTime", supplier.leadTime(), 0, SiteRanges.LONGEST);
            ranges.notNegative("costs.holding", supplier.holdingCost());
            ranges.notNegative("costs.backorder", supplier.backorderCost());
            ranges.notNegative("costs.order", supplier.orderCost());
            return supplier;
        }
    }
}
