package org.stockfold.history.internal;

/**
 * One item's cleaned demand, oldest period first.
 *
 * @param quantities units demanded in each period, net of returns, never negative
 * @param exposures the share of each period in which demand could be seen: 0 before launch or out of stock, below 1
 *     for a period that is unfinished or partly out of stock
 */
public record DemandSeries(double[] quantities, double[] exposures) {}
