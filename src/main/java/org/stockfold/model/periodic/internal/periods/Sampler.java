package org.stockfold.model.periodic.internal.periods;

/** Draws from a mass function by inversion. */
final class Sampler {
    /** In units of stock. */
    final double mean;

    private final Pmf quantity;
    private final double[] cumulative;

    Sampler(Pmf quantity) {
        this.quantity = quantity;
        mean = quantity.mean() * quantity.unit;
        cumulative = quantity.mass.clone();
        for (int k = 1; k < cumulative.length; k++) {
            cumulative[k] += cumulative[k - 1];
        }
    }

    /** The quantity that a uniform number from 0 to 1 stands for. */
    double draw(double uniform) {
        int low = 0;
        int high = uniform < cumulative[0] ? 0 : cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (uniform < cumulative[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return quantity.value(low);
    }
}
