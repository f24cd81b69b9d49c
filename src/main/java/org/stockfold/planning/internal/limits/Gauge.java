package org.stockfold.planning.internal.limits;

import org.stockfold.catalog.Item;

/** Measures a policy. A row of the limits adds up one gauge over its items, each times the item's weight. */
public interface Gauge {
    double read(ItemPolicy run);

    /**
     * Says what a price on this gauge means to the item's model.
     *
     * @param prices by {@link ItemFigure#ordinal()}; added to
     */
    void charge(Item item, double price, double[] prices);

    /** A rough size of the reading before any policy is known, to compare items by. */
    double typical(Item item);
}
