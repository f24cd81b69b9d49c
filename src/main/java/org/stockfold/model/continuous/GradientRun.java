package org.stockfold.model.continuous;

import java.util.List;
import java.util.random.RandomGenerator;
import org.stockfold.catalog.Gradient;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.probability.internal.Variates;

/**
 * The cost's gradient from one run of the position, by perturbation analysis (Kwon 2003; Fu 1994). Each position y is
 * charged G(y), the expected cost that follows from it one lead time later. That is what lets orders overlap.
 *
 * <p>Raising s and S together moves every position and no order, so its slope is the mean of G'(y): the infinitesimal
 * term. Lowering s alone may put off an order. Given that a demand crosses s from a height Z, it only just does so at
 * the hazard rate f(Z) / (1 - F(Z)) of the size. The cycle then gains one demand at position s, which costs G(s) in
 * place of the mean cost: the smoothed term.
 *
 * @param cost the cost per time unit
 * @param infinitesimal the slope as s and S rise together
 * @param smoothed the slope as s falls and S stays
 */
record GradientRun(double cost, double infinitesimal, double smoothed) {
    /** Further than so many mean sizes from s, demands are drawn in blocks, so that a cycle takes bounded time. */
    private static final int SINGLE_DEMANDS = 200;

    /** Runs whole cycles until it has made {@code draws} draws. The sizes must have a density. */
    static GradientRun of(Scorer scorer, double reorderPoint, double orderUpTo, int draws, RandomGenerator random) {
        Sizes sizes = scorer.sizes();
        Distribution size = sizes.distribution();
        double span = orderUpTo - reorderPoint;
        double variation = sizes.sd() * sizes.sd() / (sizes.mean() * sizes.mean());
        double near = sizes.mean() * SINGLE_DEMANDS * Math.max(1, variation);
        double demands = 0;
        double cost = 0;
        double slope = 0;
        double hazard = 0;
        for (int drawn = 0; drawn < draws; ) {
            cost += scorer.orderingCost();
            double height = span;
            double before;
            do {
                before = height;
                double block = height > near ? Math.ceil(Math.min(height / 4, span / 256) / sizes.mean()) : 1;
                double used = block > 1
                        ? sizes.mean() * variation * Variates.gamma(random, block / variation)
                        : draw(size, random);
                double position = reorderPoint + height - used * (block - 1) / (2 * block);
                cost += block * scorer.levelCost(position);
                slope += block * scorer.levelSlope(position);
                demands += block;
                height -= used;
                drawn++;
            } while (height > 0);
            // At a height of 0 some densities are infinite.
            double crossed = Math.max(before, 1e-9 * sizes.mean());
            double survival = size.survival(crossed);
            hazard += survival > 0 ? size.density(crossed) / survival : 0;
        }
        double mean = cost / demands;
        return new GradientRun(mean, slope / demands, hazard / demands * (scorer.levelCost(reorderPoint) - mean));
    }

    /** A normal size may fall below 0, and is then no order. */
    private static double draw(Distribution size, RandomGenerator random) {
        double value = size.sample(random);
        while (value < 0) {
            value = size.sample(random);
        }
        return value;
    }

    /** The gradient with its interval, from independent runs. */
    static Gradient gradient(List<GradientRun> runs) {
        Estimate reorderPoint =
                Estimate.of(runs.stream().mapToDouble(run -> -run.smoothed).toArray());
        Estimate orderUpTo = Estimate.of(runs.stream()
                .mapToDouble(run -> run.infinitesimal + run.smoothed)
                .toArray());
        return Gradient.of(reorderPoint.mean(), reorderPoint.halfWidth(), orderUpTo.mean(), orderUpTo.halfWidth());
    }
}
