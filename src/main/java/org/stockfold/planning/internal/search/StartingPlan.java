package org.stockfold.planning.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/** The work of the price phase: from shadow prices to a whole plan that keeps the limits and uses their slack. */
public final class StartingPlan {
    private static final int CORE = 3000;
    private static final int LONGEST = 2000;
    private static final int TIGHTENINGS = 8;

    private final Assignment problem;
    private final SharedLimits limits;
    private final Relaxation relaxation;
    private Option[] best;
    private Load bestLoad;

    private StartingPlan(Assignment problem, Relaxation relaxation) {
        this.problem = problem;
        this.relaxation = relaxation;
        limits = problem.limits;
        best = Offsets.level(limits, problem.scales, problem.menus, round());
        bestLoad = Load.of(limits, best);
    }

    /** Prices the limits and returns an option for each item. */
    public static Option[] of(Assignment problem) {
        Relaxation relaxation = problem.reprice();
        return BranchAndBound.improve(problem, relaxation.prices(), from(problem, relaxation));
    }

    public static Option[] from(Assignment problem, Relaxation relaxation) {
        StartingPlan start = new StartingPlan(problem, relaxation);
        if (relaxation.prices().isZero() && start.bestLoad.keepsAll()) {
            return start.best;
        }
        if (problem.limits.hasManyGroups()) {
            start.settle();
        } else {
            start.repair();
        }
        return start.best;
    }

    /** Gives each item on which the mixed plans differ the option that keeps the sums nearest to those of the mix. */
    private Option[] round() {
        List<Option[]> plans = relaxation.parts().stream()
                .map(part -> part.prices().cheapest(problem.menus))
                .toList();
        Option[] choice = plans.get(0).clone();
        double[] slope = RootLines.tangents(limits, problem.scales, relaxation.load().variance)
                .slope();
        Load drift = new Load(limits);
        for (int i = 0; i < choice.length && plans.size() > 1; i++) {
            for (int p = 0; p < plans.size(); p++) {
                drift.add(plans.get(p)[i], -relaxation.parts().get(p).weight());
            }
            double least = Double.POSITIVE_INFINITY;
            for (Option[] plan : plans) {
                drift.add(plan[i], 1);
                double distance = 0;
                for (int r = 0; r < slope.length; r++) {
                    double off = (drift.mean[r] + slope[r] * drift.variance[r])
                            / problem.scales.rows()[r];
                    distance += off * off;
                }
                drift.add(plan[i], -1);
                if (distance < least) {
                    least = distance;
                    choice[i] = plan[i];
                }
            }
            drift.add(choice[i], 1);
        }
        return choice;
    }

    /** Settles the rows. Any that stay broken are tightened and priced again, which moves all their items at once. */
    private void settle() {
        Relaxation aim = relaxation;
        double[] margin = new double[limits.rows.length];
        for (int tries = 0; ; tries++) {
            Option[] plan = RowSettling.plan(problem, aim.prices());
            keepIfBetter(plan);
            Load load = Load.of(limits, plan);
            // A row that even the relaxation breaks cannot be mended.
            int[] broken = IntStream.range(0, margin.length)
                    .filter(r -> load.slack(r) < 0 && relaxation.prices().mean[r] < 0.99 * problem.scales.ceiling(r))
                    .toArray();
            if (bestLoad.keepsAll() || broken.length == 0 || tries == TIGHTENINGS) {
                return;
            }
            Arrays.stream(broken).forEach(r -> margin[r] = 2 * margin[r] - 1.2 * load.slack(r));
            SharedLimits tighter = limits.withAmounts(r -> Math.max(0, limits.rows[r].amount() - margin[r]));
            aim = new Dual(tighter, problem.scales, problem.menus)
                    .solve(aim.prices().mean, aim.load().variance, problem.scales::ceiling);
        }
    }

    private void repair() {
        List<Option[]> starts = new ArrayList<>();
        starts.add(best);
        relaxation.parts().stream()
                .limit(4)
                .forEach(part -> starts.add(part.prices().cheapest(problem.menus)));
        Core core = new Core(problem, relaxation.prices(), best, CORE, Double.POSITIVE_INFINITY);
        for (Option[] start : starts) {
            core.reset(start);
            keepIfBetter(core.choice);
            descend(core, relaxation.prices());
            descend(core, null);
            if (bestLoad.keepsAll() && bestLoad.cost <= relaxation.value() * (1 + 1e-5)) {
                return;
            }
        }
    }

    /** Takes the best switch while there is one, and raises the penalties until no row is broken. */
    private void descend(Core core, @Nullable RowPrices byRatio) {
        boolean[] barred = new boolean[best.length];
        double factor = 2;
        double[] penalty = core.penalties(relaxation.prices(), factor);
        for (int step = 0; step < LONGEST && factor < 1e12; step++) {
            int e = core.best(penalty, barred, byRatio);
            if (e >= 0) {
                core.set(core.item[e], core.option[e]);
            } else if (core.excess() == 0 || byRatio != null) {
                break;
            } else {
                factor *= 4;
                penalty = core.penalties(relaxation.prices(), factor);
            }
        }
        keepIfBetter(core.choice);
    }

    private void keepIfBetter(Option[] plan) {
        Load load = Load.of(limits, plan);
        double excess = load.excess(problem.scales.weights());
        double least = bestLoad.excess(problem.scales.weights());
        if (excess < least || (excess == least && load.cost < bestLoad.cost)) {
            best = plan.clone();
            bestLoad = load;
        }
    }
}
