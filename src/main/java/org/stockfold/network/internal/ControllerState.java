package org.stockfold.network.internal;

import java.util.List;

/**
 * All that a controller remembers beyond its network, strategy and seed. The names of these components are the keys of
 * the saved file, so none may change.
 *
 * @param retailers in the order of the network
 * @param backlog the orders that the supplier has yet to ship, oldest first
 */
public record ControllerState(long periods, List<RetailerState> retailers, List<Debt> backlog) {
    /**
     * The memory for one retailer.
     *
     * @param lotsAhead the lots that the supplier has bought for it and that it has not ordered yet
     * @param owed its units in the backlog
     * @param onOrder its units owed or in transit after the last review
     */
    public record RetailerState(
            Forecast forecast,
            double lotsAhead,
            double owed,
            double onOrder,
            Learning retailerLearning,
            Learning supplierLearning,
            Delivery delivery,
            Purchase purchase) {}

    /** The smoothed figures of a forecaster, in units. */
    public record Forecast(double level, double trend, double meanError, double meanAbsoluteError) {}

    /** The index of the safety factor in use, and the record of each factor from the lowest up. */
    public record Learning(int choice, double[] meanCosts, long[] trials) {}

    /** The order being followed to its delivery; none if no units are awaited. */
    public record Delivery(double awaited, long periods, double lost) {}

    /** The purchase being followed until the retailer has it; none if {@code open} is false. */
    public record Purchase(boolean open, double lotsUnclaimed, long periods, double cost) {}

    /** Units owed to the retailer of that index. */
    public record Debt(int retailer, double units) {}
}
