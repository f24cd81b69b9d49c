package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.Policy;

/**
 * A policy without its review cycle, in the terms that every family shares. With backorders the times and sizes of
 * the replenishments depend on the lot alone, and the top only shifts the stock.
 *
 * @param fixed whether the lot is a fixed quantity Q, not the distance S - s
 * @param lot Q or S - s, in units
 * @param top s + Q or S, in units
 */
record Rule(boolean fixed, double lot, double top) {
    static Rule of(Policy policy) {
        return policy.type() == Policy.Type.FIXED_QUANTITY
                ? new Rule(true, policy.orderQuantity(), policy.reorderPoint() + policy.orderQuantity())
                : new Rule(false, policy.orderUpTo() - policy.reorderPoint(), policy.orderUpTo());
    }
}
