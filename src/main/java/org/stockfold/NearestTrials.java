package org.stockfold;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.planning.internal.NearestLimits;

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

    static Plan confirm(Plan plan, Limits limits, Function<Limits, Plan> solve, SolveMonitor monitor) {
        if (plan.method() != Method.SIMULATED
                && (plan.limits().size() == 1 || plan.items().size() > MOST_EXACT_ITEMS)) {
            return plan;
        }
        List<LimitUse> uses = new ArrayList<>(plan.limits());
        for (LimitUse.Kind kind : LimitUse.Kind.values()) {
            List<LimitUse> named = uses.stream()
                    .filter(use -> use.kind() == kind && use.nearestReachable() != null)
                    .toList();
            boolean scalable = kind != LimitUse.Kind.CAPACITY
                    || uses.stream().noneMatch(use -> use.kind() == kind && use.limit() == 0);
            for (int m = 0; m < MARGINS.length && !named.isEmpty() && scalable && !monitor.shouldStop(); m++) {
                double margin = MARGINS[m];
                Plan trial = solve.apply(with(limits, named.get(0), eased(named.get(0), margin)));
                if (trial.limits().stream().allMatch(LimitUse::isKept)) {
                    uses.replaceAll(use -> named.contains(use)
                            ? use.toBuilder()
                                    .nearestReachable(eased(use, margin))
                                    .build()
                            : use);
                    break;
                }
                if (trial.status() == Plan.Status.INFEASIBLE && m > 0 && plan.method() != Method.SIMULATED) {
                    break; // Another limit is out of reach by itself.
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
                use,
                use.kind() == LimitUse.Kind.FILL_RATE
                        ? Math.max(0, value - margin * (1 - value))
                        : value * (1 + margin));
    }

    private static Limits with(Limits limits, LimitUse use, double value) {
        Limits.Builder builder = limits.toBuilder();
        return switch (use.kind()) {
            case BUDGET ->
                builder.budget(Objects.requireNonNull(limits.budget()).withAmount(value))
                        .build();
            case FILL_RATE ->
                builder.fillRate(FillRateLimit.of(
                                value, Objects.requireNonNull(limits.fillRate()).weighting()))
                        .build();
            case CAPACITY ->
                builder.capacity(scaled(
                                Objects.requireNonNull(limits.capacity()), amount -> amount / use.limit() * value))
                        .build();
        };
    }

    private static Capacity scaled(Capacity capacity, UnaryOperator<Double> scale) {
        Map<Double, Double> byCycle = new HashMap<>(capacity.cycleAmounts());
        byCycle.replaceAll((cycle, amount) -> scale.apply(amount));
        Double amount = capacity.amount();
        return capacity.toBuilder()
                .amount(amount == null ? null : scale.apply(amount))
                .cycleAmounts(byCycle)
                .slotAmounts(capacity.slotAmounts().stream().map(scale).toList())
                .build();
    }
}
