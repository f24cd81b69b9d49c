package org.stockfold.model.periodic;

import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.periodic.internal.orders.CustomerOrders;

/** Chooses the evaluation of a periodic item whose demand is customer orders. */
final class OrdersEvaluators {
    private OrdersEvaluators() {}

    static ItemEvaluator prepare(Item item, ModelSettings settings) {
        return CustomerOrders.prepare(item, (Demand.Orders) item.demand(), settings);
    }
}
