package org.stockfold.history.internal;

/**
 * What one item's own history says. A sale is a period with demand, and its size that period's quantity.
 *
 * @param horizon the lead time plus the review cycle, in periods
 * @param chance the weighted share of periods with a sale
 * @param size the weighted mean size
 * @param sizeSpread the weighted variance of the sizes over their squared mean, not corrected for bias
 * @param periods the number of equally weighted periods that would say as much
 * @param sales the number of equally weighted sales that would say as much
 * @param errorVariance see {@link TrackRecord#errorVariance}
 * @param errorWindows about how many independent errors lie behind that variance
 * @param peak the most units demanded within one horizon
 * @param weighted whether recent periods weigh more
 * @param whole whether every quantity is a whole number
 */
record Evidence(
        double horizon,
        double chance,
        double size,
        double sizeSpread,
        double periods,
        double sales,
        double errorVariance,
        double errorWindows,
        double peak,
        boolean weighted,
        boolean whole) {
    /** With fewer sales than this, most of the doubt is about their size. */
    static final double MANY_SALES = 12;

    /** Summarises a history that has at least one sale. */
    static Evidence of(Observed history, double horizon) {
        TrackRecord track = new TrackRecord(history);
        double discount = track.discountPerPeriod();
        double units = 0;
        double time = 0;
        double timeSquares = 0;
        double sold = 0;
        double soldSquares = 0;
        double unsold = 0;
        for (int t = 0; t < history.length(); t++) {
            boolean sale = history.quantity(t) > 0;
            units = discount * units + history.quantity(t);
            time = discount * time + history.exposure(t);
            timeSquares = discount * discount * timeSquares + history.exposure(t);
            sold = discount * sold + (sale ? 1 : 0);
            soldSquares = discount * discount * soldSquares + (sale ? 1 : 0);
            unsold = discount * unsold + (sale ? 0 : history.exposure(t));
        }
        double mean = units / time;
        double squares = 0;
        for (int t = 0; t < history.length(); t++) {
            double deviation = history.quantity(t) - mean * history.exposure(t);
            squares = discount * squares + deviation * deviation;
        }
        double chance = sold / (sold + unsold);
        double size = mean / chance;
        int window = (int) Math.max(1, Math.min(Math.rint(horizon), history.length() / 4.0));
        return new Evidence(
                horizon,
                chance,
                size,
                // A period's variance is chance * size^2 * (sizeSpread + 1 - chance).
                Math.max(0, squares / time / (mean * size) - (1 - chance)),
                time * time / timeSquares,
                Math.max(1, sold * sold / soldSquares),
                track.errorVariance(window),
                1 / ((double) window / history.length() + 2.0 / history.sales()),
                peak(history, window),
                discount < 1,
                history.whole());
    }

    private static double peak(Observed history, int window) {
        double peak = 0;
        for (int t = window; t <= history.length(); t++) {
            peak = Math.max(peak, history.quantity(t - window, t));
        }
        return peak;
    }

    /** Units per period. */
    double mean() {
        return chance * size;
    }

    boolean hasFewSales() {
        return sales < MANY_SALES - 1e-9;
    }
}
