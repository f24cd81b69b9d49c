package org.stockfold.network.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** Range checks whose messages name a site and the field as a file does. */
public record Ranges(String site) {
    /** Far above any real figure, and low enough that products of inputs stay finite. */
    public static final double LARGEST = 1e30;

    /** The longest lead time or run, in periods. */
    public static final int LONGEST = 1_000_000;

    /** Stock is a product of inputs, so it may lie far above each of them. */
    private static final double LARGEST_QUANTITY = 1e150;

    public static Ranges ofRetailer(String id) {
        return new Ranges("retailer \"" + id + "\"");
    }

    public static boolean isQuantity(double units) {
        return units >= 0 && units <= LARGEST_QUANTITY;
    }

    public void quantity(String field, double units) {
        require(isQuantity(units), field, units, "a finite number of 0 or more");
    }

    public void notNegative(String field, double value) {
        require(value >= 0, field, value, "a number of 0 or more");
        finite(field, value);
    }

    public void finite(String field, @Nullable Double value) {
        if (value != null) {
            require(Math.abs(value) <= LARGEST, field, value, "a number between -1e30 and 1e30");
        }
    }

    public void between(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            require(false, field, value, "a number from " + Words.number(least) + " to " + Words.number(most));
        }
    }

    private void require(boolean holds, String field, double value, String wanted) {
        if (!holds) {
            throw new InvalidInputException(
                    site + ": " + field + " is " + Words.number(value) + ". Give " + wanted + ".");
        }
    }
}
