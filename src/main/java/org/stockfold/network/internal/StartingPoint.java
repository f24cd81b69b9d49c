package org.stockfold.network.internal;

import org.stockfold.network.Retailer;
import org.stockfold.network.Strategy;
import org.stockfold.network.Supplier;

/** The settings that a retailer starts from where it leaves them open. */
public final class StartingPoint {
    /** The paper's safety factor for a reorder point that is set once. */
    private static final double SAFETY_FACTOR = 1.2;

    private StartingPoint() {}

    /** The periods of demand that a retailer's reorder point must cover. */
    public static int leadTime(Supplier supplier, Retailer retailer, Strategy strategy) {
        return retailer.leadTime() + (strategy == Strategy.CENTRALIZED ? supplier.leadTime() : 0);
    }

    public static double baseReorderPoint(Supplier supplier, Retailer retailer, Strategy strategy) {
        Double given = retailer.baseReorderPoint();
        return given != null
                ? given
                : SAFETY_FACTOR * retailer.demandSd() * Math.sqrt(leadTime(supplier, retailer, strategy));
    }

    public static double supplierSafetyFactor(Supplier supplier, Retailer retailer, Strategy strategy) {
        Double given = retailer.supplierSafetyFactor();
        if (given != null) {
            return given;
        }
        return strategy == Strategy.STATIC ? SAFETY_FACTOR * Math.sqrt(supplier.leadTime()) : 0;
    }
}
