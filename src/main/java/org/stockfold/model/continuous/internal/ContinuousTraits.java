package org.stockfold.model.continuous.internal;

import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ModelTraits;

/** What the continuous model accepts. */
public final class ContinuousTraits extends ModelTraits {
    /** A min-max order is a sum of customer orders, so it is in whole packs only if they are. */
    public static final String BREAKS_PACKS = "cannot be kept by a minMax policy in the model continuous."
            + " Use only fixedQuantity policies, or the model periodic.";

    public ContinuousTraits() {
        super(new Declaration("continuous")
                .hasNoLine()
                .refuses(useModel("periodic"), ItemField.LOST_SALES, ItemField.REVIEW_CYCLES, ItemField.ONE_BATCH)
                .refuses("Give costs.backorder, or use the model periodic.", ItemField.LATE_COST)
                .ignores(ItemField.LOST_SALE_COST)
                .refusesIf(shape -> shape.minMax() && !shape.packOfOne(), BREAKS_PACKS, ItemField.PACK_SIZE)
                .refusesPoliciesBut(
                        "List minMax, fixedQuantity or both.",
                        Policy.Type.MIN_MAX,
                        Policy.Type.FIXED_QUANTITY,
                        Policy.Type.NONE));
    }
}
