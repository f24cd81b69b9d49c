package org.stockfold.model.safetyfactor;

import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;

/** The safetyFactor model. */
public final class SafetyFactorModel implements InventoryModel {
    @Override
    public String name() {
        return "safetyFactor";
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        throw InvalidInputException.forItem(item.id(), "model safetyFactor is not built yet.");
    }
}
