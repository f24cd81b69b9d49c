package org.stockfold.model.periodic.internal.periods;

import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/** The quantities that a local search tries, by rung from 0: a step apart at first, then growing by a fixed share. */
final class Ladder {
    final long highest;

    private final double least;
    private final double most;
    private final double step;
    private final double growth;

    /** The least quantity, in steps. */
    private final double base;

    /** The rungs run from {@code least} to {@code most}, both included. A {@code growth} of 0 takes every step. */
    Ladder(double least, double most, double step, double growth) {
        this.least = least;
        this.most = most;
        this.step = step;
        this.growth = growth;
        base = Math.max(1, Math.rint(least / step));
        highest = Bisection.firstWhere(0, 1L << 52, rung -> at(rung) >= most);
    }

    double at(long rung) {
        double even = Math.max(0, Math.ceil(1 / growth) - base);
        double steps = rung <= even
                ? (double) rung
                : Math.rint((base + even) * Math.pow(1 + growth, (double) rung - even)) - base;
        return Decimals.tidy(Math.min(most, least + steps * step));
    }

    /** The highest rung at or below a quantity, or else the first. */
    long rungOf(double quantity) {
        return Math.max(0, Bisection.firstWhere(0, highest, rung -> at(rung) > quantity * (1 + 1e-9)) - 1);
    }
}
