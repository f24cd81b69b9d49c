package org.stockfold.model.production;

import java.util.Set;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.production.internal.QueueTraits;

/**
 * A queue with room for S customers, whose server rests when it is empty and returns once S - s are present. It mirrors
 * {@link ProductionModel}: a customer is a unit missing from stock, so holding is charged on S - stock, and a customer
 * turned away is a lost sale.
 */
public final class QueueModel implements InventoryModel {
    private static final ModelTraits TRAITS = new QueueTraits();

    @Override
    public String name() {
        return TRAITS.name();
    }

    /** A budget values the customers present as work in progress: their mean number, or at their peak the room. */
    @Override
    public Set<Measure> measures(Item item) {
        return LineEvaluator.MEASURES;
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return LineEvaluator.prepare(item, TRAITS);
    }
}
