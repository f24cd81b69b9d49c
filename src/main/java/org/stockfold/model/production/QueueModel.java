package org.stockfold.model.production;

import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;

/** The queue model. */
public final class QueueModel implements InventoryModel {
    @Override
    public String name() {
        return "queue";
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        throw InvalidInputException.forItem(item.id(), "model queue is not built yet.");
    }
}
