package org.stockfold.network.internal.tuning;

import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockfold.network.Retailer;
import org.stockfold.network.Strategy;
import org.stockfold.network.Supplier;

/** One of a retailer's planning variables, each of which counts steps away from the starting value. */
enum Setting {
    BASE_REORDER_POINT("baseReorderPoint", -96, 96, 1, 3, 10),
    SAFETY_FACTOR("safetyFactor", -16, 16, 1, 4),
    SUPPLIER_SAFETY_FACTOR("supplierSafetyFactor", -16, 40, 1, 4),
    MAX_SMOOTHING("maxSmoothing", -8, 6, 1, 3),
    ORDER_QUANTITY("orderQuantity", -40, 40, 1, 4);

    private final String variable;
    private final int least;
    private final int most;

    // The array never leaves this enum.
    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] strides;

    Setting(String variable, int least, int most, int... strides) {
        this.variable = variable;
        this.least = least;
        this.most = most;
        this.strides = strides;
    }

    String variable() {
        return variable;
    }

    int clamp(int steps) {
        return Math.max(least, Math.min(most, steps));
    }

    CountableValueRange<Integer> range() {
        return ValueRangeFactory.createIntValueRange(least, most + 1);
    }

    /** The shifts worth trying: short ones to settle, long ones to travel and to step over noise. */
    int[] shifts() {
        return Arrays.stream(strides)
                .flatMap(stride -> IntStream.of(-stride, stride))
                .toArray();
    }

    /** Whether the search changes this setting. */
    boolean isTuned(Strategy strategy, Supplier supplier, Retailer retailer) {
        return switch (this) {
            case BASE_REORDER_POINT -> true;
            // Where the deviation is fixed, or one order covers both lead times, another setting has the same effect.
            case SAFETY_FACTOR -> strategy == Strategy.FORECAST || strategy == Strategy.DISTRIBUTED;
            case SUPPLIER_SAFETY_FACTOR -> strategy == Strategy.CENTRALIZED || supplier.leadTime() > 0;
            case MAX_SMOOTHING -> strategy != Strategy.STATIC;
            // Free orders would shrink to nothing.
            case ORDER_QUANTITY -> retailer.orderCost() > 0 || supplier.orderCost() > 0;
        };
    }
}
