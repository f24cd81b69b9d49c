package org.stockfold.model.periodic.internal.orders;

import java.util.List;

/** The long-run figures from which a policy's costs and service follow. */
enum Figure {
    /** Replenishments per time unit. */
    ORDER_RATE,
    /** The mean of the units ordered at a review. */
    ORDER_MEAN,
    /** The variance of the units ordered at a review. */
    ORDER_VARIANCE,
    /** Mean units on hand: the positive part of net stock. */
    STOCK,
    /** Mean units backordered: the negative part of net stock. */
    BACKLOG,
    /** The share of units that stock does not cover on arrival. */
    UNFILLED,
    /** The share of customer orders that stock does not cover in full on arrival. */
    NOT_AT_ONCE,
    /** The share of review cycles that end short. */
    SHORT_CYCLES,
    /** The mean wait over all customer orders, in time units. */
    WAIT,
    /** Mean units in the customer orders that have waited beyond the grace time. */
    LATE_UNITS,
    /** The mean of max(0, highest position - lead-time demand). */
    PEAK_MEAN,
    /** The variance of the same. */
    PEAK_VARIANCE;

    static final List<Figure> ALL = List.of(values());
}
