package org.stockfold.model.continuous;

import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;

/** The continuous model. */
public final class ContinuousModel implements InventoryModel {
    @Override
    public String name() {
        return "continuous";
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        throw InvalidInputException.forItem(item.id(), "model continuous is not built yet.");
    }
}
