package org.stockfold.catalog;

import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.RangeChecks;

/** Range checks whose messages name the field as a problem file does. */
final class Checks {
    private static final RangeChecks RANGES = new RangeChecks(InvalidInputException::new);

    private Checks() {}

    static void require(boolean holds, String problem) {
        if (!holds) {
            throw new InvalidInputException(problem);
        }
    }

    static double finite(String field, double value) {
        return RANGES.finite(field, value);
    }

    static double notNegative(String field, double value) {
        return RANGES.notNegative(field, value);
    }

    static double positive(String field, double value) {
        return RANGES.positive(field, value);
    }

    static void ifSet(String field, @Nullable Double value, ObjDoubleConsumer<String> check) {
        if (value != null) {
            check.accept(field, value);
        }
    }

    static void share(String field, @Nullable Double value) {
        if (value != null) {
            RANGES.require(
                    value >= 0 && value <= 1, field, value, "a share from 0 to 1, or a percentage such as \"95%\"");
        }
    }

    static void confidence(String field, double value) {
        RANGES.require(value >= 0.5 && value < 1, field, value, "a share from 0.5 to below 1, such as \"95%\"");
    }

    static void duration(String field, Distribution distribution) {
        require(
                distribution.min() >= 0 || distribution.cumulative(0) < 1e-3,
                field + " is normal and often negative. Use the type gamma or lognormal.");
        finite(field, distribution.mean() + distribution.sd());
    }
}
