package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.FieldRules;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.NoDemand;

/** Checks a periodic item whose demand is customer orders, and readies its evaluation. */
public final class CustomerOrders {
    private CustomerOrders() {}

    /** Throws {@link InvalidInputException} if the item sets something that cannot be honoured. */
    public static ItemEvaluator prepare(Item item, Demand.Orders demand, ModelSettings settings, ModelTraits traits) {
        Product product = new Product(item, demand, settings);
        check(product, FieldRules.of(item, traits));
        return product.flow() == 0 ? new NoDemand(item, traits, product::complete) : new OrdersEvaluator(product);
    }

    private static void check(Product product, FieldRules rules) {
        Item item = product.item;
        double perCycle = product.rate * product.cycles.get(0);
        rules.require(
                        product.mayNeverOrder()
                                || product.flow() == 0
                                || item.policies().stream().anyMatch(type -> type != Policy.Type.NONE),
                        "policies lists only none, which a waiting cost, a service target or minReorderPoint rules out. Add minMax.")
                .require(
                        product.flow() == 0 || perCycle >= 1e-9,
                        "demand.rate is below one order in a billion review cycles. Check the units of the rate and of reviewCycles.")
                .check();
    }
}
