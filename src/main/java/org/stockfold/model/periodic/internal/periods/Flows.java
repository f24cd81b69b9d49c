package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.Method;

/**
 * What a policy does in the long run when shortages are lost, with the standard errors of a simulation.
 *
 * @param stock mean closing stock, in units
 * @param unfilled the share of demand lost
 * @param stockouts the share of review cycles that lose any
 * @param orders the share of reviews that order
 * @param orderSquare the mean square of the units ordered at a review
 * @param halfWidth of the cost's 95% interval, in money per time unit
 */
record Flows(
        Method method,
        double stock,
        double unfilled,
        double stockouts,
        double orders,
        double orderSquare,
        double halfWidth,
        double unfilledError,
        double stockoutsError) {

    static Flows computed(
            Method method, double stock, double unfilled, double stockouts, double orders, double orderSquare) {
        return new Flows(method, stock, unfilled, stockouts, orders, orderSquare, 0, 0, 0);
    }

    Flows withService(double newUnfilled, double newStockouts) {
        return new Flows(method, stock, newUnfilled, newStockouts, orders, orderSquare, halfWidth, 0, 0);
    }
}
