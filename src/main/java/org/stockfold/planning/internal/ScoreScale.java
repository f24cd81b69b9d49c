package org.stockfold.planning.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stockfold.plan.LimitUse;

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
    private static final double ROOM = 0x1p60;

    private final SharedLimits limits;
    private final double costUnit;
    private final long padding;
    private final Meter[] meters;

    /** One row in fixed point. Draws are rounded up, so rounding never hides an excess. */
    public static final class Meter {
        private final Row row;
        private final double weight;
        private final double meanUnit;
        private final double varianceUnit;

        private Meter(Row row, double weight, double mostMean, double mostVariance) {
            this.row = row;
            this.weight = weight;
            meanUnit = unit(mostMean);
            varianceUnit = unit(mostVariance);
        }

        private static double unit(double most) {
            return most > 0 ? Math.scalb(1.0, Math.max(-1000, Math.getExponent(most / ROOM) + 1)) : 1;
        }

        private Draw draw(double mean, double variance) {
            return new Draw(this, (long) Math.ceil(mean / meanUnit), (long) Math.ceil(variance / varianceUnit));
        }

        /** The hard penalty for these sums of draws: 0 if the limit is kept, and otherwise at least 1. */
        public long excess(long mean, long variance) {
            double used = row.used(mean * meanUnit, variance * varianceUnit);
            return row.keeps(used) ? 0 : (long) Math.ceil(Math.min(1e6, (used - row.amount()) * weight) * WHOLE);
        }

        @Override
        public String toString() {
            return row.blank().name();
        }
    }

    /** What one item draws from one row. */
    public record Draw(Meter meter, long mean, long variance) {}

    public ScoreScale(Assignment problem) {
        limits = problem.limits;
        double cost = most(problem, option -> option.cost);
        double bound = problem.limitsOutOfReach() ? 0 : problem.menuBound;
        costUnit = Math.max(Math.max(bound / BOUND, cost / ROOM), Double.MIN_NORMAL);
        // Where the bound is too small to set the unit, a constant keeps its place in the score.
        padding = Math.max(0, BOUND - Math.round(bound / costUnit));
        double orderMean = limits.capacity == null ? 0 : most(problem, option -> option.orderMean);
        double orderVariance = limits.capacity == null ? 0 : most(problem, option -> option.orderVariance);
        meters = new Meter[limits.rows.length];
        Arrays.setAll(meters, r -> {
            double weight = problem.scales.weights()[r];
            return switch (limits.rows[r].kind()) {
                case BUDGET ->
                    new Meter(
                            limits.rows[r],
                            weight,
                            most(problem, option -> option.budgetMean),
                            most(problem, option -> option.budgetVariance));
                case FILL_RATE -> new Meter(limits.rows[r], weight, most(problem, option -> option.unfilled), 0);
                case CAPACITY -> new Meter(limits.rows[r], weight, orderMean, orderVariance);
            };
        });
    }

    private static double most(Assignment problem, ToDoubleFunction<Option> figure) {
        double sum = 0;
        for (ItemPool pool : problem.pools) {
            double most = pool.current.length == 0 ? 0 : figure.applyAsDouble(pool.current[0]);
            for (Option option : pool.menu) {
                most = Math.max(most, figure.applyAsDouble(option));
            }
            sum += most;
        }
        return sum;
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

    public static boolean breaksRules(Option option) {
        return !option.allowed;
    }

    /** The option's draws on the rows of one kind of limit. */
    public List<Draw> draws(LimitUse.Kind kind, Option option) {
        return switch (kind) {
            case BUDGET ->
                limits.budgetRow < 0
                        ? List.of()
                        : List.of(meters[limits.budgetRow].draw(option.budgetMean, option.budgetVariance));
            case FILL_RATE -> limits.fillRow < 0 ? List.of() : List.of(meters[limits.fillRow].draw(option.unfilled, 0));
            case CAPACITY -> {
                int[] rows = limits.capacityRows(option);
                Draw[] draws = new Draw[rows.length];
                Arrays.setAll(draws, k -> meters[rows[k]].draw(option.orderMean, option.orderVariance));
                yield Arrays.asList(draws);
            }
        };
    }
}
