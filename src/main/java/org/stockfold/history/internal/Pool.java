package org.stockfold.history.internal;

import java.util.List;

/** What the catalogue as a whole says about an item whose own history says little. */
final class Pool {
    /** A smaller catalogue lends nothing: its items may have no more in common than the file. */
    static final int LEAST_ITEMS = 30;
    /** Whole sizes are pooled by their power of two, up to this one. Fractional sizes form one more class. */
    private static final int LARGEST_CLASS = 6;
    /** How many sales the default size spread is worth beside a class's own. */
    private static final double DEFAULT_WORTH = 10;
    /** How many sales the class's size spread is worth beside those of a rarely sold item. */
    private static final double CLASS_WORTH = 4;
    /** The drift, as a variance over the squared mean, by which items differ however long they are watched. */
    private static final double DRIFT_SCATTER = 0.05;
    /** One item's drift counts up to this much, so that a few launches and ends do not widen every item. */
    private static final double DRIFT_LIMIT = 0.5;
    /** How many independent errors the modelled variance is worth beside an item's track record. */
    private static final double MODEL_WORTH = 4;
    /** The track record never decides alone, since a quiet past does not rule out the drift seen in other items. */
    private static final double MOST_TRUST = 0.6;

    private final double[] spreadSum = new double[LARGEST_CLASS + 2];
    private final double[] spreadDegrees = new double[LARGEST_CLASS + 2];
    private double meanChance;
    private double chanceWorth;
    private double meanLogSize;
    private double logSizeScatter;
    private double drift;

    /** Pools items in an order that the caller has made independent of the file's. */
    Pool(List<Evidence> items) {
        if (items.size() >= LEAST_ITEMS) {
            for (Evidence item : items) {
                spreadSum[sizeClass(item)] += item.sizeSpread() * item.sales();
                spreadDegrees[sizeClass(item)] += item.sales() - 1;
            }
            poolChances(items);
            poolSizes(items);
            poolDrift(items);
        }
    }

    /** A beta prior by the method of moments: the closer the items' true chances, the more periods it is worth. */
    private void poolChances(List<Evidence> items) {
        meanChance = items.stream().mapToDouble(Evidence::chance).average().orElseThrow();
        double scatter = 0;
        double noise = 0;
        for (Evidence item : items) {
            scatter += Math.pow(item.chance() - meanChance, 2) / items.size();
            noise += item.chance() * (1 - item.chance()) / Math.max(1, item.periods() - 1) / items.size();
        }
        double between = Math.max(scatter - noise, scatter / 4);
        chanceWorth = between > 0 ? Math.max(0, meanChance * (1 - meanChance) / between - 1) : 0;
    }

    /** A lognormal prior for the true mean sizes, by the method of moments. */
    private void poolSizes(List<Evidence> items) {
        double mean = items.stream()
                .mapToDouble(item -> Math.log(item.size()))
                .average()
                .orElseThrow();
        double scatter = 0;
        double noise = 0;
        for (Evidence item : items) {
            scatter += Math.pow(Math.log(item.size()) - mean, 2) / items.size();
            noise += logSizeError(item) / items.size();
        }
        meanLogSize = mean + noise / 2;
        logSizeScatter = Math.max(scatter - noise, scatter / 4);
    }

    /** The mean excess of forecast errors over noise, among frequent sellers, weighted by its precision. */
    private void poolDrift(List<Evidence> items) {
        double sum = 0;
        double weights = 1 / (DRIFT_SCATTER * DRIFT_SCATTER);
        for (Evidence item : items) {
            if (!item.hasFewSales()) {
                double scale = item.horizon() * item.mean() * item.mean();
                double noise = noise(item, item.chance(), item.size()) / scale;
                double weight = 1 / Math.pow(noise + DRIFT_SCATTER, 2);
                sum += weight * Math.max(-DRIFT_LIMIT, Math.min(DRIFT_LIMIT, item.errorVariance() / scale - noise));
                weights += weight;
            }
        }
        drift = Math.max(0, sum / weights);
    }

    /** The item's demand per period, with every doubt about its mean carried as variance over its horizon. */
    Forecast forecast(Evidence item) {
        double chance = chance(item);
        double size = size(item);
        double mean = chance * size;
        double noise = noise(item, chance, size);
        double modelled = noise + drift * item.horizon() * mean * mean;
        double trust = Math.min(MOST_TRUST, item.errorWindows() / (item.errorWindows() + MODEL_WORTH));
        double variance = modelled + trust * (Math.max(noise, item.errorVariance()) - modelled);
        // A fill rate asks for stock of about twice variance / mean. Where the mean has collapsed, past errors would
        // ask for more than was ever demanded within one horizon.
        variance = Math.min(variance, Math.max(noise, mean * item.peak() / 2));
        // The error in a mean of n periods repeats in each of the h periods ahead: h v + h^2 v / n in all.
        double meanError = 1 + item.horizon() / item.periods();
        double spreadError = 1 + 0.5 / item.sales();
        return new Forecast(mean, variance * meanError * spreadError, chance, item.whole());
    }

    /** Moves a rare seller's chance at most half way to the catalogue's, and a frequent seller's not at all. */
    private double chance(Evidence item) {
        double worth = Math.min(chanceWorth, item.periods()) * Math.max(0, 1 - item.sales() / Evidence.MANY_SALES);
        return item.chance() + (meanChance - item.chance()) * worth / (item.periods() + worth);
    }

    /**
     * A few sales that are very large for the catalogue are probably large for their item too. Their size moves to its
     * posterior mean, by at most one standard error and less with each further sale. No size is raised.
     */
    private double size(Evidence item) {
        if (logSizeScatter == 0 || !item.hasFewSales()) {
            return item.size();
        }
        double error = logSizeError(item);
        double own = logSizeScatter / (logSizeScatter + error);
        double shift = (1 - own) * (meanLogSize - Math.log(item.size())) + own * error;
        double fading = (Evidence.MANY_SALES - item.sales()) / (Evidence.MANY_SALES - 1);
        return item.size() * Math.exp(fading * Math.max(-Math.sqrt(error), Math.min(0, shift)));
    }

    /** The variance of the logarithm of the item's mean size. */
    private double logSizeError(Evidence item) {
        return Math.log1p(spread(item) / item.sales());
    }

    /** The variance of one period's demand about a known mean. */
    private double noise(Evidence item, double chance, double size) {
        return chance * size * size * (spread(item) + 1 - chance);
    }

    /** The variance of the item's sizes over their squared mean. */
    private double spread(Evidence item) {
        double degrees = item.sales() - 1;
        // Sizes of rare sales are skewed, so that a few of them usually look more alike than they are. An item that
        // sells in every period needs the prior only until it has a spread of its own.
        double worth = CLASS_WORTH * (1 - item.chance()) / (1 + Math.pow(degrees / Evidence.MANY_SALES, 2))
                + Math.pow(0.25, degrees);
        return (item.sizeSpread() * item.sales() + worth * priorSpread(item)) / (degrees + worth);
    }

    /** The default is the spread of geometric sizes, or of exponential ones for fractions. */
    private double priorSpread(Evidence item) {
        double standard = item.whole() ? Math.max(0, 1 - 1 / item.size()) : 1;
        int sizeClass = sizeClass(item);
        return (spreadSum[sizeClass] + DEFAULT_WORTH * standard) / (spreadDegrees[sizeClass] + DEFAULT_WORTH);
    }

    private static int sizeClass(Evidence item) {
        return item.whole()
                ? Math.max(0, Math.min(LARGEST_CLASS, Math.getExponent(item.size() * (1 + 1e-9))))
                : LARGEST_CLASS + 1;
    }
}
