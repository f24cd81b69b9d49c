package org.stockfold.history.internal;

/**
 * How well a weighted mean would have forecast an item's own history. The history is cut into blocks; at the end of
 * each, the mean so far forecasts the next quarter of the history.
 */
final class TrackRecord {
    private static final int BLOCKS = 16;
    private static final int BLOCKS_AHEAD = 4;
    /** The weight that a block keeps with each block that follows it, in the means that challenge the plain one. */
    private static final double[] DISCOUNTS = {0.85, 0.7, 0.5};
    /** A challenger's squared errors count this much more, so that a steady item keeps its plain mean. */
    private static final double HANDICAP = 1.1;
    /** The weight that a forecast's error keeps with each later forecast. */
    private static final double ERROR_DISCOUNT = 0.9;
    /** The share of the history that must lie behind a forecast. */
    private static final double LEAST_BEHIND = 0.2;
    /** Fewer sales than this cannot show that the level has moved. */
    private static final int LEAST_SALES = 5;

    private final Observed history;
    private final int blocks;
    private final double discount;

    TrackRecord(Observed history) {
        this.history = history;
        blocks = Math.min(BLOCKS, history.length());
        double best = 1;
        // Noise alone adds about one period's variance to the error of each forecast; a challenger must gain more.
        double toBeat = history.sales() < LEAST_SALES ? 0 : squaredError(1) - blocks * noise();
        for (int i = 0; i < DISCOUNTS.length && toBeat > 0; i++) {
            double error = HANDICAP * squaredError(DISCOUNTS[i]);
            if (error < toBeat) {
                toBeat = error;
                best = DISCOUNTS[i];
            }
        }
        discount = best;
    }

    /** The weight that a period keeps with each period that follows it; 1 for the plain mean. */
    double discountPerPeriod() {
        return discount == 1 ? 1 : Math.pow(discount, (double) blocks / history.length());
    }

    /**
     * The variance per period that would explain the errors in forecasts of {@code window} periods together, beyond
     * what the error in a steady mean explains; 0 if there was no forecast. Drift and runs of high demand raise it.
     */
    double errorVariance(int window) {
        Mean mean = new Mean(discount);
        double squares = 0;
        double expected = 0;
        for (int block = 1; block < blocks; block++) {
            if (mean.advance(block)) {
                squares *= ERROR_DISCOUNT;
                expected *= ERROR_DISCOUNT;
                double rate = mean.rate();
                double rateVariance = mean.squaredWeights / (mean.exposure * mean.exposure);
                int end = Math.min(start(block + BLOCKS_AHEAD), history.length() - window + 1);
                for (int t = start(block); t < end; t++) {
                    double exposure = history.exposure(t, t + window);
                    double error = history.quantity(t, t + window) - rate * exposure;
                    squares += error * error;
                    expected += exposure * (1 + exposure * rateVariance);
                }
            }
        }
        return expected > 0 ? squares / expected : 0;
    }

    private double squaredError(double candidate) {
        Mean mean = new Mean(candidate);
        double squares = 0;
        for (int block = 1; block < blocks; block++) {
            if (mean.advance(block)) {
                int from = start(block);
                int to = start(block + BLOCKS_AHEAD);
                double exposure = history.exposure(from, to);
                double error = history.quantity(from, to) - mean.rate() * exposure;
                squares += error * error / exposure;
            }
        }
        return squares;
    }

    /** One period's variance, from successive differences where that is less, since a shift in level spares them. */
    private double noise() {
        double mean = history.plainMean();
        double aboutMean = 0;
        double aboutPrevious = 0;
        double previous = 0;
        for (int t = 0; t < history.length(); t++) {
            double deviation = history.quantity(t) - mean * history.exposure(t);
            aboutMean += deviation * deviation;
            aboutPrevious += (deviation - previous) * (deviation - previous) / 2;
            previous = deviation;
        }
        // The last term keeps rounding error from deciding for a history that never varies.
        return Math.min(aboutMean, aboutPrevious) / history.exposure(0, history.length()) + 1e-12 * mean * mean;
    }

    private int start(int block) {
        return (int) ((long) Math.min(block, blocks) * history.length() / blocks);
    }

    /** A discounted mean that takes in one block at a time. */
    private final class Mean {
        private final double kept;
        private double quantity;
        private double exposure;
        private double squaredWeights;

        Mean(double kept) {
            this.kept = kept;
        }

        /** Takes in the block before {@code block}, and says whether enough lies behind to forecast. */
        boolean advance(int block) {
            int from = start(block - 1);
            int to = start(block);
            quantity = kept * quantity + history.quantity(from, to);
            exposure = kept * exposure + history.exposure(from, to);
            squaredWeights = kept * kept * squaredWeights + history.exposure(from, to);
            return to >= LEAST_BEHIND * history.length();
        }

        double rate() {
            return quantity / exposure;
        }
    }
}
