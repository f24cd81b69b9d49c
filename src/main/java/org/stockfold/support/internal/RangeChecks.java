package org.stockfold.support.internal;

import java.util.function.Function;

/** Checks that numbers lie in their ranges. A message names the field, its value and what to give instead. */
public final class RangeChecks {
    /** Far above any real figure, and low enough that products and squares of inputs stay finite. */
    public static final double LARGEST = 1e30;

    private final Function<String, ? extends RuntimeException> error;

    /** Checks that throw what {@code error} makes of a message. */
    public RangeChecks(Function<String, ? extends RuntimeException> error) {
        this.error = error;
    }

    public double finite(String field, double value) {
        return require(Math.abs(value) <= LARGEST, field, value, "a number between -1e30 and 1e30");
    }

    public double notNegative(String field, double value) {
        return finite(field, require(value >= 0, field, value, "a number of 0 or more"));
    }

    public double positive(String field, double value) {
        return finite(field, require(value > 0, field, value, "a number above 0"));
    }

    public void between(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            require(false, field, value, "a number from " + Words.number(least) + " to " + Words.number(most));
        }
    }

    /** Returns the value if the condition holds. Otherwise the message ends with "Give" and {@code wanted}. */
    public double require(boolean holds, String field, double value, String wanted) {
        if (!holds) {
            throw error.apply(field + " is " + Words.number(value) + ". Give " + wanted + ".");
        }
        return value;
    }
}
