package org.stockfold.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.production.ProductionModel;
import org.stockfold.model.production.QueueModel;
import org.stockfold.probability.Distribution;

/** Times the search for the optimum of Lee's (1991) example, from the item to the policy, once the JVM is warm. */
public final class ProductionBenchmark {
    private static final int WARM_UP = 10_000;
    private static final int RUNS = 2001;

    private ProductionBenchmark() {}

    public static void main(String[] args) {
        Distribution size = Distribution.discrete(List.of(1.0, 2.0, 3.0), List.of(0.4, 0.3, 0.3));
        Line line = Line.builder()
                .setupTime(Distribution.constant(2))
                .processingTime(Distribution.uniform(1, 1.2))
                .inspectionInterval(Distribution.exponential(10.0 / 3))
                .build();
        Costs costs = Costs.builder()
                .order(300)
                .holding(1)
                .lostSale(30)
                .running(1)
                .idle(0.3)
                .build();
        Item item = Item.builder("example", Demand.orders(0.3, size))
                .line(line)
                .costs(costs)
                .build();
        ModelSettings settings = ModelSettings.builder(TimeUnit.DAY).build();
        for (InventoryModel model : List.of(new ProductionModel(), new QueueModel())) {
            double[] milliseconds = new double[RUNS];
            Candidate best = null;
            for (int run = -WARM_UP; run < RUNS; run++) {
                long start = System.nanoTime();
                best = model.prepare(item, settings)
                        .propose(Prices.none(), 1)
                        .candidates()
                        .get(0);
                milliseconds[Math.max(0, run)] = (System.nanoTime() - start) / 1e6;
            }
            Arrays.sort(milliseconds);
            System.out.printf(
                    Locale.ROOT,
                    "%s: (%.0f, %.0f) at %.4f, median %.3f ms%n",
                    model.name(),
                    best.policy().reorderPoint(),
                    best.policy().orderUpTo(),
                    best.performance().cost(),
                    milliseconds[RUNS / 2]);
        }
    }
}
