package org.stockfold.probability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EstimateTest {
    /** Ten sizes of 1 to 20, each served at a share drawn evenly from 0.6 to 1, so that the true ratio is 0.8. */
    @Test
    void intervalOfARatioCoversItAboutNineteenTimesInTwenty() {
        Random random = new Random(1);
        int trials = 4000;
        int covered = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[] bases = random.doubles(10, 1, 20).toArray();
            double[] amounts = Arrays.stream(bases)
                    .map(base -> base * random.nextDouble(0.6, 1))
                    .toArray();
            Estimate ratio = Estimate.ratio(amounts, bases);
            covered += Math.abs(ratio.mean() - 0.8) <= ratio.halfWidth() ? 1 : 0;
        }
        // The delta method is exact only for many pairs, and somewhat narrow for few.
        assertThat((double) covered / trials).isBetween(0.92, 0.96);
    }

    /** The mean of 1, 2 and 6 is 3 with variance 7 / 3, and the tables give t = 4.303 for two degrees of freedom. */
    @Test
    void ratioOverEqualBasesIsAScaledMean() {
        Estimate ratio = Estimate.ratio(new double[] {1, 2, 6}, new double[] {10, 10, 10});
        assertThat(ratio.mean()).isCloseTo(0.3, within(1e-12));
        assertThat(ratio.halfWidth()).isCloseTo(4.303 * Math.sqrt(7.0 / 3) / 10, within(1e-4));
    }
}
