package org.stockfold.planning.internal.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stockfold.plan.LimitUse;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.SharedLimits;
import org.stockfold.planning.internal.search.Assignment;
import org.stockfold.planning.internal.search.ItemPool;

/**
 * Turns costs and draws into the longs of a score.
 *
 * <p>The soft score counts the lower bound as {@link #BOUND}, so a solver config can state a gap as a best score limit.
 * The hard score counts a limit that is passed by its whole amount, or a target that is missed by 100 points, as
 * {@link #WHOLE}.
 */
public final class ScoreScale {
    public static final long BOUND = 1_000_000_000_000L;
    public static final long WHOLE = 1_000_000_000L;
    /** No sum of one problem's own figures passes this, which leaves room for an application's constraints. */
    static final double ROOM = 0x1p60;

    private static final double HEADROOM = 1e3;

    private final SharedLimits limits;
    private final double costUnit;
    private final long padding;
    private final ScoredLimit[] scored;

    public ScoreScale(Assignment problem) {
        limits = problem.limits;
        // An application's constraints may force policies that cost far more than any on the menus.
        double cost = Math.max(most(problem, option -> option.cost), HEADROOM * problem.scales.cost());
        double bound = problem.limitsOutOfReach() ? 0 : problem.menuBound;
        costUnit = Math.max(Math.max(bound / BOUND, cost / ROOM), Double.MIN_NORMAL);
        // Where the bound is too small to set the unit, a constant keeps its place in the score.
        padding = Math.max(0, BOUND - Math.round(bound / costUnit));
        Load most = new Load(limits);
        for (ItemPool pool : problem.pools) {
            int[] rows = pool.weights.rows;
            for (int k = 0; k < rows.length; k++) {
                int own = k;
                most.mean[rows[k]] += most(pool, option -> limits.mean(option, own));
                most.variance[rows[k]] += most(pool, option -> limits.variance(option, own));
            }
        }
        double orderMean = limits.capacity == null ? 0 : most(problem, option -> option.orderMean);
        double orderVariance = limits.capacity == null ? 0 : most(problem, option -> option.orderVariance);
        scored = new ScoredLimit[limits.rows.length];
        Arrays.setAll(
                scored,
                r -> new ScoredLimit(
                        limits.rows[r],
                        problem.scales.weights()[r],
                        limits.isCapacity(r) ? orderMean : most.mean[r],
                        limits.isCapacity(r) ? orderVariance : most.variance[r]));
    }

    private static double most(Assignment problem, ToDoubleFunction<Option> figure) {
        return problem.pools.stream().mapToDouble(pool -> most(pool, figure)).sum();
    }

    private static double most(ItemPool pool, ToDoubleFunction<Option> figure) {
        double most = 0;
        for (Option option : pool.current) {
            most = Math.max(most, figure.applyAsDouble(option));
        }
        for (Option option : pool.menu) {
            most = Math.max(most, figure.applyAsDouble(option));
        }
        return most;
    }

    /** The money per time unit that a soft weight of 1 stands for. */
    public double softUnit() {
        return costUnit;
    }

    /** Money per time unit as a soft weight. */
    public long soft(double cost) {
        return Math.round(Math.min(ROOM, cost / costUnit));
    }

    /** The soft penalty of the item at this index. */
    public long cost(int item, Option option) {
        return soft(Math.max(0, option.cost)) + (item == 0 ? padding : 0);
    }

    public static long shortfall(Option option) {
        return (long) Math.ceil(option.shortfall * WHOLE);
    }

    /** What the option uses of each row of one kind of limit. */
    public List<ScoredLimit.Use> uses(LimitUse.Kind kind, Option option) {
        if (kind == LimitUse.Kind.CAPACITY) {
            int[] rows = limits.capacityRows(option);
            ScoredLimit.Use[] uses = new ScoredLimit.Use[rows.length];
            Arrays.setAll(uses, k -> scored[rows[k]].use(option.orderMean, option.orderVariance));
            return Arrays.asList(uses);
        }
        int[] rows = option.weights.rows;
        List<ScoredLimit.Use> uses = new ArrayList<>(0);
        for (int k = 0; k < rows.length; k++) {
            if (scored[rows[k]].kind() == kind) {
                uses.add(scored[rows[k]].use(limits.mean(option, k), limits.variance(option, k)));
            }
        }
        return uses;
    }
}
