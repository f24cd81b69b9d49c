package org.stockfold.model.safetyfactor.internal;

import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ModelTraits;

/** What the safety-factor model accepts. It reads minMax, which is every item's default, as orderUpTo. */
public final class SafetyFactorTraits extends ModelTraits {

    public SafetyFactorTraits() {
        super(new Declaration("safetyFactor")
                .hasNoLine()
                .refuses(
                        useModel("periodic"),
                        ItemField.BACKORDER_COST,
                        ItemField.LATE_COST,
                        ItemField.PACK_SIZE,
                        ItemField.ONE_BATCH,
                        ItemField.LOST_SALES,
                        ItemField.MIN_ORDER,
                        ItemField.STEP)
                .refuses(useModel("continuous"), ItemField.COST_TIMING)
                .refuses("Use fillRate or cycleService.", ItemField.SERVED_AT_ONCE, ItemField.MEAN_WAIT)
                .ignores(ItemField.LOST_SALE_COST)
                .ignoresPoliciesBut(Policy.Type.ORDER_UP_TO, Policy.Type.MIN_MAX));
    }
}
