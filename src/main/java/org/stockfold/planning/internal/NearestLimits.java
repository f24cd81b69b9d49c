package org.stockfold.planning.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/** Finds how far each limit would have to give for a plan to exist. Every value comes from an actual plan. */
final class NearestLimits {
    /** The weight of the limit that gives: far below that of the others, and still far above the cost. */
    private static final double GIVING = 1e-4;

    private final CandidateSearch search;
    private final Assignment problem;
    private final Row[] rows;

    NearestLimits(CandidateSearch search, Assignment problem) {
        this.search = search;
        this.problem = problem;
        rows = problem.limits.rows;
    }

    Plan addTo(Plan plan) {
        List<LimitUse> uses = new ArrayList<>(plan.limits());
        Set<LimitUse.Kind> kinds = Arrays.stream(rows).map(Row::kind).collect(Collectors.toCollection(TreeSet::new));
        boolean found = kinds.size() == 1;
        if (found) {
            uses.replaceAll(use -> use.isKept()
                    ? use
                    : use.toBuilder().nearestReachable(eased(use, use.used())).build());
        }
        for (LimitUse.Kind kind : kinds.size() == 1 ? Set.<LimitUse.Kind>of() : kinds) {
            found |= give(kind, 1, uses);
        }
        if (!found) { // No one limit can make up for the others, so take each by itself.
            kinds.forEach(kind -> give(kind, 0, uses));
        }
        return plan.toBuilder().limits(uses).build();
    }

    /** Lets one kind of limit give way to the others, which have this weight. Returns whether they could be kept. */
    private boolean give(LimitUse.Kind kind, double othersWeight, List<LimitUse> uses) {
        if (search.shouldStop()) {
            return false;
        }
        Scales scales = problem.scales.weighted(r -> rows[r].kind() == kind ? GIVING : othersWeight);
        CandidateSearch fork = search.fork(problem.limits, Effort.forSweep(problem.menus.length));
        Relaxation relaxation = fork.converge(scales);
        Assignment eased = new Assignment(fork.pools, problem.limits, scales, relaxation, problem.certificate, 0);
        Load load = Load.of(problem.limits, StartingPlan.from(eased, relaxation));
        if (othersWeight > 0
                && IntStream.range(0, rows.length).anyMatch(r -> rows[r].kind() != kind && load.slack(r) < 0)) {
            return false;
        }
        for (int r = 0; r < rows.length; r++) {
            if (rows[r].kind() == kind && load.slack(r) < 0) {
                uses.set(
                        r,
                        uses.get(r).toBuilder()
                                .nearestReachable(eased(uses.get(r), rows[r].shown(load.used(r))))
                                .build());
            }
        }
        return true;
    }

    /** Rounded outwards to six digits, so that the value can be typed back in as the limit. */
    private static double eased(LimitUse use, double value) {
        RoundingMode outwards = use.kind() == LimitUse.Kind.FILL_RATE ? RoundingMode.FLOOR : RoundingMode.CEILING;
        double rounded = BigDecimal.valueOf(value)
                .round(new MathContext(13))
                .round(new MathContext(6, outwards))
                .doubleValue();
        return rounded == use.limit() ? value : rounded;
    }
}
