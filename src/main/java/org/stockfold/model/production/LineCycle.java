package org.stockfold.model.production;

/** The means over one cycle for one S, as s is lowered from S - 1 a unit at a time. Each step takes constant time. */
final class LineCycle {
    private final int orderUpTo;
    private final boolean endless;
    private final double restTime;
    private final double[] visit;
    private final double[] busyDelay;
    private final double[] stockDelay;
    private final double[] lostDelay;
    private final double[] uncoveredDelay;

    private int reorderPoint;
    private double idle;
    private double busy;
    private double stock;
    private double lost;
    private double uncovered;

    LineCycle(LevelTable table, int orderUpTo) {
        int level = table.reach(orderUpTo);
        this.orderUpTo = orderUpTo;
        endless = level < orderUpTo;
        restTime = table.rest().time();
        visit = table.visit();
        busyDelay = table.delay(Accrual.TIME);
        stockDelay = table.delay(Accrual.STOCK);
        lostDelay = table.delay(Accrual.LOST);
        uncoveredDelay = table.delay(Accrual.UNCOVERED);
        busy = table.restart(Accrual.TIME)[level];
        stock = table.restart(Accrual.STOCK)[level];
        lost = table.restart(Accrual.LOST)[level];
        uncovered = table.restart(Accrual.UNCOVERED)[level];
        restAt(level, 1);
        reorderPoint = orderUpTo - 1;
    }

    /** Lowers s to {@code target}, which is at least 0. */
    LineCycle lowerTo(int target) {
        for (int level = reorderPoint; level > target && !endless; level--) {
            restAt(level, visit[orderUpTo - level]);
        }
        reorderPoint = target;
        return this;
    }

    private void restAt(int level, double probability) {
        idle += probability * restTime;
        busy += probability * busyDelay[level];
        stock += probability * stockDelay[level];
        lost += probability * lostDelay[level];
        uncovered += probability * uncoveredDelay[level];
    }

    int orderUpTo() {
        return orderUpTo;
    }

    double time() {
        return idle + busy;
    }

    /** Time at rest. */
    double idle() {
        return idle;
    }

    /** Time in setup and production. */
    double busy() {
        return busy;
    }

    /** Stock times time. */
    double stock() {
        return stock;
    }

    /** Units lost. */
    double lost() {
        return lost;
    }

    /** Orders that stock did not cover in full. */
    double uncovered() {
        return uncovered;
    }
}
