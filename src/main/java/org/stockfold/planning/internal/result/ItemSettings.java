package org.stockfold.planning.internal.result;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.planning.internal.limits.SharedLimits;

/** What each item's model is told. Whoever scores a policy as a solve did needs the same settings. Thread-safe. */
public final class ItemSettings {
    private final SharedLimits limits;
    private final ModelSettings common;
    /** Items under the same limits share one object, which counts in a large catalogue. */
    private final Map<Set<Measure>, ModelSettings> byMeasures = new ConcurrentHashMap<>();

    public ItemSettings(SharedLimits limits, TimeUnit unit, long seed, double precision) {
        this.limits = limits;
        common = ModelSettings.builder(unit).seed(seed).precision(precision).build();
    }

    public ModelSettings of(Item item) {
        return byMeasures.computeIfAbsent(
                limits.needs(item).keySet(),
                measures -> common.toBuilder().measures(measures).build());
    }
}
