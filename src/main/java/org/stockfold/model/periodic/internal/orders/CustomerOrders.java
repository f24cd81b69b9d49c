package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.FieldRules;

/** Checks a periodic item whose demand is customer orders, and readies its evaluation. */
public final class CustomerOrders {
    private CustomerOrders() {}

    /** Throws {@link InvalidInputException} if the item sets something that cannot be honoured. */
    public static ItemEvaluator prepare(Item item, Demand.Orders demand, ModelSettings settings) {
        Product product = new Product(item, demand, settings);
        check(product);
        return product.flow() == 0 ? new IdleEvaluator(product) : new OrdersEvaluator(product);
    }

    private static void check(Product product) {
        Item item = product.item;
        Costs costs = item.costs();
        String production = "Remove it, or use the model production.";
        String waiting =
                " does not apply to lost sales, since no order waits. Remove it, or set shortage to backorders.";
        boolean lost = product.losesSales();
        double perCycle = product.rate * product.cycles.get(0);
        new FieldRules(item)
                .refuse(costs.running() > 0, "costs.running", production)
                .refuse(costs.idle() > 0, "costs.idle", production)
                .refuse(item.line() != null, "line", production)
                .refuse(
                        item.costTiming() != Item.CostTiming.CONTINUOUS,
                        "costTiming",
                        "Remove it, or use the model continuous.")
                .refuse(
                        item.policies().contains(Policy.Type.ORDER_UP_TO),
                        "policies: orderUpTo",
                        "Use minMax, or the model safetyFactor.")
                .require(
                        product.mayNeverOrder()
                                || product.flow() == 0
                                || item.policies().stream().anyMatch(type -> type != Policy.Type.NONE),
                        "policies lists only none, which leaves a waiting cost or a service target unmet. Add minMax.")
                .require(!lost || item.service().meanWait() == null, "service.meanWait" + waiting)
                .require(
                        !lost || !item.policies().contains(Policy.Type.MAKE_TO_ORDER),
                        "policies: makeToOrder" + waiting)
                .require(
                        product.flow() == 0 || perCycle >= 1e-9,
                        "demand.rate is below one order in a billion review cycles. Check the units of the rate and of reviewCycles.")
                .check();
    }
}
