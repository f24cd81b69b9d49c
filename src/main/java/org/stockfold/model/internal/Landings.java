package org.stockfold.model.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.stockfold.probability.internal.Masses;
import org.stockfold.probability.internal.Renewal;

/**
 * Where the orders of a min-max rule land in the long run, when they are raised to a minimum and so pass S. A depth is
 * the number of grid points below the highest position.
 *
 * @param starts by depth, the share of orders that land there
 * @param visits by depth, the mean number of reviews from one order to the next that leave the position there
 * @param settled false if the shares were still moving when the work ran out, and so are an average
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read point by point.
public record Landings(double[] starts, double[] visits, boolean settled) {
    /** Cycles times grid points: about a second. */
    private static final double MOST_WORK = 4e6;

    /**
     * Follows the rule from order to order until the shares repeat (Brent's method), and averages one round. Very
     * regular demand makes a round long, and lets the start matter.
     *
     * @param demand the mass function of the demand between two reviews, from 0
     * @param top the depth of S, where the rule starts
     * @param due the least depth at which a review orders
     * @param landing from the depth at which a review orders, the depth after its order; at most {@code top}
     */
    public static Landings follow(double[] demand, int top, int due, IntUnaryOperator landing) {
        double[] renewals = Renewal.visits(demand, due);
        double[] starts = new double[top + 1];
        starts[top] = 1;
        for (int window = 1; ; window *= 2) {
            double[] mark = starts;
            double[] sum = new double[top + 1];
            boolean settled = false;
            for (int round = 0; round < window && !settled; round++) {
                double[] reached = Masses.convolve(Masses.convolve(starts, renewals, due), demand);
                starts = new double[top + 1];
                double total = Arrays.stream(reached).skip(due).sum();
                for (int depth = due; depth < reached.length; depth++) {
                    starts[landing.applyAsInt(depth)] += reached[depth] / total;
                }
                double distance = 0;
                for (int depth = 0; depth <= top; depth++) {
                    sum[depth] += starts[depth];
                    distance += Math.abs(starts[depth] - mark[depth]);
                }
                settled = distance < 1e-9;
            }
            if (settled || 4.0 * window * (due + demand.length) > MOST_WORK) {
                double rounds = Arrays.stream(sum).sum();
                Arrays.setAll(sum, depth -> sum[depth] / rounds);
                return new Landings(sum, Masses.convolve(sum, renewals, due), settled);
            }
        }
    }
}
