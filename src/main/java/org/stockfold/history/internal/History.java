package org.stockfold.history.internal;

import java.util.List;
import java.util.Map;

/**
 * The cleaned demand of a catalogue over common periods.
 *
 * @param periodDays the length of one period in days
 * @param labels the name of each period, oldest first
 * @param series each item's demand by id, one element for each label, in the order of the file
 */
public record History(double periodDays, List<String> labels, Map<String, DemandSeries> series) {}
