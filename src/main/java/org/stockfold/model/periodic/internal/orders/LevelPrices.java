package org.stockfold.model.periodic.internal.orders;

import org.stockfold.model.Prices;

/** The prices on what depends on a rule's level, with the product's own costs included. */
record LevelPrices(double stock, double unfilled, double peakMean, double peakVariance, double top) {
    static LevelPrices of(Product product, Prices prices) {
        return new LevelPrices(
                product.item.holdingCost() + prices.meanStock(),
                prices.unfilled(),
                prices.peakMean(),
                prices.peakVariance(),
                prices.topStock());
    }

    /** The part of the priced cost that rises with the level. */
    double rising(ScoredRule scored) {
        Figures figures = scored.score.figures();
        return top * scored.rule.top()
                + stock * figures.get(Figure.STOCK)
                + peakMean * figures.get(Figure.PEAK_MEAN)
                + peakVariance * figures.get(Figure.PEAK_VARIANCE);
    }

    /** The part that falls with it. */
    double falling(Product product, Figures figures) {
        return product.shortageCost(figures) + unfilled * figures.get(Figure.UNFILLED);
    }
}
