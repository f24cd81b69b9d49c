package org.stockfold.model.safetyfactor;

import org.stockfold.catalog.Item;
import org.stockfold.model.Prices;
import org.stockfold.probability.internal.StandardNormal;

/**
 * An item's cost with the charges of the shared limits: order / T + perCycle T + perSafetyUnit z sd(T) + perUnitShort
 * sd(T) G(z) / T.
 *
 * @param leastFactor the least z that the cycle service target allows
 * @param mostShort the most units short per time unit that the fill rate target allows; infinite without one
 */
record PricedCost(
        NormalExposure demand,
        double order,
        double perCycle,
        double perSafetyUnit,
        double perUnitShort,
        double leastFactor,
        double mostShort) {
    /** Stops z where stock is free. One cycle in 1e32 then runs short. */
    static final double GREATEST_FACTOR = 12;

    /** Keeps rounding from putting a policy just below its fill rate target. */
    private static final double MARGIN = 1e-12;

    /** The cost at these prices, with {@code unfilled} in place of their price on the fill rate. */
    static PricedCost of(Item item, NormalExposure demand, Prices prices, double unfilled) {
        double holding = item.holdingCost() + prices.meanStock();
        // Peak stock and S both rise by a unit with each unit of the lot or of safety stock.
        double level = prices.peakMean() + prices.topStock();
        Double cycleService = item.service().cycleService();
        Double fillRate = item.service().fillRate();
        return new PricedCost(
                demand,
                item.costs().order() + prices.orderRate(),
                demand.rate() * (holding / 2 + level),
                holding + level,
                item.costs().perUnitShort() + unfilled / demand.rate(),
                cycleService == null || demand.sd(1) == 0 ? 0 : Math.max(0, StandardNormal.quantile(cycleService)),
                fillRate == null || fillRate == 0
                        ? Double.POSITIVE_INFINITY
                        : (1 - fillRate) * (1 - MARGIN) * demand.rate());
    }

    /** The same with stock dearer by a factor. */
    PricedCost withStockTimes(double factor) {
        return new PricedCost(
                demand, order, perCycle * factor, perSafetyUnit * factor, perUnitShort, leastFactor, mostShort);
    }

    /** The best z for a cycle. The cost is convex in z, so it is the stationary point, raised to meet the targets. */
    double bestFactor(double cycle) {
        double sd = demand.sd(cycle);
        if (sd == 0) {
            return 0;
        }
        double factor = leastFactor;
        if (2 * cycle * perSafetyUnit < perUnitShort) {
            factor = Math.max(factor, -StandardNormal.quantile(cycle * perSafetyUnit / perUnitShort));
        }
        double mostLoss = mostShort * cycle / sd;
        if (mostLoss < 1 && StandardNormal.loss(factor) > mostLoss) {
            factor = StandardNormal.inverseLoss(mostLoss);
        }
        return Math.min(factor, GREATEST_FACTOR);
    }

    /** The cost of a cycle with its best z, less the safety stock that even the shortest cycle must pay for. */
    double avoidableAt(double cycle) {
        double factor = bestFactor(cycle);
        double sd = demand.sd(cycle);
        double cost = order / cycle + perCycle * cycle;
        if (sd == 0) {
            return cost;
        }
        double sdAdded = demand.varianceRate() * cycle / (sd + demand.sd(0));
        return cost
                + perSafetyUnit * ((factor - leastFactor) * sd + leastFactor * sdAdded)
                + perUnitShort * sd * StandardNormal.loss(factor) / cycle;
    }

    /** The cycle from which the least z meets the fill rate target unaided; not a number if there is none. */
    double kink() {
        return demand.cycleAt(mostShort / StandardNormal.loss(leastFactor));
    }
}
