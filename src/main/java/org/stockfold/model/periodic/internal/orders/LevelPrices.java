package org.stockfold.model.periodic.internal.orders;

import org.stockfold.model.Prices;

/** The prices on what depends on a rule's level, with the product's own costs included. */
record LevelPrices(double stock, double unfilled, double peakMean, double peakVariance) {
    static LevelPrices of(Product product, Prices prices) {
        return new LevelPrices(
                product.item.holdingCost() + prices.meanStock(),
                prices.unfilled(),
                prices.peakMean(),
                prices.peakVariance());
    }

    /** The part of the priced cost that rises with the level. */
    double rising(Figures figures) {
        return stock * figures.get(Figure.STOCK)
                + peakMean * figures.get(Figure.PEAK_MEAN)
                + peakVariance * figures.get(Figure.PEAK_VARIANCE);
    }

    /** The part that falls with it. */
    double falling(Product product, Figures figures) {
        return product.shortageCost(figures) + unfilled * figures.get(Figure.UNFILLED);
    }
}
