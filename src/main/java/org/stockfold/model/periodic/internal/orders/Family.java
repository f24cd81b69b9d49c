package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/**
 * The rules of one type at one review cycle, numbered by lot and by level. Level 0 is the lowest whose top is not
 * negative.
 *
 * @param lots how many lots are offered, from {@code firstLot} and {@code spacing} apart
 * @param skipped how many lots after the first are left out
 * @param ceiling the highest position on offer; may be infinite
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
        double ceiling,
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

    /** The lowest level of a lot whose reorder point is on offer. */
    int lowestLevel(int lotIndex) {
        OrderRule lowest = rule(lotIndex, 0);
        return levelReaching(Math.max(0, product.lowestReorderPoint(step) - lowest.reorderPoint()));
    }

    /** The highest level of a lot that stays under the ceiling. It is below {@link #lowestLevel} if the lot has no room. */
    int highestLevel(int lotIndex) {
        double room = ceiling - rule(lotIndex, 0).highestPosition(product.sizeUnit);
        return (int)
                Math.max(-1, Math.min(type == Policy.Type.MAKE_TO_ORDER ? 0 : 1 << 30, Decimals.floor(room / step)));
    }

    boolean hasRoom(int lotIndex) {
        return lowestLevel(lotIndex) <= highestLevel(lotIndex);
    }

    /** The highest position of the family's lowest rule. */
    double leastCeiling() {
        return rule(0, lowestLevel(0)).highestPosition(product.sizeUnit);
    }

    /** Whether the lots up to this one reorder early enough. Only make-to-order has no higher level to resort to. */
    boolean keepsFloor(int lotIndex) {
        return type != Policy.Type.MAKE_TO_ORDER
                || Decimals.snap((lot(lotIndex) + product.lowestReorderPoint(step)) / step) <= 0;
    }

    /** The same rules under a ceiling, without the lots that keep no level or reorder too late. The first lot stays. */
    Family under(double highest) {
        Family all = new Family(product, type, cycle, firstLot, spacing, skipped, lots, step, highest, namesZeroStock);
        int kept = (int) Bisection.firstWhere(1, lots - 1, lot -> !all.hasRoom((int) lot) || !keepsFloor((int) lot));
        return new Family(product, type, cycle, firstLot, spacing, skipped, kept, step, highest, namesZeroStock);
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
