package org.stockfold.model.internal;

import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;

/**
 * The facts about an item that decide which other fields its model accepts. A file reader knows them before it has an
 * {@link Item}.
 *
 * @param customerOrders whether demand is given as customer orders, not per period
 * @param minMax whether min-max is among the policies to choose from
 * @param packOfOne whether the pack size is exactly 1
 */
public record ItemShape(boolean customerOrders, boolean lostSales, boolean minMax, boolean packOfOne) {
    public static ItemShape of(Item item) {
        return new ItemShape(
                item.demand() instanceof Demand.Orders,
                item.shortage() == Item.Shortage.LOST_SALES,
                item.policies().contains(Policy.Type.MIN_MAX),
                item.packSize() == 1);
    }
}
