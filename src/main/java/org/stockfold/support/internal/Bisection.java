package org.stockfold.support.internal;

import java.util.function.LongPredicate;

/** Searches a range of whole numbers, in steps that grow and then halve. */
public final class Bisection {
    private Bisection() {}

    /** The least value from {@code low} to {@code high} that passes a test which, once passed, stays so; or high + 1. */
    public static long firstWhere(long low, long high, LongPredicate test) {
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
