package org.stockfold.model.production;

import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;

/** The production model. */
public final class ProductionModel implements InventoryModel {
    @Override
    public String name() {
        return "production";
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        throw InvalidInputException.forItem(item.id(), "model production is not built yet.");
    }
}
