package org.stockfold.model.safetyfactor;

import org.stockfold.catalog.Item;
import org.stockfold.probability.Distribution;

/**
 * The demand that stock must cover, taken as normal.
 *
 * @param rate mean units per time unit
 * @param varianceRate the variance of one time unit's demand
 * @param leadTime the mean lead time
 * @param leadVariance the variance of the demand within a lead time, which a random lead time adds to
 */
record NormalExposure(double rate, double varianceRate, double leadTime, double leadVariance) {
    static NormalExposure of(Item item) {
        double rate = item.demand().mean();
        double varianceRate = item.demand().sd() * item.demand().sd();
        Distribution lead = item.leadTime();
        return new NormalExposure(
                rate, varianceRate, lead.mean(), varianceRate * lead.mean() + rate * rate * lead.variance());
    }

    /** The standard deviation of demand over a review cycle and a lead time. */
    double sd(double cycle) {
        return Math.sqrt(varianceRate * cycle + leadVariance);
    }

    /** The mean of demand over a review cycle and a lead time. */
    double mean(double cycle) {
        return rate * (cycle + leadTime);
    }

    /** The cycle T at which sd(T) / T equals {@code ratio}; it is lower for every longer cycle. */
    double cycleAt(double ratio) {
        double square = ratio * ratio;
        return (varianceRate + Math.sqrt(varianceRate * varianceRate + 4 * square * leadVariance)) / (2 * square);
    }
}
