package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.support.internal.Decimals;

/**
 * The rules of one type at one review cycle, numbered by lot and by level. Level 0 is the lowest whose top is not
 * negative.
 *
 * @param lots how many lots are offered, from {@code firstLot} and {@code spacing} apart
 * @param skipped how many lots after the first are left out
 * @param namesZeroStock whether a min-max rule with S = 0 is called make-to-order
 */
record Family(
        Product product,
        Policy.Type type,
        double cycle,
        double firstLot,
        double spacing,
        int skipped,
        int lots,
        double step,
        boolean namesZeroStock) {
    boolean fixed() {
        return type == Policy.Type.FIXED_QUANTITY;
    }

    double lot(int index) {
        return firstLot + (index == 0 ? 0 : index + skipped) * spacing;
    }

    /** The index of the offered lot that is nearest to a quantity. */
    int nearestLot(double units) {
        return (int) Math.max(0, Math.min(lots - 1, Math.rint((units - firstLot) / spacing) - skipped));
    }

    /** The lowest level whose top is at least {@code top}, or the highest that the family has. */
    int levelReaching(double top) {
        return type == Policy.Type.MAKE_TO_ORDER ? 0 : (int) Math.max(0, Math.min(1 << 30, Decimals.ceil(top / step)));
    }

    OrderRule rule(int lotIndex, int level) {
        double lot = lot(lotIndex);
        // It is the reorder point of a fixed quantity that lies on the step.
        double rest = fixed() && !Decimals.isMultiple(lot, step) ? lot % step : 0;
        return product.rule(fixed(), lot, level * step + rest);
    }

    Policy policy(OrderRule rule) {
        double lot = Decimals.tidy(rule.lot());
        double reorderPoint = Decimals.tidy(step * Math.rint((rule.top() - rule.lot()) / step));
        Policy policy;
        if (fixed()) {
            policy = Policy.fixedQuantity(reorderPoint, lot);
        } else if (namesZeroStock && rule.top() == 0) {
            policy = Policy.makeToOrder(lot);
        } else {
            policy = Policy.minMax(reorderPoint, Decimals.tidy(rule.top()));
        }
        return policy.withReviewCycle(cycle);
    }
}
