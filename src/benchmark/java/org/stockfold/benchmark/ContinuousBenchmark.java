package org.stockfold.benchmark;

import java.util.Arrays;
import java.util.Locale;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.continuous.ContinuousModel;
import org.stockfold.model.continuous.GradientVariance;
import org.stockfold.probability.Distribution;

/** Times the search for the optimum of Kwon's (2003) example, and compares the gradient with finite differences. */
public final class ContinuousBenchmark {
    private static final int RUNS = 41;

    private ContinuousBenchmark() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        Item paper = Item.builder("paper", Demand.orders(0.5, Distribution.exponential(1)))
                .model("continuous")
                .costTiming(Item.CostTiming.AFTER_DEMAND)
                .costs(Costs.builder().order(10).holding(5).backorder(50).build())
                .current(Policy.minMax(2, 5))
                .build();
        double[] millis = new double[RUNS];
        double worst = 0;
        for (int seed = -RUNS; seed < RUNS; seed++) { // The first half warms up.
            long start = System.nanoTime();
            ItemEvaluator evaluator = new ContinuousModel()
                    .prepare(
                            paper,
                            ModelSettings.builder(TimeUnit.DAY).seed(seed).build());
            Policy best =
                    evaluator.propose(Prices.none(), 1).candidates().get(0).policy();
            worst = Math.max(worst, evaluator.report(best).cost());
            millis[Math.max(0, seed)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "Tables, search from (2, 5) and report: median %.1f ms; highest cost %.4f (optimum 14.654)%n",
                millis[RUNS / 2],
                worst);
        System.out.println("Gradient at (2, 5), lead time 0:");
        GradientVariance.print(paper, 2, 5);
        System.out.println("Gradient at (2, 5), lead time 1:");
        GradientVariance.print(
                paper.toBuilder()
                        .leadTime(1)
                        .costTiming(Item.CostTiming.CONTINUOUS)
                        .build(),
                2,
                5);
    }
}
