package org.stockfold.model.production;

import java.util.Set;
import org.stockfold.catalog.Item;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;

/**
 * A queue with room for S customers, whose server rests when it is empty and returns once S - s are present. It mirrors
 * {@link ProductionModel}: a customer is a unit missing from stock, so holding is charged on S - stock, and a customer
 * turned away is a lost sale.
 */
public final class QueueModel implements InventoryModel {
    @Override
    public String name() {
        return "queue";
    }

    /** A budget values the customers present as work in progress: their mean number, or at their peak the room. */
    @Override
    public Set<Measure> measures(Item item) {
        return LineEvaluator.MEASURES;
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        LineEvaluator.rules(item)
                .refuse(item.service().servedAtOnce() != null, "service.servedAtOnce", "Use fillRate or meanWait.")
                .check();
        return new LineEvaluator(item, true);
    }
}
