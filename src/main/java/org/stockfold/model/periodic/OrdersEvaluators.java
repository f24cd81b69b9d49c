package org.stockfold.model.periodic;

import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;

/** Chooses the evaluation of a periodic item whose demand is customer orders. */
final class OrdersEvaluators {
    private OrdersEvaluators() {}

    static ItemEvaluator prepare(Item item, ModelSettings settings) {
        throw InvalidInputException.forItem(
                item.id(), "demand of customer orders per " + settings.timeUnit() + " is not built yet.");
    }
}
