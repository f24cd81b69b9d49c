package org.stockfold.planning.internal.result;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.support.internal.Words;

/**
 * Carries the search's lower bound over to a plan, and checks it on the way: a plan that keeps the limits and costs less
 * than the bound shows that the bound is wrong.
 */
public final class PlanBound {
    /** Sums of many costs, taken in different orders, differ by about this share. */
    private static final double ROUNDING = 1e-9;

    private PlanBound() {}

    /** The plan must be feasible, and made of {@code choice}. */
    public static Plan addTo(Plan plan, Assignment problem, Option[] choice) {
        Load load = Load.of(problem.limits, choice);
        double most = load.cost + ROUNDING * Math.max(load.cost, 1e-3 * problem.scales.cost());
        double bound = problem.bound;
        if (bound > most && !load.keepsAll()) {
            return plan; // Only fresh random numbers keep the limits, and the bound says nothing of those.
        }
        if (bound > most && isBeyondTheBound(problem, choice)) {
            bound = problem.boundCovering(choice);
        }
        if (bound > most) {
            String fault = "The lower bound of " + Words.number(bound, 12) + " is above the plan's cost of "
                    + Words.number(load.cost, 12)
                    + ", so it is wrong and is left out. The plan itself is sound. This is a"
                    + " fault of Stockfold, or of a model that claimed more than it had searched; please report it.";
            return plan.toBuilder()
                    .notes(Stream.concat(plan.notes().stream(), Stream.of(fault))
                            .toList())
                    .build();
        }
        // The bound holds on the random numbers of the search. On fresh ones the plan keeps that gap.
        return plan.toBuilder()
                .lowerBound(bound >= load.cost ? plan.cost() : bound / load.cost * plan.cost())
                .build();
    }

    private static boolean isBeyondTheBound(Assignment problem, Option[] choice) {
        return IntStream.range(0, choice.length).anyMatch(i -> {
            ItemPool pool = problem.pools.get(i);
            return pool.searched || !pool.range().contains(choice[i]);
        });
    }
}
