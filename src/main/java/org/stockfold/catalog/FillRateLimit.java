package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;

/** The least fill rate of the catalogue as a whole. */
@AutoValue
public abstract class FillRateLimit implements Serializable {
    private static final long serialVersionUID = 1;

    /** How items' fill rates are averaged. Items without demand never count. */
    public enum Weighting {
        /** By units demanded. */
        UNITS,
        /** By units demanded times unit cost. */
        VALUE,
        /** Every item alike. */
        EQUAL
    }

    FillRateLimit() {}

    /** At least {@code target} of all units demanded is served from stock. */
    public static FillRateLimit of(double target) {
        return of(target, Weighting.UNITS);
    }

    /** The weighted mean of the items' fill rates is at least {@code target}. */
    public static FillRateLimit of(double target, Weighting weighting) {
        Checks.share("limits.fillRate", target);
        return new AutoValue_FillRateLimit(target, weighting);
    }

    /** The least fill rate, from 0 to 1. */
    public abstract double target();

    /** How items' fill rates are averaged. */
    public abstract Weighting weighting();
}
