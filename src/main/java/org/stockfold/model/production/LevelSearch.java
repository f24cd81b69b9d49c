package org.stockfold.model.production;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.Shortlist;

/**
 * Ranks the policies of a line at given prices. It assumes nothing about the shape of the cost. It first tries every s
 * for a widening sequence of S, until a bound rules out all higher S; then it fills in the S that it passed over.
 */
final class LevelSearch {
    /** Costs within this share of each other count as equal, and the lower S is preferred. */
    static final double TOLERANCE = 1e-10;

    /** Policies tried, at most, in filling in. */
    private static final long MOST_WORK = 60_000_000;

    private final LevelTable table;
    private final LineFigures figures;
    private final Rates rates;
    private final int step;
    private final int leastLot;
    private final Levels levels;
    private final Shortlist<Policy> shortlist;
    private final BitSet tried = new BitSet();

    private Policy leader = Policy.none();
    private double leaderMiss = Double.POSITIVE_INFINITY;
    private double leaderCost = Double.POSITIVE_INFINITY;
    private boolean closed;
    private boolean filled;

    /** The table must reach the lowest of the levels. */
    LevelSearch(LevelTable table, LineFigures figures, Rates rates, Levels levels, int count) {
        this.table = table;
        this.figures = figures;
        this.rates = rates;
        this.levels = levels;
        step = (int) levels.step();
        leastLot = (int) levels.leastLot();
        shortlist = new Shortlist<>(count);
    }

    /** Searches, given the priced cost of never producing. */
    void run(double costOfNone) {
        if (levels.offersNone()) {
            leaderCost = costOfNone;
            leaderMiss = 0;
            shortlist.offer(costOfNone, Policy.none());
        }
        int most = (int) Math.min(levels.highest(), table.mostLevels()) / step * step;
        int level = (int) levels.least();
        int nextCheck = level;
        while (true) {
            tryLevel(level);
            closed = level == levels.highest() || isSaturated(level);
            if (!closed && (level >= nextCheck || level == most)) {
                closed = rulesOutAbove(level);
                nextCheck = level + level / 3;
            }
            if (closed || level == most) {
                break;
            }
            level = Math.min(most, level + step * (1 + level / step / 24));
        }
        filled = fillIn(level);
    }

    /** The best policies that meet the targets, or else the one nearest to them. */
    List<Policy> policies() {
        return shortlist.isEmpty() ? List.of(leader) : shortlist.toList();
    }

    /** Whether all levels above those searched are ruled out. */
    boolean isClosed() {
        return closed;
    }

    /** Whether every policy left out is dearer than those listed, or no better than one of them in any respect. */
    boolean isProved() {
        return closed && filled;
    }

    private void tryLevel(int orderUpTo) {
        tried.set(orderUpTo);
        double tieBreak = 1 + TOLERANCE * Math.log1p(orderUpTo);
        LineCycle cycle = new LineCycle(table, orderUpTo);
        LineCycle smaller = figures.isQueue() && orderUpTo > step ? new LineCycle(table, orderUpTo - step) : null;
        for (int reorderPoint = orderUpTo - leastLot; reorderPoint >= levels.lowestPoint(); reorderPoint -= step) {
            double cost = tieBreak * figures.cost(cycle.lowerTo(reorderPoint), rates);
            if (cost < shortlist.threshold()) {
                // Room that is never used changes the cost only by rounding error, which would then pick the policy.
                if (smaller != null
                        && reorderPoint >= step
                        && RoomBound.isNeverFull(smaller.lowerTo(reorderPoint - step), figures, rates)) {
                    continue;
                }
                double miss = rounded(figures.shortfall(cycle));
                if (miss == 0) {
                    shortlist.offer(cost, Policy.minMax(reorderPoint, orderUpTo));
                }
                if (miss < leaderMiss || (miss == leaderMiss && cost < leaderCost)) {
                    leader = Policy.minMax(reorderPoint, orderUpTo);
                    leaderMiss = miss;
                    leaderCost = cost;
                }
            }
        }
    }

    /** Coarse enough that cost decides between policies that miss a target equally. */
    private static double rounded(double shortfall) {
        return Math.ceil(shortfall * 1e9);
    }

    /** Whether an overloaded line so rarely reaches this level that a higher one changes nothing. */
    private boolean isSaturated(int level) {
        if (table.reach(level) < level) {
            return true;
        }
        LineCycle cycle = new LineCycle(table, level);
        return table.outlasts(level - 1, 1 / TOLERANCE)
                && rates.order() <= TOLERANCE * figures.cost(cycle, rates) * cycle.time();
    }

    private boolean rulesOutAbove(int level) {
        double target = shortlist.threshold();
        double spare = target - rates.peak() * level;
        if (spare <= rates.floor()) {
            return true;
        }
        return figures.isQueue()
                ? RoomBound.closes(table, figures, rates, target, level)
                : Double.isFinite(target) && new StockBound(table, rates, spare, level).closes();
    }

    /** Works outwards from the best S so far, so that little is lost if the work runs out. */
    private boolean fillIn(int top) {
        IntPredicate promising = figures.isQueue() || Double.isInfinite(shortlist.threshold())
                ? level -> true
                : new StockBound(table, rates, shortlist.threshold(), top)::isPromising;
        int centre = (int) leader.orderUpTo();
        long work = 0;
        for (int i = 1; i <= 2 * top / step; i++) {
            int level = centre + step * (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            if (level >= levels.least() && level <= top && !tried.get(level) && promising.test(level)) {
                work += level;
                if (work > MOST_WORK) {
                    return false;
                }
                tryLevel(level);
            }
        }
        return true;
    }
}
