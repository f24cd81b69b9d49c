package org.stockfold.planning.internal.result;

import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/**
 * Takes a solver's choice to the finished plan. Where fresh random numbers break a limit it solves again, and where
 * the limits cannot be kept it finds their nearest values. The facade and {@code toPlan()} both end here.
 */
public final class PlanFinisher {
    /** How often the limits are tightened when a plan that kept them in the search breaks them on fresh numbers. */
    private static final int RETRIES = 4;

    private PlanFinisher() {}

    public static Plan finish(Study study, SolverChoice choice) {
        Plan plan = retried(study, choice);
        if (keepsLimits(plan)) {
            return plan;
        }
        Plan nearest = atNearestCapacity(study, new NearestLimits(study.search, study.assignment()).addTo(plan));
        return NearestTrials.confirm(
                nearest,
                study.catalog.limits(),
                limits -> {
                    Study trial =
                            Study.of(study.catalog.toBuilder().limits(limits).build(), study.setup);
                    return retried(trial, trial.solve());
                },
                study.setup.workers());
    }

    private static boolean keepsLimits(Plan plan) {
        return plan.limits().stream().allMatch(LimitUse::isKept);
    }

    private static Plan retried(Study study, SolverChoice first) {
        SolverChoice choice = first;
        Plan plan = study.plan(choice);
        Study tighter = study;
        for (int retry = 0; retry < RETRIES && tighter.keepsLimits(choice) && !keepsLimits(plan); retry++) {
            tighter = tighter.tightened(plan);
            choice = tighter.solve();
            plan = study.plan(choice);
        }
        return plan;
    }

    /** The least total excess would overload one cycle or slot, so a capacity's nearest amounts get a plan of their own. */
    private static Plan atNearestCapacity(Study study, Plan plan) {
        Study eased = study.withCapacityEased(plan);
        if (eased == null) {
            return plan;
        }
        SolverChoice choice = eased.solve();
        return eased.keepsLimits(choice) ? NearestLimits.copy(plan, study.plan(choice)) : plan;
    }
}
