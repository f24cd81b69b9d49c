package org.stockfold.model.continuous;

import java.util.Collections;
import java.util.Comparator;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.probability.Distribution;

/** Items and shortcuts that the tests share. */
final class Examples {
    private Examples() {}

    /** The example of Kwon (2003), with every quantity multiplied by {@code scale}. */
    static Item.Builder paper(double scale) {
        return item(Demand.renewalOrders(Distribution.exponential(2), Distribution.exponential(scale)))
                .costTiming(Item.CostTiming.AFTER_DEMAND)
                .costs(costs(10, 5 / scale, 50 / scale).build());
    }

    static Item.Builder item(Demand demand) {
        return Item.builder("part", demand)
                .model("continuous")
                .costs(costs(10, 5, 50).build());
    }

    static Costs.Builder costs(double order, double holding, double backorder) {
        return Costs.builder().order(order).holding(holding).backorder(backorder);
    }

    static ContinuousEvaluator prepare(Item.Builder item, long seed) {
        return (ContinuousEvaluator) new ContinuousModel()
                .prepare(
                        item.build(),
                        ModelSettings.builder(TimeUnit.DAY).seed(seed).build());
    }

    static ContinuousEvaluator prepare(Item.Builder item) {
        return prepare(item, 0);
    }

    static Candidate best(ItemEvaluator evaluator, Prices prices) {
        return Collections.min(
                evaluator.propose(prices, 8).candidates(), Comparator.comparingDouble(prices::pricedCost));
    }

    static double cost(ItemEvaluator evaluator, double reorderPoint, double orderUpTo) {
        return evaluator
                .evaluate(Policy.minMax(reorderPoint, orderUpTo))
                .performance()
                .cost();
    }

    /**
     * The paper's cost in closed form, for s of at least 0. With Exp(1) sizes a cycle visits S once and the rest of
     * (s, S) at density 1, and G(y) = 5 (y - 1) + 55 exp(-y).
     */
    static double paperCost(double s, double top) {
        double atTop = 5 * (top - 1) + 55 * Math.exp(-top);
        double between = 2.5 * (top * top - s * s) - 5 * (top - s) + 55 * (Math.exp(-s) - Math.exp(-top));
        return (5 + atTop + between) / (1 + top - s);
    }

    /**
     * The cost of the paper's item with lead time 1 and continuous charges, by quadrature. Lead-time demand is a
     * Poisson(1/2) mixture of Erlang distributions.
     */
    static double overlappingCost(double s, double top) {
        double between = 0;
        for (int i = 0; i < 400; i++) {
            between += overlappingLevelCost(s + (top - s) * (i + 0.5) / 400) * (top - s) / 400;
        }
        return (5 + overlappingLevelCost(top) + between) / (1 + top - s);
    }

    private static double overlappingLevelCost(double position) {
        double backlog = 0;
        double probability = Math.exp(-0.5);
        for (int n = 1; n < 15; n++) {
            probability *= 0.5 / n;
            backlog += probability * Distribution.gamma(n, 1).loss(position);
        }
        return 5 * (position - 0.5) + 55 * backlog;
    }
}
