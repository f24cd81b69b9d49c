package org.stockfold.model.internal;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;

/** Finds a model by name, among those given and those on the class path. */
public final class Models {
    private static final ModelTraits UNDECLARED = new ModelTraits(new ModelTraits.Declaration(""));
    private static final Map<String, ModelTraits> TRAITS =
            ServiceLoader.load(ModelTraits.class, ModelTraits.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .collect(Collectors.toUnmodifiableMap(ModelTraits::name, traits -> traits));

    private final Map<String, InventoryModel> byName = new TreeMap<>();

    /** The registered models, and {@code own}, which replace any of the same name. */
    public Models(List<InventoryModel> own) {
        ServiceLoader.load(InventoryModel.class, InventoryModel.class.getClassLoader())
                .forEach(model -> byName.put(model.name(), model));
        ServiceLoader.load(InventoryModel.class).forEach(model -> byName.put(model.name(), model));
        own.forEach(model -> byName.put(model.name(), model));
    }

    /** What the model of this name accepts. An application's own model declares nothing, and so accepts everything. */
    public static ModelTraits traits(String name) {
        return TRAITS.getOrDefault(name, UNDECLARED);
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
