package org.stockfold.planning.internal.result;

import java.util.Map;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.ItemPool;
import org.stockfold.planning.internal.search.StartingPlan;

/**
 * Takes a solver's choice to the finished plan. Where fresh random numbers break a limit or a target it solves again, and where
 * the limits cannot be kept it finds their nearest values. The facade and {@code toPlan()} both end here.
 */
public final class PlanFinisher {
    /** How often limits and targets are tightened when a plan that kept them in the search breaks them on fresh numbers. */
    private static final int RETRIES = 4;

    private PlanFinisher() {}

    public static Plan finish(Study study, SolverChoice choice) {
        Plan plan = retried(study, choice);
        if (keepsLimits(plan)) {
            return plan;
        }
        NearestLimits.Found found = new NearestLimits(study.search, study.assignment()).addTo(plan);
        Plan nearest = atNearestCapacity(study, choice, found.plan());
        return found.enough()
                ? NearestTrials.confirm(
                        nearest,
                        study.catalog.limits(),
                        limits -> canKeep(study, limits, plan.method()),
                        study.setup.workers())
                : nearest;
    }

    /** Whether a solve from scratch under these limits keeps them. */
    private static boolean canKeep(Study study, Limits limits, Method method) {
        Study trial = Study.of(study.catalog.toBuilder().limits(limits).build(), study.setup);
        Assignment problem = trial.assignment();
        if (problem.limitsOutOfReach()) {
            return false;
        }
        // The local search never leaves a plan that keeps the limits, but fresh random numbers may.
        return (method != Method.SIMULATED
                        && Load.of(problem.limits, StartingPlan.of(problem)).keepsAll())
                || keepsLimits(retried(trial, trial.solve()));
    }

    private static boolean keepsLimits(Plan plan) {
        return plan.limits().stream().allMatch(LimitUse::isKept);
    }

    private static Plan retried(Study study, SolverChoice first) {
        SolverChoice choice = first;
        Plan plan = study.plan(choice);
        Study tighter = study;
        for (int retry = 0; retry < RETRIES && tighter.keepsLimits(choice); retry++) {
            Map<Integer, ItemPool> stricter =
                    StricterTargets.of(tighter.assignment().pools(), choice.options(), plan);
            if (keepsLimits(plan) && stricter.isEmpty()) {
                break;
            }
            tighter = tighter.tightened(plan, stricter);
            choice = tighter.solve();
            if (!choice.ownConstraints().equals(first.ownConstraints())) {
                break; // The application ran its own solver, with constraints that the facade lacks.
            }
            plan = study.plan(choice);
        }
        return plan;
    }

    /** The least total excess would overload one cycle or slot, so a capacity's nearest amounts get a plan of their own. */
    private static Plan atNearestCapacity(Study study, SolverChoice first, Plan plan) {
        Study eased = study.withCapacityEased(plan);
        if (eased == null) {
            return plan;
        }
        SolverChoice choice = eased.solve();
        return eased.keepsLimits(choice) && choice.ownConstraints().equals(first.ownConstraints())
                ? NearestLimits.copy(plan, study.plan(choice))
                : plan;
    }
}
