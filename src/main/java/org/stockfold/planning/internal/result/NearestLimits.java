package org.stockfold.planning.internal.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.plan.internal.LimitId;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Row;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.CandidateSearch;
import org.stockfold.planning.internal.search.Effort;
import org.stockfold.planning.internal.search.Relaxation;
import org.stockfold.planning.internal.search.Scales;
import org.stockfold.planning.internal.search.StartingPlan;
import org.stockfold.support.internal.RangeChecks;

/** Finds how far each limit would have to give for a plan to exist. Every value comes from an actual plan. */
final class NearestLimits {
    /** The weight of the limit that gives: far below that of the others, and still far above the cost. */
    private static final double GIVING = 1e-4;

    /** Above this many items, whole policies are fine enough for the prices to find the nearest plan. */
    private static final int MOST_NARROWED = 200;

    private static final int NARROWINGS = 15;
    private static final double CLOSE = 1e-4;

    private CandidateSearch search;
    private final Assignment problem;
    private final Row[] rows;

    NearestLimits(CandidateSearch search, Assignment problem) {
        this.search = search;
        this.problem = problem;
        rows = problem.limits.rows;
    }

    /** @param enough whether some one limit at its nearest value leaves a plan that keeps all the others */
    record Found(Plan plan, boolean enough) {}

    Found addTo(Plan plan) {
        List<LimitUse> uses = new ArrayList<>(plan.limits());

        List<LimitId> limits = Arrays.stream(rows).map(Row::limit).distinct().toList();
        boolean found = false;
        for (LimitId limit : limits) {
            found |= give(limit, 1, uses);
        }
        if (!found) { // No one limit can make up for the others, so take each by itself.
            limits.forEach(limit -> give(limit, 0, uses));
        }
        return new Found(plan.toBuilder().limits(uses).build(), found);
    }

    /** Lets one limit give way to the others, which have this weight. Returns whether they could be kept. */
    private boolean give(LimitId limit, double othersWeight, List<LimitUse> uses) {
        if (search.shouldStop()) {
            return false;
        }
        int[] giving = IntStream.range(0, rows.length)
                .filter(r -> rows[r].limit().equals(limit))
                .toArray();
        double weight = giving.length == rows.length || othersWeight == 0 ? 1 : GIVING;
        Scales scales = problem.scales.weighted(r -> rows[r].limit().equals(limit) ? weight : othersWeight);
        Assignment eased = solve(problem.limits, scales);
        Load load = Load.of(problem.limits, StartingPlan.from(eased, eased.relaxation));
        IntPredicate others = r -> !rows[r].limit().equals(limit) && othersWeight > 0;
        if (!keeps(load, others) && problem.menus.length <= MOST_NARROWED) {
            load = tryAmounts(r -> others.test(r) ? rows[r].amount() : RangeChecks.LARGEST);
        }
        if (search.shouldStop() || !keeps(load, others)) {
            return false;
        }
        IntPredicate counts = r -> rows[r].limit().equals(limit) || othersWeight > 0;
        double factor = factor(load, giving);
        boolean together =
                limit.kind() == LimitUse.Kind.CAPACITY && giving.length > 1 && factor > 1 && Double.isFinite(factor);
        double[] needed = new double[rows.length];
        double least = together ? leastFactor(giving, eased, factor) : 1;
        Arrays.setAll(needed, r -> rows[r].amount());
        for (int r : giving) {
            needed[r] = together ? least * needed[r] : Math.max(needed[r], load.used(r));
        }
        if (problem.menus.length <= MOST_NARROWED) {
            narrow(needed, giving, together, counts);
        }
        for (int r : giving) {
            if (together || !rows[r].keeps(needed[r])) {
                double value = rows[r].shown(needed[r]);
                uses.set(
                        r,
                        uses.get(r).toBuilder()
                                .nearestReachable(eased(uses.get(r), value))
                                .build());
            }
        }
        return true;
    }

    private double factor(Load load, int[] giving) {
        return Arrays.stream(giving)
                .mapToDouble(r -> load.used(r) / rows[r].amount())
                .max()
                .orElseThrow();
    }

    /**
     * With few items, the plan of least excess at the prices can be far from the nearest whole plan. So amounts between
     * the limits and {@code needed} are tried by bisection, and each plan that keeps them lowers {@code needed} to its use.
     *
     * @param counts the rows that must be kept
     */
    private void narrow(double[] needed, int[] giving, boolean together, IntPredicate counts) {
        double[] failed = Arrays.stream(rows).mapToDouble(Row::amount).toArray();
        for (int trial = 0; trial < NARROWINGS && !search.shouldStop(); trial++) {
            if (Arrays.stream(giving).allMatch(r -> needed[r] - failed[r] <= CLOSE * needed[r])) {
                return;
            }
            // The plan at hand is often the nearest, which one trial just below it shows.
            double towards = trial % 3 == 0 ? 0 : 0.5;
            double[] tried = new double[rows.length];
            Arrays.setAll(
                    tried,
                    r -> Math.max(
                            failed[r],
                            Math.min((1 - CLOSE / 2) * needed[r], needed[r] - towards * (needed[r] - failed[r]))));
            Load load = tryAmounts(r -> counts.test(r) ? tried[r] : RangeChecks.LARGEST);
            boolean kept = IntStream.range(0, rows.length)
                    .filter(counts)
                    .allMatch(r -> load.used(r) <= tried[r] * (1 + 1e-13));
            for (int r : giving) {
                if (kept) {
                    needed[r] = together
                            ? factor(load, giving) * rows[r].amount()
                            : Math.max(rows[r].amount(), load.used(r));
                    failed[r] = Math.min(failed[r], needed[r]);
                } else {
                    failed[r] = tried[r];
                }
            }
        }
    }

    /**
     * The least common factor on the rows of a capacity. Prices that rule out one factor also give the least factor
     * that they do not rule out (Dinkelbach's iteration); a little more makes room for whole policies.
     */
    private double leastFactor(int[] giving, Assignment start, double known) {
        Assignment eased = start;
        double factor = 1;
        double room = 2e-4;
        for (int round = 0; round < 20 && !search.shouldStop(); round++) {
            Relaxation mix = eased.relaxation;
            double used = Arrays.stream(giving)
                    .mapToDouble(r -> mix.prices().mean[r] * mix.load().used(r))
                    .sum();
            double amount = Arrays.stream(giving)
                    .mapToDouble(r -> mix.prices().mean[r] * rows[r].amount())
                    .sum();
            double next = Math.max(factor, amount > 0 ? used / amount : 0);
            room *= next <= factor * (1 + room) ? 3 : 1;
            factor = next * (1 + room);
            if (factor >= known) {
                break;
            }
            double tried = factor;
            eased = solve(problem.limits.times(r -> problem.limits.isCapacity(r) ? tried : 1), start.scales);
            if (keeps(
                    Load.of(eased.limits, StartingPlan.from(eased, eased.relaxation)),
                    r -> start.scales.weights()[r] > 0)) {
                return factor;
            }
        }
        return known;
    }

    /** The load of the price phase's plan under other amounts, which it may or may not keep. */
    private Load tryAmounts(IntToDoubleFunction amounts) {
        search = search.fork(problem.limits.withAmounts(amounts), Effort.forSweep(problem.menus.length));
        return Load.of(problem.limits, StartingPlan.of(search.run(true)));
    }

    private Assignment solve(SharedLimits limits, Scales scales) {
        search = search.fork(limits, Effort.forSweep(problem.menus.length));
        return new Assignment(search.pools, limits, scales, search.converge(scales), problem.certificate, 0);
    }

    private boolean keeps(Load load, IntPredicate which) {
        return IntStream.range(0, rows.length).filter(which).allMatch(r -> load.slack(r) >= 0);
    }

    /** Copies the nearest values to another plan. If that one needs clearly less capacity, its own need replaces them. */
    static Plan copy(Plan from, Plan to) {
        double factor = to.limits().stream()
                .filter(use -> use.kind() == LimitUse.Kind.CAPACITY)
                .mapToDouble(use -> use.used() / use.limit())
                .max()
                .orElseThrow();
        List<LimitUse> uses = new ArrayList<>();
        for (LimitUse use : to.limits()) {
            Double nearest = from.limits().get(uses.size()).nearestReachable();
            boolean less =
                    nearest != null && use.kind() == LimitUse.Kind.CAPACITY && factor * use.limit() < 0.99 * nearest;
            uses.add(use.toBuilder()
                    .nearestReachable(less ? Double.valueOf(eased(use, factor * use.limit())) : nearest)
                    .build());
        }
        boolean kept = to.status() == Plan.Status.FEASIBLE;
        return kept ? to : to.toBuilder().limits(uses).build();
    }

    /** Rounded outwards to six digits, so that the value can be typed back in as the limit. */
    static double eased(LimitUse use, double value) {
        RoundingMode outwards = use.isFillRate() ? RoundingMode.FLOOR : RoundingMode.CEILING;
        double rounded = BigDecimal.valueOf(value)
                .round(new MathContext(13))
                .round(new MathContext(6, outwards))
                .doubleValue();
        return rounded == use.limit() ? value : rounded;
    }
}
