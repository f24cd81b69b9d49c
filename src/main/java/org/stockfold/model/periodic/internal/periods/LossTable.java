package org.stockfold.model.periodic.internal.periods;

import org.stockfold.probability.internal.Pmf;

/** What a position leaves over or short after a demand. Positions and results are in multiples of the demand's unit. */
final class LossTable {
    final long first;
    final long last;
    final double mean;
    private final double[] loss;

    LossTable(Pmf demand) {
        first = demand.first;
        last = demand.last();
        loss = new double[demand.mass.length];
        double above = 0;
        for (int k = loss.length - 2; k >= 0; k--) {
            above += demand.mass[k + 1];
            loss[k] = loss[k + 1] + above;
        }
        mean = (double) first + loss[0];
    }

    /** E[max(0, demand - position)]. */
    double shortAt(long position) {
        if (position >= last) {
            return 0;
        }
        return position < first ? loss[0] + (double) (first - position) : loss[(int) (position - first)];
    }

    /** The same between points, where it is linear. */
    double shortBetween(double position) {
        long below = (long) Math.floor(position);
        return shortAt(below) - (position - (double) below) * exceeds(below);
    }

    /** E[max(0, position - demand)]. */
    double leftAt(long position) {
        return position <= first ? 0 : Math.max(0, (double) (position - first) - loss[0] + shortAt(position));
    }

    /** P(demand &gt; position). */
    double exceeds(long position) {
        return position < first ? 1 : shortAt(position) - shortAt(position + 1);
    }

    /** The variance of max(0, position - demand) at each position from the first to the last; beyond, it is level. */
    double[] leftVariances() {
        double[] variance = new double[loss.length];
        for (int k = 1; k < variance.length; k++) {
            long below = first + k - 1;
            variance[k] = variance[k - 1] + exceeds(below) * (leftAt(below) + leftAt(below + 1));
        }
        return variance;
    }
}
