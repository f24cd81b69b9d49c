package org.stockfold.model.periodic.internal.orders;

/** The expected number of reviews, from one replenishment to the next, that leave the position d points below its top. */
final class Visits {
    private final double[] visits;
    private final double[] totals;
    private final double[] moments;

    Visits(double[] visits) {
        this.visits = visits;
        totals = new double[visits.length + 1];
        moments = new double[visits.length + 1];
        for (int d = 0; d < visits.length; d++) {
            totals[d + 1] = totals[d] + visits[d];
            moments[d + 1] = moments[d] + d * visits[d];
        }
    }

    double[] masses() {
        return visits;
    }

    double at(int d) {
        return visits[d];
    }

    /** The sum of the visits to the first {@code count} points. */
    double total(int count) {
        return totals[count];
    }

    /** The sum of d times the visits to d, over the first {@code count} points. */
    double moment(int count) {
        return moments[count];
    }
}
