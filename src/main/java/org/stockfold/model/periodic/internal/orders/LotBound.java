package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.Costs;

/**
 * Lower bounds that hold for a lot and for every larger one, at any level. They end the search over lots.
 *
 * <p>A large lot spreads the position thinly: a range of width w holds it with probability at most (w + c) / span,
 * where c is the grid unit for a fixed quantity and E[D^2] / E[D] of a cycle's demand for min-max (Lorden's
 * inequality). So if the position is high enough to serve anything with probability p, it reaches p span - c above
 * that height and (1 - p) span - c below it, which costs stock on one side and backlog on the other.
 */
final class LotBound {
    private static final int SHARES = 32;

    private final Product product;
    private final boolean fixed;
    private final double cycleMean;
    private final double cycleVariance;
    private final double slack;
    /** The mean demand that a position meets, beyond the height at which it starts to serve. */
    private final double consumed;

    private final double largestBacklog;
    private final double targetShare;

    /** How far the lowest reorder point lies below the height at which a position starts to serve. */
    private final double unserving;

    private final double ceiling;

    LotBound(Product product, Family family, RenewalScorer scorer) {
        this.product = product;
        fixed = family.fixed();
        double unit = scorer.demand.unit;
        cycleMean = product.flow() * family.cycle();
        cycleVariance = product.rate * family.cycle() * product.meanSquare;
        slack = 2 * unit + (fixed ? 0 : cycleMean + cycleVariance / cycleMean);
        consumed = product.flow() * product.leadTime() + cycleMean / 2 - scorer.positions.starved * unit;
        // By Little's law the mean wait limits the number of waiting orders, and so their units.
        Double wait = product.item.service().meanWait();
        largestBacklog =
                wait == null ? Double.POSITIVE_INFINITY : wait * product.rate * scorer.demand.size.length * unit;
        targetShare = product.leastShare();
        unserving = family.keepsFloor(0)
                ? scorer.positions.starved * unit - product.lowestReorderPoint(family.step())
                : Double.POSITIVE_INFINITY;
        ceiling = family.ceiling();
    }

    /** A bound on the priced cost of stock and shortage, among the levels that meet the targets. */
    double levelCost(LevelPrices prices, double span) {
        Costs costs = product.item.costs();
        double leastShare = Math.max(targetShare, Math.min(1, 1 - (unserving + slack) / span));
        double width = (1 - leastShare) / SHARES;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < SHARES; i++) {
            double unserved = (SHARES - 1 - i) * width;
            double backlog = triangle(unserved * span - slack, span);
            double reach = (leastShare + i * width) * span - slack;
            if (backlog <= largestBacklog && reach <= ceiling) {
                // All of a backlog is late but what was demanded within the grace time.
                double cost = prices.stock() * triangle(reach - consumed, span)
                        + prices.top() * Math.max(0, reach - product.item.packSize())
                        + costs.backorder() * backlog
                        + costs.late() * Math.max(0, backlog - product.flow() * costs.lateAfter())
                        + (product.unfilledCost() + prices.unfilled()) * unserved;
                least = Math.min(least, cost);
            }
        }
        return least;
    }

    private static double triangle(double reach, double span) {
        return reach <= 0 ? 0 : reach * reach / (2 * span);
    }

    /**
     * A bound on the variance of the quantity at a review, given this lot's own. It only rises under min-max without
     * packs. Otherwise the mean order is at least the span, and a fixed quantity varies at least as demand does.
     */
    double orderVariance(double span, double own) {
        if (!fixed && !product.roundsToPacks()) {
            return own;
        }
        return Math.min(own, Math.max(fixed ? cycleVariance : 0, cycleMean * (span - cycleMean)));
    }
}
