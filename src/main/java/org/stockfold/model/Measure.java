package org.stockfold.model;

import org.stockfold.catalog.Performance;

/** A figure of {@link Performance} that a shared limit needs. Later releases may add more. */
public enum Measure {
    /** Mean stock on hand, for the average budget. */
    MEAN_STOCK,
    /** The mean and variance of peak stock, for the peak budget. */
    PEAK_STOCK,
    /** The fill rate, for the catalogue's fill rate. */
    FILL_RATE,
    /** The mean and variance of the quantity ordered at a review, for a capacity. */
    ORDER_QUANTITY,
    /** Orders per time unit, for a limit on the workload. */
    ORDER_RATE,
    /** The policy's highest level, for a limit on shelf space. */
    TOP_STOCK
}
