package org.stockfold.probability;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Checks and lists the parameters of distributions. */
final class Parameters {
    private Parameters() {}

    static double notNegative(String name, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + ". Give a number of 0 or more.");
        }
        return value;
    }

    static double positive(String name, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(name + " is " + value + ". Give a number above 0.");
        }
        return value;
    }

    /** A map in the order given, so that files list parameters as the factories do. */
    static Map<String, Object> of(Object... namesAndValues) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            parameters.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return Collections.unmodifiableMap(parameters);
    }
}
