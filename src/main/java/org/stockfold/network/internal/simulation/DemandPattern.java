package org.stockfold.network.internal.simulation;

import java.util.random.RandomGenerator;

/**
 * The paper's demand: normal, cut off at 0, around a mean that may drift and that stops at 0 too.
 *
 * @param mean units per period at the start, before the cut
 * @param cv the standard deviation as a share of the current mean
 * @param step each change of the mean is uniform between minus and plus this; 0 for steady demand
 * @param every the periods between changes are uniform between half of this and this
 */
public record DemandPattern(double mean, double cv, double step, double every) {
    public static DemandPattern steady(double mean, double cv) {
        return new DemandPattern(mean, cv, 0, 1);
    }

    double[] draw(int periods, RandomGenerator noise, RandomGenerator drift) {
        double[] demand = new double[periods];
        double current = mean;
        double nextChange = step > 0 ? drift.nextDouble(every / 2, every) : Double.POSITIVE_INFINITY;
        for (int t = 0; t < periods; t++) {
            while (nextChange <= t) {
                current = Math.max(0, current + drift.nextDouble(-step, step));
                nextChange += drift.nextDouble(every / 2, every);
            }
            demand[t] = Math.max(0, current * (1 + cv * noise.nextGaussian()));
        }
        return demand;
    }
}
