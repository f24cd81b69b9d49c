/**
 * The problem: items with their demand, costs and targets, the limits that they share, and policies with their
 * performance. All are immutable values. Every duration and rate is in the catalogue's time unit, and every share runs
 * from 0 to 1.
 */
@NullMarked
package org.stockfold.catalog;

import org.jspecify.annotations.NullMarked;
