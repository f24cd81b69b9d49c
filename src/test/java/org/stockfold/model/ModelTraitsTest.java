package org.stockfold.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ItemShape;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;

class ModelTraitsTest {
    @Test
    void everyBuiltInModelsTraitsAreFoundByItsName() {
        List<String> names = ServiceLoader.load(InventoryModel.class).stream()
                .filter(model -> model.type().getPackageName().startsWith("org.stockfold.model."))
                .map(model -> model.get().name())
                .toList();
        assertThat(names)
                .hasSizeGreaterThanOrEqualTo(5)
                .allMatch(name -> Models.traits(name).name().equals(name));
    }

    @Test
    void anApplicationsOwnModelAcceptsEverything() {
        ModelTraits traits = Models.traits("newsvendor");
        ItemShape shape = new ItemShape(false, true, true, false);
        assertThat(ItemField.values()).allMatch(field -> traits.accepts(field, shape));
        assertThat(Policy.Type.values()).allMatch(type -> traits.accepts(type, shape));
    }
}
