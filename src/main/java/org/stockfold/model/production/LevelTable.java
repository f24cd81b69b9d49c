package org.stockfold.model.production;

import java.util.Arrays;
import java.util.List;
import org.stockfold.catalog.Line;

/**
 * The recursions that all policies of a line share, extended level by level as they are needed. Each tally's mean over
 * a cycle of the policy (s, S) is
 *
 * <pre>restart(S) + sum over i from s + 1 to S of visit(S - i) x delay(i)</pre>
 *
 * <p>A climb is the production that first raises stock from i to i + 1. Restart(S) is a setup begun at stock S with the
 * climbs back to S. Delay(i) is what one more rest at stock i adds, with the setup and climbs that follow it. Visit(n)
 * is the probability that an inspection finds exactly n units gone. The recursion for the climbs adds only positive
 * terms, so it is stable at any load.
 */
final class LevelTable {
    private static final int MOST_LEVELS = 100_000;
    private static final double MOST_TERMS = 3e8;

    /** A climb this many times longer than a short cycle never ends, as far as a double can tell. */
    private static final double ENDLESS = 1e40;

    private static final List<Accrual> TALLIES = List.of(Accrual.values());

    private final Stretch rest;
    private final Stretch setup;
    private final Stretch unit;
    private final double[] jump;

    /** The probability that one more rest makes the line climb again from m + 1 units below. */
    private final double[] deeper;

    private final double[][] climb = new double[TALLIES.size()][0];
    private final double[][] restart = new double[TALLIES.size()][0];
    private final double[][] delay = new double[TALLIES.size()][0];

    /** What one unit less at its start changes in a setup. */
    private final double[][] setupFall = new double[TALLIES.size()][0];

    private double[] visit = new double[0];
    private int levels;
    private boolean endless;

    LevelTable(OrderStream orders, Line line) {
        rest = Stretch.rest(orders, line.inspectionInterval());
        setup = Stretch.of(orders, line.setupTime(), "line.setupTime");
        unit = Stretch.of(orders, line.processingTime(), "line.processingTime");
        jump = rest.masses();
        deeper = ArrivalCounts.trim(Stretch.convolve(setup.masses(), rest.tail()));
    }

    /** The highest S that can be tabulated in a few seconds. */
    int mostLevels() {
        if (rest.isTruncated() || setup.isTruncated() || unit.isTruncated() || deeper.length > OrderStream.MOST_UNITS) {
            return OrderStream.MOST_UNITS - 1;
        }
        int terms = unit.tail().length + setup.tail().length + rest.tail().length + deeper.length;
        return (int) Math.max(OrderStream.MOST_UNITS, Math.min(MOST_LEVELS, MOST_TERMS / terms));
    }

    /**
     * Tabulates up to a level, and returns it. An overloaded line's climbs grow exponentially; once one is endless, no
     * higher level differs from it, and that level is returned, so nothing overflows.
     */
    int reach(int level) {
        while (levels <= level && !endless) {
            addLevel();
        }
        return Math.min(level, levels - 1);
    }

    private void addLevel() {
        int stock = levels++;
        if (stock == visit.length) {
            int capacity = Math.max(64, stock + stock / 2);
            visit = Arrays.copyOf(visit, capacity);
            for (double[][] table : List.of(climb, restart, delay, setupFall)) {
                Arrays.setAll(table, t -> Arrays.copyOf(table[t], capacity));
            }
        }
        visit[stock] = stock == 0 ? 1 : weigh(jump, 1, visit, stock - 1, 0);
        // A unit begun at stock i ends at max(0, i - D) + 1, so it repeats the climb from j >= 1 if D > i - j.
        double noDemand = stock == 0 ? 1 : Math.max(1e-16, 1 - unit.tail()[0]);
        for (Accrual tally : TALLIES) {
            int t = index(tally);
            climb[t][stock] = (unit.mean(tally, stock) + weigh(unit.tail(), 1, climb[t], stock - 1, 1)) / noDemand;
            restart[t][stock] = setup.mean(tally, stock) + weigh(setup.tail(), 0, climb[t], stock - 1, 0);
            setupFall[t][stock] = setup.mean(tally, Math.max(0, stock - 1)) - setup.mean(tally, stock);
            delay[t][stock] = (tally == Accrual.TIME ? 0 : rest.mean(tally, stock))
                    + weigh(rest.tail(), 0, setupFall[t], stock, 1)
                    + weigh(deeper, 0, climb[t], stock - 1, 0);
        }
        endless = stock > 0 && outlasts(stock - 1, ENDLESS);
    }

    /** weights[first] x values[top] + weights[first + 1] x values[top - 1] + ..., down to values[bottom]. */
    static double weigh(double[] weights, int first, double[] values, int top, int bottom) {
        int count = Math.min(weights.length - first, top - bottom + 1);
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += weights[first + k] * values[top - k];
        }
        return sum;
    }

    private static int index(Accrual tally) {
        return switch (tally) {
            case TIME -> 0;
            case STOCK -> 1;
            case LOST -> 2;
            case UNCOVERED -> 3;
        };
    }

    /** Whether the climb from this stock lasts so many times as long as a rest, a setup and one unit. */
    boolean outlasts(int stock, double times) {
        return climb(Accrual.TIME)[stock] > times * (rest.time() + setup.time() + unit.time());
    }

    double[] climb(Accrual tally) {
        return climb[index(tally)];
    }

    double[] restart(Accrual tally) {
        return restart[index(tally)];
    }

    /** Its time is that in setup and production; the rest itself lasts {@code rest().time()} at every level. */
    double[] delay(Accrual tally) {
        return delay[index(tally)];
    }

    double[] visit() {
        return visit;
    }

    /** The probability that a rest ends with so many units gone. */
    double[] jump() {
        return jump;
    }

    double[] deeper() {
        return deeper;
    }

    Stretch rest() {
        return rest;
    }

    Stretch setup() {
        return setup;
    }

    Stretch unit() {
        return unit;
    }
}
