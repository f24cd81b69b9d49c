package org.stockfold.model.production;

import java.util.Arrays;
import java.util.function.Function;

/**
 * Proves that levels of a production line cannot beat a cost g. Charge every time unit g less: a policy is then cheaper
 * than g exactly if the mean cost of its cycle is negative. That cost is order + restart(S) + the delays met while
 * resting, and no s does better on the delays than the best stopping rule of any shape, which one recursion gives.
 */
final class StockBound {
    private final LevelTable table;
    private final Rates rates;
    private final double target;
    private final int top;

    /** The least sum of delays from each level, if the line may also start at once; never positive. */
    private final double[] gain;

    private final boolean[] promising;

    StockBound(LevelTable table, Rates rates, double target, int level) {
        this.table = table;
        this.rates = rates;
        this.target = target;
        top = table.reach(level);
        gain = new double[top + 1];
        promising = new boolean[top + 1];
        double resting = (rates.idle() - target) * table.rest().time();
        for (int stock = 1; stock <= top; stock++) {
            double delays =
                    resting + reduced(table::delay, stock) + LevelTable.weigh(table.jump(), 1, gain, stock - 1, 0);
            gain[stock] = Math.min(0, delays);
            promising[stock] = rates.order() + reduced(table::restart, stock) + delays < 0;
        }
    }

    /** Whether a policy with this S might beat the target. */
    boolean isPromising(int orderUpTo) {
        return orderUpTo > top || promising[orderUpTo];
    }

    /**
     * Whether no higher S beats the target. Holding grows with stock, so once it outweighs every negative climb that a
     * higher level can fall back to, all later climbs and delays are positive, by induction.
     */
    boolean closes() {
        double[] debts = new double[top + 1];
        Arrays.setAll(debts, stock -> Math.min(0, reduced(table::climb, stock)));
        double[] deeper = table.deeper().clone();
        for (int m = deeper.length - 2; m >= 0; m--) {
            deeper[m] = Math.max(deeper[m], deeper[m + 1]);
        }
        Stretch rest = table.rest();
        double climb = least(table.unit(), rates.running())
                + LevelTable.weigh(table.unit().tail(), 1, debts, top, 1);
        double delay = least(rest, rates.idle())
                - rates.holding() * rest.demand() * table.setup().time()
                + LevelTable.weigh(deeper, 0, debts, top, 0);
        double restart = least(table.setup(), rates.running())
                + LevelTable.weigh(table.setup().tail(), 0, debts, top, 0);
        // From above, the first inspection at or below the top finds k units less with probability P(jump > k) at most.
        double entry = Math.max(
                LevelTable.weigh(rest.tail(), 0, gain, top, 0),
                Arrays.stream(gain).min().orElse(0));
        return climb >= 0 && delay >= 0 && rates.order() + restart + entry >= 0;
    }

    /** The least reduced cost of a stretch that starts at the top level or above. */
    private double least(Stretch stretch, double operating) {
        return rates.holding() * stretch.mean(Accrual.STOCK, top) + (operating - target) * stretch.time();
    }

    private double reduced(Function<Accrual, double[]> part, int stock) {
        return (rates.running() - target) * part.apply(Accrual.TIME)[stock]
                + rates.holding() * part.apply(Accrual.STOCK)[stock]
                + rates.lost() * part.apply(Accrual.LOST)[stock];
    }
}
