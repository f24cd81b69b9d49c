package org.stockfold.model.periodic.internal.periods;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.LongPredicate;

/** Arithmetic on decimal quantities, such as steps and pack sizes, that forgives floating-point error. */
final class Quantities {
    private static final double ROUNDING = 1e-9;
    private static final MathContext DIGITS = new MathContext(14);

    private Quantities() {}

    /** The nearest whole number where only rounding error sets the value apart from it; otherwise the value. */
    static double snap(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= ROUNDING + 1e-14 * Math.abs(value) ? whole : value;
    }

    static boolean isWhole(double value) {
        return snap(value) == Math.rint(value);
    }

    static long ceil(double value) {
        return (long) Math.ceil(snap(value));
    }

    static long floor(double value) {
        return (long) Math.floor(snap(value));
    }

    /** The least multiple of {@code step} that is at least {@code value}. */
    static long roundUp(long value, long step) {
        return -Math.floorDiv(-value, step) * step;
    }

    /** Turns 0.30000000000000004 into 0.3. */
    static double tidy(double value) {
        return value == Math.rint(value)
                ? value
                : new BigDecimal(value).round(DIGITS).doubleValue();
    }

    /** The least of 1, 2 or 5 times a power of ten that is at least {@code value}. */
    static double round125(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        double leading = snap(value / power);
        return tidy(power * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10));
    }

    /** The greatest quantity of which both are whole multiples; 0 stands for no quantity. */
    static double gcd(double first, double second) {
        if (first == 0 || second == 0) {
            return first + second;
        }
        double larger = Math.max(first, second);
        double smaller = Math.min(first, second);
        double noise = first == Math.rint(first) && second == Math.rint(second) ? 0 : 1e-7 * smaller;
        double least = smaller;
        while (smaller > noise) {
            double rest = Math.abs(Math.IEEEremainder(larger, smaller));
            larger = smaller;
            smaller = rest;
        }
        return tidy(least / Math.rint(least / larger));
    }

    /** The least quantity that is a whole multiple of both; 0 stands for no quantity. */
    static double lcm(double first, double second) {
        return first == 0 || second == 0 ? first + second : tidy(Math.rint(first / gcd(first, second)) * second);
    }

    /** The least value from {@code low} to {@code high} that passes a test which, once passed, stays so; or high + 1. */
    static long firstWhere(long low, long high, LongPredicate test) {
        long failed = low - 1;
        long passed = high + 1;
        for (long reach = 1; failed + reach < passed; reach *= 4) {
            if (test.test(failed + reach)) {
                passed = failed + reach;
                break;
            }
            failed += reach;
        }
        while (passed - failed > 1) {
            long middle = failed + (passed - failed) / 2;
            if (test.test(middle)) {
                passed = middle;
            } else {
                failed = middle;
            }
        }
        return passed;
    }
}
