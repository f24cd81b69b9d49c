package org.stockfold.model.continuous;

import java.util.Locale;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ModelSettings;

/** Compares the single-run gradient with central differences at equal work. It needs the model's own classes. */
public final class GradientVariance {
    private static final int DEMANDS = 4_000;
    private static final int REPLICATIONS = 2_000;

    private GradientVariance() {}

    /** Prints the mean and variance of each estimator at a min-max policy. */
    public static void print(Item item, double s, double top) {
        Scorer scorer = new ContinuousEvaluator(
                        item,
                        ContinuousModel.orders(item),
                        ModelSettings.builder(TimeUnit.DAY).build())
                .scorer();
        double[][] single = new double[2][REPLICATIONS];
        for (int i = 0; i < REPLICATIONS; i++) {
            GradientRun run = GradientRun.of(scorer, s, top, DEMANDS, new SplittableRandom(i));
            single[0][i] = -run.smoothed();
            single[1][i] = run.infinitesimal() + run.smoothed();
        }
        row("single run", single, single);
        for (double shift : new double[] {0.01, 0.1, 0.5}) {
            double[][] differences = new double[2][REPLICATIONS];
            for (int i = 0; i < REPLICATIONS; i++) {
                differences[0][i] = (cost(scorer, s + shift, top, i) - cost(scorer, s - shift, top, i)) / (2 * shift);
                differences[1][i] = (cost(scorer, s, top + shift, i) - cost(scorer, s, top - shift, i)) / (2 * shift);
            }
            row("differences of " + shift, differences, single);
        }
    }

    /** Four such runs, on common random numbers, draw as many demands as the single run. */
    private static double cost(Scorer scorer, double s, double top, int seed) {
        return GradientRun.of(scorer, s, top, DEMANDS / 4, new SplittableRandom(seed))
                .cost();
    }

    private static void row(String name, double[][] slopes, double[][] single) {
        System.out.printf(Locale.ROOT, "%-20s", name);
        for (int k = 0; k < 2; k++) {
            double variance = StatUtils.variance(slopes[k]);
            System.out.printf(
                    Locale.ROOT,
                    "  d/d%s %7.3f, variance %9.6f (%6.1f times)",
                    k == 0 ? "s" : "S",
                    StatUtils.mean(slopes[k]),
                    variance,
                    variance / StatUtils.variance(single[k]));
        }
        System.out.println();
    }
}
