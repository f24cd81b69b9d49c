package org.stockfold.model.periodic.internal;

import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ItemShape;
import org.stockfold.model.internal.ModelTraits;

/** What the periodic model accepts. */
public final class PeriodicTraits extends ModelTraits {
    private static final String NOBODY_WAITS =
            "does not apply to lost sales, since no order waits. Remove it, or set shortage to backorders.";

    public PeriodicTraits() {
        super(new Declaration("periodic")
                .reviewsPeriodically()
                .hasNoLine()
                .refuses(useModel("continuous"), ItemField.COST_TIMING)
                .ignoresIf(ItemShape::lostSales, ItemField.BACKORDER_COST, ItemField.LATE_COST)
                .ignoresIf(shape -> !shape.lostSales(), ItemField.LOST_SALE_COST)
                .refusesIf(
                        shape -> !shape.customerOrders(),
                        "needs demand as customer orders. Remove it, or give demand of the type orders.",
                        ItemField.LATE_COST,
                        ItemField.SERVED_AT_ONCE,
                        ItemField.MEAN_WAIT)
                .refusesIf(shape -> shape.customerOrders() && shape.lostSales(), NOBODY_WAITS, ItemField.MEAN_WAIT)
                .refusesIf(ItemShape::lostSales, NOBODY_WAITS, Policy.Type.MAKE_TO_ORDER)
                .refusesIf(
                        shape -> shape.customerOrders() || !shape.lostSales(),
                        "needs lost sales and demand per period. Use minMax.",
                        Policy.Type.CAPPED)
                .refusesPoliciesBut(
                        "Use minMax, or the model safetyFactor.",
                        Policy.Type.MIN_MAX,
                        Policy.Type.FIXED_QUANTITY,
                        Policy.Type.MAKE_TO_ORDER,
                        Policy.Type.CAPPED,
                        Policy.Type.NONE));
    }
}
