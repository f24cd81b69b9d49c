package org.stockfold.model.safetyfactor;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.FieldRules;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.UnusedCosts;
import org.stockfold.model.safetyfactor.internal.SafetyFactorTraits;

/**
 * At every review, T time units apart, order up to S = m (T + L) + z d sqrt(T + L), where m and d are the mean and
 * standard deviation of one time unit's demand, L is the lead time and z &ge; 0 the safety factor. With G the standard
 * normal loss function, the cost per time unit is
 *
 * <pre>order / T + holding (m T / 2 + z d sqrt(T + L)) + perUnitShort d sqrt(T + L) G(z) / T</pre>
 */
public final class SafetyFactorModel implements InventoryModel {
    private static final ModelTraits TRAITS = new SafetyFactorTraits();

    @Override
    public String name() {
        return TRAITS.name();
    }

    /** Everything, but order quantities only for an item that lists its review cycles. */
    @Override
    public Set<Measure> measures(Item item) {
        Set<Measure> measures = EnumSet.of(
                Measure.MEAN_STOCK, Measure.PEAK_STOCK, Measure.FILL_RATE, Measure.ORDER_RATE, Measure.TOP_STOCK);
        if (!item.reviewCycles().isEmpty()) {
            measures.add(Measure.ORDER_QUANTITY);
        }
        return measures;
    }

    @Override
    public ItemEvaluator prepare(Item item, ModelSettings settings) {
        return UnusedCosts.prepare(item, TRAITS, charged -> evaluator(charged, settings));
    }

    private static ItemEvaluator evaluator(Item item, ModelSettings settings) {
        Service targets = item.service();
        boolean certain = NormalExposure.of(item).sd(1) == 0;
        FieldRules.of(item, TRAITS)
                .require(
                        item.policies().contains(Policy.Type.ORDER_UP_TO)
                                || item.policies().equals(List.of(Policy.Type.MIN_MAX)),
                        "policies lacks orderUpTo, the one policy of the model safetyFactor."
                                + " Remove it, or use the model periodic.")
                .require(certain || isBelowOne(targets.fillRate()), unreachable("service.fillRate"))
                .require(certain || isBelowOne(targets.cycleService()), unreachable("service.cycleService"))
                .require(
                        certain || item.demand().mean() > 0,
                        "demand has a mean of 0 but varies. Give a positive mean, or an sd of 0.")
                .check();
        return new SafetyFactorEvaluator(item, settings);
    }

    private static boolean isBelowOne(@Nullable Double target) {
        return target == null || target < 1;
    }

    private static String unreachable(String field) {
        return field + " is 100%, which no stock reaches under normal demand. Give a lower target, such as 99.9%.";
    }
}
