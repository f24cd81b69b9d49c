package org.stockfold.model.periodic.internal.periods;

import org.stockfold.catalog.Policy;

/** A policy as it acts at a review, in plain fields for the loops that run it. Quantities are in units of stock. */
final class OrderRule {
    final double reorderPoint;
    /** The order-up-to level, or the reorder point plus the batch. */
    final double top;
    /** The fixed quantity in whole packs; 0 under min-max. */
    final double batch;
    /** Quantities that differ by less than this are equal but for rounding. */
    final double rounding;

    private final double pack;
    private final boolean oneBatch;

    OrderRule(Policy policy, Terms terms) {
        batch = terms.inPacks(policy.orderQuantity());
        reorderPoint = policy.type() == Policy.Type.NONE ? Double.NEGATIVE_INFINITY : policy.reorderPoint();
        top = batch > 0 ? reorderPoint + batch : policy.orderUpTo();
        rounding = 1e-11 * (Math.abs(top) + terms.quantity.mean());
        pack = terms.item.packSize();
        oneBatch = terms.ordersOneBatch();
    }

    boolean isDue(double position) {
        return position <= reorderPoint + rounding;
    }

    /** What a review orders that finds this position. */
    double order(double position) {
        if (!isDue(position)) {
            return 0;
        }
        if (batch > 0) {
            return oneBatch ? batch : batch * (Math.floor((reorderPoint + rounding - position) / batch) + 1);
        }
        double wanted = top - position;
        if (wanted <= rounding) {
            return 0;
        }
        return pack == 0 ? wanted : pack * Math.ceil((wanted - rounding) / pack);
    }

    /** The highest position that an order can bring about. */
    double highest(double quantum) {
        return batch > 0 || pack == 0 ? top : top + pack - Quantities.gcd(pack, quantum) * Math.signum(quantum);
    }
}
