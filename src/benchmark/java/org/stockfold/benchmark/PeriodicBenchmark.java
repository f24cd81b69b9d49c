package org.stockfold.benchmark;

import java.util.Arrays;
import java.util.Locale;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

/** Times one exact (s, S) optimum, from the item to the policy, on the Poisson problems of Zheng and Federgruen. */
public final class PeriodicBenchmark {
    private static final int ROUNDS = 1001;

    private PeriodicBenchmark() {}

    public static void main(String[] args) {
        ModelSettings settings = ModelSettings.builder(TimeUnit.WEEK).build();
        for (int pass = 0; pass < 2; pass++) {
            for (int mean : new int[] {10, 25, 50, 75}) {
                Item item = Item.builder("part", Demand.perPeriod(1, Distribution.poisson(mean)))
                        .costs(Costs.builder().order(64).holding(1).backorder(9).build())
                        .build();
                double[] millis = new double[ROUNDS];
                double cost = 0;
                for (int round = 0; round < ROUNDS; round++) {
                    long start = System.nanoTime();
                    Proposal proposal =
                            new PeriodicModel().prepare(item, settings).propose(Prices.none(), 1);
                    millis[round] = (System.nanoTime() - start) / 1e6;
                    cost = proposal.candidates().get(0).performance().cost();
                }
                Arrays.sort(millis);
                if (pass > 0) {
                    System.out.printf(
                            Locale.ROOT, "mean %d: cost %.3f, median %.3f ms%n", mean, cost, millis[ROUNDS / 2]);
                }
            }
        }
    }
}
