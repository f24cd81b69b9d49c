package org.stockfold.history.internal;

import java.util.List;
import org.stockfold.catalog.Item;

/**
 * An item's one-off peaks, which count in its demand.
 *
 * @param without the item, with its demand fitted without them
 * @param periods their labels, the largest first
 * @param units the demand of the largest
 * @param usualMost the largest demand of any other period
 */
public record Spike(Item without, List<String> periods, double units, double usualMost) {}
