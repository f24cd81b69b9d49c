package org.stockfold.model.periodic;

import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.periodic.internal.orders.OrdersEvaluator;

/** Chooses the evaluation of a periodic item whose demand is customer orders. */
final class OrdersEvaluators {
    private OrdersEvaluators() {}

    static ItemEvaluator prepare(Item item, ModelSettings settings) {
        return new OrdersEvaluator(item, (Demand.Orders) item.demand(), settings);
    }
}
