package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;

/** A limit on the value of stock, at unit cost. */
@AutoValue
public abstract class Budget implements Serializable {
    private static final long serialVersionUID = 1;

    /** Which stock counts. */
    public enum Basis {
        /** The mean stock on hand. */
        AVERAGE,
        /** The stock just after every item's receipt, which must fit with the given confidence. */
        PEAK
    }

    Budget() {}

    /** A limit on the mean value of stock on hand. */
    public static Budget average(double amount) {
        return new AutoValue_Budget(Checks.notNegative("limits.budget.amount", amount), Basis.AVERAGE, 0.5);
    }

    /** A limit that the peak value of stock keeps with probability {@code confidence}, from 0.5 to below 1. */
    public static Budget peak(double amount, double confidence) {
        Checks.confidence("limits.budget.confidence", confidence);
        return new AutoValue_Budget(Checks.notNegative("limits.budget.amount", amount), Basis.PEAK, confidence);
    }

    /** The limit, in money. */
    public abstract double amount();

    /** Which stock counts. */
    public abstract Basis basis();

    /** The probability with which a peak budget must hold; 0.5 for an average one. */
    public abstract double confidence();

    /** The same kind of budget with another amount. */
    public final Budget withAmount(double amount) {
        return basis() == Basis.PEAK ? peak(amount, confidence()) : average(amount);
    }
}
