package org.stockfold.analysis.internal.erp;

import org.stockfold.catalog.Method;

/**
 * What a rule achieves when the system runs it.
 *
 * @param halfWidth of the 95% interval of the fill rate, as far as it comes from a {@link DailyTrial}
 */
public record ErpFigures(double fillRate, double halfWidth, double meanStock, Method method) {}
