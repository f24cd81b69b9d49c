package org.stockfold.catalog;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.internal.Words;
import org.stockfold.probability.Distribution;

/** Range checks whose messages name the field as a problem file does. */
final class Checks {
    /** Far above any real figure, and low enough that products and squares of inputs stay finite. */
    static final double LARGEST = 1e30;

    private Checks() {}

    static void require(boolean holds, String problem) {
        if (!holds) {
            throw new InvalidInputException(problem);
        }
    }

    static double finite(String field, double value) {
        return check(Math.abs(value) <= LARGEST, field, value, "a number between -1e30 and 1e30");
    }

    static double notNegative(String field, double value) {
        return finite(field, check(value >= 0, field, value, "a number of 0 or more"));
    }

    static double positive(String field, double value) {
        return finite(field, check(value > 0, field, value, "a number above 0"));
    }

    static void share(String field, @Nullable Double value) {
        if (value != null) {
            check(value >= 0 && value <= 1, field, value, "a share from 0 to 1, or a percentage such as \"95%\"");
        }
    }

    static void confidence(String field, double value) {
        check(value >= 0.5 && value < 1, field, value, "a share from 0.5 to below 1, such as \"95%\"");
    }

    static void duration(String field, Distribution distribution) {
        require(
                distribution.min() >= 0 || distribution.cumulative(0) < 1e-3,
                field + " is normal and often negative. Use the type gamma or lognormal.");
        finite(field, distribution.mean() + distribution.sd());
    }

    private static double check(boolean holds, String field, double value, String wanted) {
        if (!holds) {
            throw new InvalidInputException(field + " is " + Words.number(value) + ". Give " + wanted + ".");
        }
        return value;
    }
}
