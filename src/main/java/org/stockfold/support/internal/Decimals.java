package org.stockfold.support.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Arithmetic on decimal quantities, such as steps and pack sizes, that forgives floating-point error. */
public final class Decimals {
    /** A ratio that is this close to a whole number is that number. */
    public static final double ROUNDING = 1e-9;

    private static final MathContext DIGITS = new MathContext(14);

    private Decimals() {}

    /** The nearest whole number where only rounding error sets the value apart from it; otherwise the value. */
    public static double snap(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= ROUNDING + 1e-14 * Math.abs(value) ? whole : value;
    }

    public static boolean isWhole(double value) {
        return snap(value) == Math.rint(value);
    }

    /** Whether {@code amount} is a whole number of units; 0 is. */
    public static boolean isMultiple(double amount, double unit) {
        return isWhole(amount / unit);
    }

    public static long ceil(double value) {
        return (long) Math.ceil(snap(value));
    }

    public static long floor(double value) {
        return (long) Math.floor(snap(value));
    }

    /** The least multiple of {@code step} that is at least {@code value}. */
    public static long roundUp(long value, long step) {
        return -Math.floorDiv(-value, step) * step;
    }

    /** Turns 0.30000000000000004 into 0.3. */
    public static double tidy(double value) {
        return value == Math.rint(value)
                ? value
                : new BigDecimal(value).round(DIGITS).doubleValue();
    }

    /** The least of 1, 2 or 5 times a power of ten that is at least {@code value}. */
    public static double roundUp125(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double leading = snap(value / power);
        return tidy(power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
    }

    /** The greatest of 1, 2 or 5 times a power of ten that is at most {@code value}. */
    public static double roundDown125(double value) {
        double power = Math.pow(10, Math.floor(snap(Math.log10(value))));
        double leading = snap(value / power);
        return tidy(power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1));
    }

    /** The greatest quantity of which both are whole multiples, or a tiny one if none is; 0 stands for no quantity. */
    public static double gcd(double first, double second) {
        if (first == 0 || second == 0) {
            return first + second;
        }
        double larger = Math.max(first, second);
        double smaller = Math.min(first, second);
        double noise = first == Math.rint(first) && second == Math.rint(second) ? 0 : 1e-7 * smaller + 1e-15 * larger;
        double least = smaller;
        do {
            double rest = Math.abs(Math.IEEEremainder(larger, smaller));
            larger = smaller;
            smaller = rest;
        } while (smaller > noise);
        return tidy(least / Math.rint(least / larger));
    }

    /** The least quantity that is a whole multiple of both; 0 stands for no quantity. */
    public static double lcm(double first, double second) {
        return first == 0 || second == 0 ? first + second : tidy(Math.rint(first / gcd(first, second)) * second);
    }
}
