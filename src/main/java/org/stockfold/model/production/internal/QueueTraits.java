package org.stockfold.model.production.internal;

import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ModelTraits;

/** What the queue model accepts. */
public final class QueueTraits extends ModelTraits {

    public QueueTraits() {
        super(ProductionTraits.oneAtATime("queue")
                .plans(Subject.QUEUE)
                .refuses(
                        "A queue holds no stock. Limit its room with maxStock, or its threshold with minOrder.",
                        ItemField.MIN_REORDER_POINT,
                        ItemField.MAX_COVER,
                        ItemField.SHELF_LIFE)
                .refuses("Use fillRate or meanWait.", ItemField.SERVED_AT_ONCE));
    }
}
