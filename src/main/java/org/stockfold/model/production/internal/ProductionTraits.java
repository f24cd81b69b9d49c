package org.stockfold.model.production.internal;

import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ModelTraits;

/** What the production model accepts. */
public final class ProductionTraits extends ModelTraits {

    public ProductionTraits() {
        super(oneAtATime("production")
                .plans(Subject.LINE)
                .refuses(
                        "No order waits, because shortages are lost; use fillRate or servedAtOnce.",
                        ItemField.MEAN_WAIT));
    }

    /** What a line and a queue share. */
    static Declaration oneAtATime(String name) {
        return new Declaration(name)
                .ignores(ItemField.BACKORDER_COST, ItemField.LATE_COST)
                .refuses(useModel("periodic"), ItemField.PACK_SIZE, ItemField.ONE_BATCH)
                .refuses(useModel("continuous"), ItemField.COST_TIMING)
                .refuses("Give it as line.setupTime.", ItemField.LEAD_TIME)
                .refuses("Give one as line.inspectionInterval.", ItemField.REVIEW_CYCLES)
                .refuses("Use fillRate.", ItemField.CYCLE_SERVICE)
                .refusesPoliciesBut("Keep minMax.", Policy.Type.MIN_MAX, Policy.Type.NONE);
    }
}
