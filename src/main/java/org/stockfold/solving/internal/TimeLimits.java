package org.stockfold.solving.internal;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;

/** The time limit that a facade's builder takes. */
public final class TimeLimits {
    private TimeLimits() {}

    public static Duration checked(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InvalidInputException("the time limit is not above 0. Give one such as 30s.");
        }
        return limit;
    }

    /** Says stop when {@code asked} does, or once the limit, if there is one, has passed from now. */
    public static BooleanSupplier fromNow(@Nullable Duration limit, BooleanSupplier asked) {
        long start = System.nanoTime();
        return () -> asked.getAsBoolean()
                || (limit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) > 0);
    }
}
