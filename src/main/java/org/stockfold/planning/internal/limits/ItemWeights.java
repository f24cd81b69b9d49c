package org.stockfold.planning.internal.limits;

import org.stockfold.catalog.Item;

/**
 * The rows to which one item belongs whatever its policy, with its weight in each. All its options share this, so that
 * they need hold only their own readings.
 */
public final class ItemWeights {
    public final Item item;
    public final int[] rows;
    final double[] weights;

    ItemWeights(Item item, int[] rows, double[] weights) {
        this.item = item;
        this.rows = rows;
        this.weights = weights;
    }
}
