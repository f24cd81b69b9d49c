package org.stockfold.model.production;

/**
 * An item's costs with the prices of the shared limits added.
 *
 * @param order per cycle
 * @param holding per unit held and time unit
 * @param lost per unit lost
 * @param running per time unit in setup or production
 * @param idle per time unit at rest
 * @param peak per unit of S and time unit
 */
record Rates(double order, double holding, double lost, double running, double idle, double peak) {
    /** What every policy pays, at least, per time unit. */
    double floor() {
        return Math.min(running, idle);
    }
}
