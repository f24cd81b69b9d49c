package org.stockfold.model.periodic;

import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;

/** The periodic model. */
public final class PeriodicModel implements InventoryModel {
    @Override
    public String name() {
        return "periodic";
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return OrdersEvaluators.prepare(item, settings);
    }
}
