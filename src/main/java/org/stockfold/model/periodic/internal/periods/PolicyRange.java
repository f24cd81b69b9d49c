package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.support.internal.Decimals;

/**
 * The reorder points and lots that the item's rules leave to one family and review cycle, in units of stock. {@link
 * Choices} is the part of this range that lies on one grid.
 */
final class PolicyRange {
    final Cycle cycle;
    final Policy.Type type;

    /** Reorder points are multiples of this. */
    final double step;

    final double lotStep;
    final double leastLot;

    /** Below the least if the guard rails leave no room for an order. */
    final double longestLot;

    private final Terms terms;
    private final double lowestReorderPoint;
    private final double highestTop;

    PolicyRange(Cycle cycle, Policy.Type type) {
        this.cycle = cycle;
        this.type = type;
        terms = cycle.terms;
        Item item = terms.item;
        step = terms.step > 0 ? terms.step : cycle.grid(0).unit;
        boolean batch = type == Policy.Type.FIXED_QUANTITY;
        lotStep = batch && item.packSize() > 0 ? Decimals.lcm(item.step(), item.packSize()) : step;
        boolean mustKeepUp = batch && terms.ordersOneBatch() && !terms.losesSales();
        leastLot = Math.max(OrderRule.leastLot(item, lotStep), mustKeepUp ? up(cycle.leastSingleBatch(), lotStep) : 0);
        lowestReorderPoint = up(terms.lowestReorderPoint, step);
        double ceiling = terms.highestTop(type);
        highestTop = down(type == Policy.Type.MAKE_TO_ORDER ? Math.min(0, ceiling) : ceiling, step);
        double longest = Math.min(
                terms.holdsForFree() ? terms.yearOfDemand() : 1e15 * Math.max(lotStep, cycle.demand()),
                terms.waitsForFree() ? 2 * highestTop : Double.POSITIVE_INFINITY);
        longestLot = highestTop < 0
                ? 0
                : down(Math.min(Math.max(leastLot, longest), highestTop - lowestReorderPoint), lotStep);
    }

    /** The ranges of the families that the item lists, for one review cycle. */
    static List<PolicyRange> allOf(Cycle cycle) {
        List<PolicyRange> ranges = new ArrayList<>();
        for (Policy.Type type : Terms.FAMILIES) {
            if (cycle.terms.offers(type)) {
                ranges.add(new PolicyRange(cycle, type));
            }
        }
        return ranges;
    }

    static double up(double value, double step) {
        return Decimals.tidy(Math.ceil(Decimals.snap(value / step)) * step);
    }

    static double down(double value, double step) {
        return Decimals.tidy(Math.floor(Decimals.snap(value / step)) * step);
    }

    boolean isEmpty() {
        return longestLot < leastLot;
    }

    double lowestReorderPoint(double lot) {
        return Math.max(lowestReorderPoint, up(terms.waitsForFree() && lot > leastLot ? -lot / 2 : -lot, step));
    }

    /** As far as the guard rails go; infinite without a ceiling. */
    double highestReorderPoint(double lot) {
        return down(highestTop - lot, step);
    }

    /** {@code cap} counts for the capped family only. */
    Policy policy(double reorderPoint, double lot, double cap) {
        double top = Decimals.tidy(Math.max(0, reorderPoint + lot));
        Policy policy = switch (type) {
            case FIXED_QUANTITY -> Policy.fixedQuantity(reorderPoint, lot);
            case MAKE_TO_ORDER -> Policy.makeToOrder(lot);
            case CAPPED -> Policy.capped(reorderPoint, top, cap);
            default -> Policy.minMax(reorderPoint, top);
        };
        return policy.withReviewCycle(cycle.length);
    }

    /**
     * The least lot under the highest top, which serves best; without a ceiling, under the lowest top. Where the range
     * is empty, this keeps the lowest reorder point and passes the ceiling by the least that it can.
     */
    Policy corner() {
        double highest = highestReorderPoint(leastLot);
        double reorderPoint = Math.max(lowestReorderPoint(leastLot), Double.isFinite(highest) ? highest : -leastLot);
        return policy(
                reorderPoint, leastLot, OrderRule.orderable(terms.item, Math.max(leastLot, reorderPoint + leastLot)));
    }

    /** The corners of the ranges that are not empty; if all are, the corners that break the guard rails least. */
    static List<Policy> corners(List<PolicyRange> ranges) {
        double least = ranges.stream().mapToDouble(PolicyRange::breach).min().orElse(0);
        return ranges.stream()
                .filter(range -> range.breach() == least)
                .map(PolicyRange::corner)
                .toList();
    }

    private double breach() {
        if (!isEmpty()) {
            return 0;
        }
        OrderRule rule = terms.rule(corner());
        return Math.max(0, rule.highestPosition(terms.quantum) - terms.rails.highestPosition())
                + Math.max(0, terms.lowestReorderPoint - rule.reorderPoint());
    }
}
