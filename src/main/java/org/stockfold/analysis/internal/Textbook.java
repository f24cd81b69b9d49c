package org.stockfold.analysis.internal;

import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.history.internal.DemandSeries;

/**
 * The formula of most planning software for one item: a level of m (L + R) + z d sqrt(L + R), from the plain mean m and
 * standard deviation d of its history, and the economic order quantity.
 *
 * @param cycle the review cycle R, in time units
 * @param horizonMean m (L + R), in units
 * @param horizonSd d sqrt(L + R), widened for a random lead time, in units
 * @param lot the economic order quantity, raised to the minimum order and to whole packs
 * @param cycleStock the mean closing units on hand that the formula expects beside the safety stock
 * @param whole whether demand comes in whole units
 */
record Textbook(double cycle, double horizonMean, double horizonSd, double lot, double cycleStock, boolean whole) {
    /** Stock that is free to hold has no economic order quantity; it is bought for as long as the history lasted. */
    static Textbook of(Item item, DemandSeries early, double cycle, double period) {
        double units = 0;
        double time = 0;
        boolean whole = true;
        for (int t = 0; t < early.quantities().length; t++) {
            if (early.exposures()[t] > 0) {
                units += early.quantities()[t];
                time += early.exposures()[t];
                whole &= early.quantities()[t] % 1 == 0;
            }
        }
        double mean = time > 0 ? units / time : 0;
        double squares = 0;
        for (int t = 0; t < early.quantities().length; t++) {
            if (early.exposures()[t] > 0) {
                squares += Math.pow(early.quantities()[t] - mean * early.exposures()[t], 2);
            }
        }
        double rate = mean / period;
        double horizon = (item.leadTime().mean() + cycle) / period;
        double variance = horizon * squares / Math.max(1, time - 1)
                + rate * rate * item.leadTime().variance();
        double economic = item.holdingCost() > 0
                ? Math.sqrt(2 * item.costs().order() * rate / item.holdingCost())
                : item.costs().order() > 0 ? units : 0;
        double lot = OrderRule.orderable(item, whole ? Math.max(1, Math.rint(economic)) : economic);
        double cycleStock = Math.max(0, (Math.max(lot, rate * cycle) - (whole ? Math.max(1, mean) : mean)) / 2);
        return new Textbook(cycle, horizon * mean, Math.sqrt(variance), lot, cycleStock, whole);
    }

    /** Orders once the position falls below the level; with the least lot, that is ordering up to the level. */
    Policy policy(double safetyFactor) {
        double level = Math.max(0, horizonMean + safetyFactor * horizonSd);
        double reorderPoint = whole ? Math.ceil(level - 1e-9) - 1 : level;
        return Policy.minMax(reorderPoint, Math.max(0, reorderPoint + lot)).withReviewCycle(cycle);
    }

    /** The mean units on hand that the formula expects. */
    double expectedStock(double safetyFactor) {
        return Math.max(0, safetyFactor * horizonSd + cycleStock);
    }
}
