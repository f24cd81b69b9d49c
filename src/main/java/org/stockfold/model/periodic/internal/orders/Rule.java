package org.stockfold.model.periodic.internal.orders;

/**
 * A policy without its review cycle, in the terms that every family shares. With backorders the times and sizes of
 * the replenishments depend on the lot alone, and the top only shifts the stock.
 *
 * @param fixed whether the lot is a fixed quantity Q, not the distance S - s
 * @param lot Q or S - s, in units
 * @param top s + Q or S, in units
 */
record Rule(boolean fixed, double lot, double top) {}
