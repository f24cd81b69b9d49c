package org.stockfold.model.periodic.internal.periods;

import org.stockfold.probability.internal.Pmf;

/** Draws from a mass function by inversion, given that the draw lies in an upper share of it. */
final class Sampler {
    private static final int GUIDES = 256;

    private final Pmf quantity;
    /** The probability of more than each value, as a part of the share. */
    private final double[] above;
    /** Where to start looking, for each of so many equal slices of the uniform numbers. */
    private final int[] guide = new int[GUIDES];

    Sampler(Pmf quantity, double share) {
        this.quantity = quantity;
        above = new double[quantity.mass.length];
        for (int k = above.length - 2; k >= 0; k--) {
            above[k] = above[k + 1] + quantity.mass[k + 1] / share;
        }
        for (int slice = GUIDES - 1, k = 0; slice >= 0; slice--) {
            while (above[k] > (slice + 1.0) / GUIDES) {
                k++;
            }
            guide[slice] = k;
        }
    }

    /** The quantity that a uniform number from 0 to below 1 stands for. */
    double draw(double uniform) {
        int k = guide[Math.min(GUIDES - 1, (int) (uniform * GUIDES))];
        while (above[k] > uniform) {
            k++;
        }
        return quantity.value(k);
    }
}
