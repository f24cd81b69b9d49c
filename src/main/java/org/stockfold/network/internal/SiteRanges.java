package org.stockfold.network.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.RangeChecks;

/** Range checks whose messages name a site and the field as a file does. */
public final class SiteRanges {
    /** The longest lead time or run, in periods. */
    public static final int LONGEST = 1_000_000;

    /** Stock is a product of inputs, so it may lie far above each of them. */
    private static final double LARGEST_QUANTITY = 1e150;

    private final RangeChecks checks;

    public SiteRanges(String site) {
        checks = new RangeChecks(problem -> new InvalidInputException(problem).at(site));
    }

    public static SiteRanges ofRetailer(String id) {
        return new SiteRanges("retailer \"" + id + "\"");
    }

    public static boolean isQuantity(double units) {
        return units >= 0 && units <= LARGEST_QUANTITY;
    }

    public void quantity(String field, double units) {
        checks.require(isQuantity(units), field, units, "a finite number of 0 or more");
    }

    public void notNegative(String field, double value) {
        checks.notNegative(field, value);
    }

    public void finite(String field, @Nullable Double value) {
        if (value != null) {
            checks.finite(field, value);
        }
    }

    public void between(String field, double value, double least, double most) {
        checks.between(field, value, least, most);
    }
}
