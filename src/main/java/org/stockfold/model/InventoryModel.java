package org.stockfold.model;

import java.util.Set;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;

/**
 * A way to score replenishment policies for one item. A model knows no other item, no file and no solver. It is
 * stateless and thread-safe, and its results depend on its arguments alone.
 *
 * <p>Register one with {@link java.util.ServiceLoader}, or pass it to the facade's builder.
 */
public interface InventoryModel {
    /** The name by which {@link Item#model()} selects this model. */
    String name();

    /** What the model measures for this item. A shared limit that needs anything else is refused by name. */
    default Set<Measure> measures(Item item) {
        return Set.of(Measure.MEAN_STOCK, Measure.FILL_RATE);
    }

    /**
     * Checks the item and readies its evaluation. The solver may drop the result and prepare the item again.
     *
     * @throws InvalidInputException if the item sets something that the model cannot honour
     */
    ItemEvaluator prepare(Item item, ModelSettings settings);
}
