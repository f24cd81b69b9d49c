package org.stockfold.network;

/** Who decides on orders, and how far the decision adapts. */
public enum Strategy {
    /** Reorder points stay where the starting mean and deviation of demand put them. */
    STATIC,
    /** Reorder points follow the forecast, and the safety factors stay at their starting values. */
    FORECAST,
    /** The supplier orders for each retailer across both lead times, learns how early, and keeps no stock. */
    CENTRALIZED,
    /** Each retailer learns its safety stock, and the supplier learns how early to buy for each retailer. */
    DISTRIBUTED
}
