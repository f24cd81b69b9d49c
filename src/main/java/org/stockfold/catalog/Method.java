package org.stockfold.catalog;

/** How a figure was obtained, from the most to the least certain. */
public enum Method {
    /** By a formula that holds for the item as it was given. */
    EXACT,
    /** By a formula on a coarser grid, or under a simplifying assumption. */
    APPROXIMATE,
    /** By simulation; the figure comes with an interval. */
    SIMULATED
}
