package org.stockfold.model.periodic.internal.orders;

import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic on quantities that are multiples of one another up to rounding error. */
final class Multiples {
    static final double ROUNDING = 1e-9;

    private Multiples() {}

    static double floor(double ratio) {
        return Math.floor(ratio + ROUNDING);
    }

    static double ceil(double ratio) {
        return Math.ceil(ratio - ROUNDING);
    }

    static boolean divides(double unit, double amount) {
        return floor(amount / unit) >= ceil(amount / unit);
    }

    /** The greatest common divisor, which is tiny for quantities that have none. */
    static double divisor(double first, double second) {
        double noise = ROUNDING * Math.max(first, second);
        double larger = first;
        double smaller = second;
        while (smaller > noise) {
            double rest = Math.abs(Math.IEEEremainder(larger, smaller));
            larger = smaller;
            smaller = rest;
        }
        return tidy(larger);
    }

    /** The greatest of 1, 2 and 5 times a power of ten that is at most the amount. */
    static double roundNumber(double amount) {
        double power = Math.pow(10, floor(Math.log10(amount)));
        double digit = amount / power + ROUNDING;
        return power * (digit >= 5 ? 5 : digit >= 2 ? 2 : 1);
    }

    /** Drops the binary noise of a product such as 3 times 0.1. */
    static double tidy(double amount) {
        return amount == Math.rint(amount)
                ? amount
                : new BigDecimal(amount).round(new MathContext(13)).doubleValue();
    }
}
