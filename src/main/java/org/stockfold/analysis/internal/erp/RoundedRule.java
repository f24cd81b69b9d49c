package org.stockfold.analysis.internal.erp;

import org.stockfold.catalog.Item;
import org.stockfold.catalog.internal.Demands;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.plan.ItemPlan;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;

/**
 * A planned rule with its levels rounded up to quantities that a system stores.
 *
 * @param decimals 0 for an item that is counted in pieces
 * @param typicalOrder in units. Moving the levels by x changes the fill rate by about x over this at most.
 */
record RoundedRule(OrderRule planned, int decimals, double typicalOrder) {
    /** A quantity matters once it is this share of an order. */
    private static final double NEGLIGIBLE = 0.01;

    private static final int USUAL_DECIMALS = 2;
    private static final int MOST_DECIMALS = 6;

    static RoundedRule of(Item item, ItemPlan plan) {
        OrderRule rule = OrderRule.of(item, plan.policy());
        double orders = plan.performance().orderRate();
        double typical = Math.max(rule.lot(), orders > 0 ? item.demand().mean() / orders : 0);
        Distribution quantity = Demands.quantity(item.demand());
        if (quantity.hasWholeValues()
                && Decimals.isWhole(item.packSize())
                && (!rule.isFixed() || Decimals.isWhole(rule.lot()))) {
            return new RoundedRule(rule, 0, typical);
        }
        int decimals = USUAL_DECIMALS;
        while (decimals < MOST_DECIMALS
                && (!Decimals.isMultiple(item.packSize(), unit(decimals))
                        || (typical > 0 && unit(decimals) > NEGLIGIBLE * typical))) {
            decimals++;
        }
        return new RoundedRule(rule, decimals, typical);
    }

    private static double unit(int decimals) {
        return 1 / Math.pow(10, decimals);
    }

    /** The least difference between two quantities. */
    double unit() {
        return unit(decimals);
    }

    double up(double quantity) {
        return Decimals.tidy(Math.ceil(Decimals.snap(quantity / unit())) * unit()) + 0.0;
    }

    boolean matters(double quantity) {
        return quantity > NEGLIGIBLE * typicalOrder;
    }

    double top() {
        return up(planned.top());
    }

    /** At least one unit, also for a rule that orders at every review. */
    double lot() {
        return Math.max(unit(), up(planned.lot()));
    }

    /** The highest position at which the rule orders. */
    double reorderPoint() {
        return up(top() - lot());
    }

    /** What the rule orders at its reorder point. */
    double leastOrder() {
        return up(planned.orderAtDeficit(lot()));
    }

    /** Whether a cap, or one batch a review, can leave an order short of what the position calls for. */
    boolean limitsOrders() {
        return planned.ordersOneBatch() || Double.isFinite(planned.cap());
    }
}
