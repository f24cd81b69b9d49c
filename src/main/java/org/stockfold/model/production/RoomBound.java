package org.stockfold.model.production;

/**
 * Proves that no larger room lets a queue beat a cost g.
 *
 * <p>Under a threshold r the queue passes through every length up to r in each cycle, and holds at least (r - c - 1)^2
 * / 2r customers on average, where c bounds a batch's overshoot. That rules out high thresholds. For each other one,
 * more room adds only services that begin with the present room full. Once those cost g or more, it can save no more
 * than the cost of the customers now turned away.
 */
final class RoomBound {
    private RoomBound() {}

    static boolean closes(LevelTable table, LineFigures figures, Rates rates, double target, int room) {
        double spare = target - rates.peak() * room;
        double byCost = rates.holding() == 0 ? Double.POSITIVE_INFINITY : (spare - rates.floor()) / rates.holding();
        double byWait = figures.orders().units() * (figures.longestWait() + figures.processing());
        double overshoot = figures.orders().overshoot() + 1;
        double mostThreshold = 2 * (Math.min(byCost, byWait) + overshoot);
        if (mostThreshold > room) {
            return false;
        }
        boolean dearWhenFull = rates.holding() * room + rates.running() >= spare;
        LineCycle cycle = new LineCycle(table, room);
        for (int threshold = 1; threshold <= mostThreshold; threshold++) {
            cycle.lowerTo(room - threshold);
            double turningAway = rates.lost() * cycle.lost() / cycle.time();
            double cost = figures.cost(cycle, rates);
            if (!isNeverFull(cycle, figures, rates) && !(dearWhenFull && cost - turningAway >= target)) {
                return false;
            }
        }
        return true;
    }

    /** Whether so few customers are turned away that more room would change neither service nor cost. */
    static boolean isNeverFull(LineCycle cycle, LineFigures figures, Rates rates) {
        return figures.shareLost(cycle) < 1e-13
                && rates.lost() * cycle.lost() / cycle.time() <= LevelSearch.TOLERANCE * figures.cost(cycle, rates);
    }
}
