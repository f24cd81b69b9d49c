package org.stockfold.io.internal.table;

import java.time.LocalDate;

/**
 * One line of a log.
 *
 * @param day its date, or the first day of the period that it names
 * @param quantity negative for a return
 * @param price NaN if the line has none
 * @param cancelled whether its status says so
 * @param unseen whether demand could not be seen that day or period, being out of stock or unknown
 */
record LogLine(
        LocalDate day, double quantity, double price, boolean cancelled, boolean unseen, double daysOutOfStock) {}
