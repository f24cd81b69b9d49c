package org.stockfold.network.internal.simulation;

import java.util.List;

/**
 * One run of one controller. Each array has one element for each period, warm-up included.
 *
 * @param warmUp the number of first periods whose cost is not counted
 * @param supplierStock units on hand at the close, less those for which a retailer's order waits
 */
public record Trace(String controller, int warmUp, double[] supplierStock, List<RetailerTrace> retailers) {
    /**
     * One retailer's part of the run, in units but for the factors.
     *
     * @param forecast the period's demand as it was forecast the period before
     * @param stock on hand at the close
     * @param safetyFactor the retailer's own, which only the distributed controllers learn
     * @param supplierSafetyFactor the supplier's for this retailer, which the centralized ones learn too
     */
    public record RetailerTrace(
            String id,
            double[] demand,
            double[] forecast,
            double[] stock,
            double[] reorderPoint,
            double[] safetyFactor,
            double[] supplierSafetyFactor) {}
}
