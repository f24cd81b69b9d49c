package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The lead times along one path. As in a {@link org.stockfold.model.internal.LeadTimeSweep}, they climb through their
 * values and come down again, so that each has its probability and orders stay in sequence. Here they follow the clock
 * instead of the orders, so that every rule meets the same ones.
 */
final class LeadTimeDrift {
    private static final int DRAWS = 1024;

    /** By stretch of time: the lead time of the orders placed in it, and when all earlier ones have arrived. */
    private final double[] leadTimes;

    private final double[] cleared;
    private final double stretch;

    /** One sweep takes {@code period}, and the path lasts until {@code end}. */
    LeadTimeDrift(Product product, SplittableRandom random, double period, double end) {
        double[] draws = new double[product.hasFixedLeadTime() ? 1 : DRAWS];
        Arrays.setAll(draws, i -> Math.max(0, product.item.leadTime().sample(random)));
        Arrays.sort(draws);
        stretch = draws.length == 1 ? Double.POSITIVE_INFINITY : period / DRAWS;
        int phase = random.nextInt(draws.length);
        leadTimes = new double[(int) (end / stretch) + 1];
        cleared = new double[leadTimes.length];
        for (int i = 0; i < leadTimes.length; i++) {
            // Up through the even draws, and down through the odd ones.
            int place = 2 * ((i + phase) % draws.length);
            leadTimes[i] = draws[place < draws.length ? place : 2 * draws.length - 1 - place];
            cleared[i] = i == 0 ? 0 : Math.max(cleared[i - 1], i * stretch + Math.max(leadTimes[i - 1], leadTimes[i]));
        }
    }

    /** The lead time of an order that is placed at this time. */
    double at(double time) {
        return leadTimes[(int) Math.min(leadTimes.length - 1, time / stretch)];
    }

    /** The latest moment whose order would have arrived by this time. */
    double placedBy(double time) {
        int low = 0;
        int high = cleared.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (cleared[middle] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.min(time - leadTimes[low], (low + 1) * stretch);
    }
}
