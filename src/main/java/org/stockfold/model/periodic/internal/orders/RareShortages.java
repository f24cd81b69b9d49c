package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.probability.Distribution;

/**
 * Estimates shortages that are too rare for a search's paths to show. Were they taken as 0, the lowest level that
 * happened to miss none would seem to meet any target, and to escape any shortage cost.
 */
final class RareShortages {
    private RareShortages() {}

    /** Fills in the service figures of a rule that served every one of so many customer orders. */
    static void estimate(Product product, double cycle, OrderRule rule, double orders, Figures figures) {
        Distribution gaps = product.demand.interarrival();
        boolean bounded = gaps != null
                && gaps.min() > 0
                && Double.isFinite(product.demand.size().max());
        double sd = product.riskSd(cycle);
        if (figures.get(Figure.UNFILLED) > 0 || bounded || sd == 0) {
            return;
        }
        // Each replenishment starts from above the reorder point, and must last for a cycle and a lead time.
        double mean = product.flow() * (cycle + product.leadTime()) + product.meanSize;
        double variance = sd * sd + product.demand.size().variance();
        double unitsShort =
                Distribution.gamma(mean * mean / variance, variance / mean).loss(rule.top() - rule.lot());
        double tail = unitsShort / Math.max(rule.lot(), product.flow() * cycle);
        // The tail is cautious, so it is held below half an order of those seen, yet keeps falling with the level.
        double share = tail / (1 + 2 * orders * tail);
        figures.set(Figure.UNFILLED, share);
        figures.set(Figure.NOT_AT_ONCE, share);
        figures.set(Figure.SHORT_CYCLES, share * Math.max(1, product.rate * cycle));
    }
}
