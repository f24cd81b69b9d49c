package org.stockfold.planning.internal.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.plan.internal.LimitId;
import org.stockfold.planning.internal.search.ItemWork;

/**
 * Makes sure that a nearest reachable value gives a plan when it is typed back in. At the very edge of two limits a
 * search over few items can miss the one plan that fits, and fresh simulations can use up the last of a limit, so the
 * value is tried, and eased until it works.
 */
final class NearestTrials {
    /** Larger catalogues with exact figures move in steps fine enough to need no trial. */
    private static final int MOST_EXACT_ITEMS = 100;

    private static final double[] MARGINS = {0, 1e-4, 1e-3, 5e-3, 2e-2};

    private NearestTrials() {}

    static Plan confirm(Plan plan, Limits limits, Predicate<Limits> canKeep, ItemWork work) {
        if (plan.method() != Method.SIMULATED
                && (plan.limits().size() == 1 || plan.items().size() > MOST_EXACT_ITEMS)) {
            return plan;
        }
        List<LimitUse> uses = new ArrayList<>(plan.limits());
        for (LimitId limit : plan.limits().stream().map(LimitId::of).distinct().toList()) {
            List<LimitUse> named = uses.stream()
                    .filter(use -> limit.covers(use) && use.nearestReachable() != null)
                    .toList();
            boolean scalable = limit.kind() != LimitUse.Kind.CAPACITY
                    || uses.stream().noneMatch(use -> limit.covers(use) && use.limit() == 0);
            for (int m = 0; m < MARGINS.length && !named.isEmpty() && scalable && !work.shouldStop(); m++) {
                double margin = MARGINS[m];
                Map<LimitUse, Double> values = new LinkedHashMap<>();
                named.forEach(use -> values.put(use, eased(use, margin)));
                if (canKeep.test(limit.withValues(limits, values))) {
                    uses.replaceAll(use -> named.contains(use)
                            ? use.toBuilder()
                                    .nearestReachable(eased(use, margin))
                                    .build()
                            : use);
                    break;
                }
            }
        }
        return plan.toBuilder().limits(uses).build();
    }

    private static double eased(LimitUse use, double margin) {
        double value = Objects.requireNonNull(use.nearestReachable());
        if (margin == 0) {
            return value;
        }
        return NearestLimits.eased(
                use, use.isFillRate() ? Math.max(0, value - margin * (1 - value)) : value * (1 + margin));
    }
}
