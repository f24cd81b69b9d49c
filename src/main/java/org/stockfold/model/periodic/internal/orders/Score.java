package org.stockfold.model.periodic.internal.orders;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Service;
import org.stockfold.model.internal.TargetMargin;

/**
 * What a rule achieves at one review cycle.
 *
 * @param errors the half-width of the 95% interval of each simulated figure, otherwise null
 * @param halfWidth the same for the cost
 */
record Score(Method method, Figures figures, @Nullable Figures errors, double halfWidth) {

    static Score computed(Method method, Figures figures) {
        return new Score(method, figures, null, 0);
    }

    /** How far the service, less the margin for noise, falls short of the product's targets. */
    double shortfall(Product product) {
        Service targets = product.item.service();
        if (targets.isEmpty()) {
            return 0;
        }
        Figures cautious =
                errors == null ? figures : new Figures().add(figures, 1).add(errors, TargetMargin.HALF_WIDTHS);
        return product.service(cautious).shortfall(targets);
    }

    /** The half-widths of the simulated service levels, by name. */
    Map<String, Double> serviceIntervals(Product product) {
        Map<String, Double> intervals = new TreeMap<>();
        if (errors != null) {
            intervals.put("fillRateHalfWidth", errors.get(Figure.UNFILLED));
            intervals.put("cycleServiceHalfWidth", errors.get(Figure.SHORT_CYCLES));
            intervals.put("servedAtOnceHalfWidth", errors.get(Figure.NOT_AT_ONCE));
            if (!product.losesSales()) {
                intervals.put("meanWaitHalfWidth", errors.get(Figure.WAIT));
            }
        }
        return intervals;
    }

    Performance performance(Product product) {
        return Performance.builder(method)
                .orderingCost(product.item.costs().order() * figures.get(Figure.ORDER_RATE))
                .holdingCost(product.item.holdingCost() * figures.get(Figure.STOCK))
                .shortageCost(product.shortageCost(figures))
                .halfWidth(halfWidth)
                .service(product.service(figures))
                .meanStock(figures.get(Figure.STOCK))
                .orderRate(figures.get(Figure.ORDER_RATE))
                .orderMean(figures.get(Figure.ORDER_MEAN))
                .orderVariance(Math.max(0, figures.get(Figure.ORDER_VARIANCE)))
                .peakMean(figures.get(Figure.PEAK_MEAN))
                .peakVariance(Math.max(0, figures.get(Figure.PEAK_VARIANCE)))
                .build();
    }
}
