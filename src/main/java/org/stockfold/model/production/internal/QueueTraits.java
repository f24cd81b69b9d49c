package org.stockfold.model.production.internal;

import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ModelTraits;

/** What the queue model accepts. */
public final class QueueTraits extends ModelTraits {

    public QueueTraits() {
        super(ProductionTraits.oneAtATime("queue")
                .plans(Subject.QUEUE)
                .refuses(useModel("periodic"), ItemField.BACKORDER_COST, ItemField.LATE_COST)
                .refuses("Use fillRate or meanWait.", ItemField.SERVED_AT_ONCE));
    }
}
