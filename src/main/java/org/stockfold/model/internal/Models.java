package org.stockfold.model.internal;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;

/** Finds a model by name, among those given and those on the class path. */
public final class Models {
    private final Map<String, InventoryModel> byName = new TreeMap<>();

    /** The registered models, and {@code own}, which replace any of the same name. */
    public Models(List<InventoryModel> own) {
        ServiceLoader.load(InventoryModel.class, InventoryModel.class.getClassLoader())
                .forEach(model -> byName.put(model.name(), model));
        ServiceLoader.load(InventoryModel.class).forEach(model -> byName.put(model.name(), model));
        own.forEach(model -> byName.put(model.name(), model));
    }

    public InventoryModel of(Item item) {
        InventoryModel model = byName.get(item.model());
        if (model == null) {
            throw InvalidInputException.forItem(
                    item.id(),
                    "model \"" + item.model() + "\" is unknown. Use one of " + String.join(", ", byName.keySet())
                            + ".");
        }
        return model;
    }
}
