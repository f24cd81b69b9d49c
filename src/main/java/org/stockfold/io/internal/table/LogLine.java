package org.stockfold.io.internal.table;

import java.time.LocalDate;

/**
 * One line of a log.
 *
 * @param day its date, or the first day of the period that it names
 * @param quantity in stock units; negative for a return
 * @param factor the stock units in one of the line's own
 * @param price NaN if the line has none
 * @param unseen whether demand could not be seen that day or period, being out of stock or unknown
 */
record LogLine(LocalDate day, double quantity, double factor, double price, boolean unseen, double daysOutOfStock) {}
