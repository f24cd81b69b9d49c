package org.stockfold.probability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

/** Sizes of 0 or 1 have sums with known masses, which commons-math computes in another way. */
class RandomSumsTest {
    private static final double[] COIN = {0.75, 0.25};

    @Test
    void aPoissonNumberOfCoinsIsPoisson() {
        for (double count : new double[] {8, 2000}) {
            PoissonDistribution expected = new PoissonDistribution(count / 4);
            int length = (int) count / 4 + 5;
            double[] whole = Masses.compoundPoisson(count, COIN);
            double[] truncated = Masses.compoundPoisson(count, COIN, length);
            Pmf counts = Pmf.of(1, 0, Masses.compoundPoisson(count, new double[] {0, 1}), true);
            Pmf transformed = RandomSums.compound(Pmf.of(1, 0, COIN, true), counts);
            assertThat(truncated).hasSize(length);
            for (int k = 0; k < length; k++) {
                assertThat(whole[k]).isCloseTo(expected.probability(k), within(1e-12));
                assertThat(truncated[k]).isCloseTo(expected.probability(k), within(1e-12));
                assertThat(transformed.at(k)).isCloseTo(expected.probability(k), within(1e-12));
            }
        }
    }

    @Test
    void aFixedNumberOfCoinsIsBinomial() {
        Pmf sum = RandomSums.compound(Pmf.of(1, 0, COIN, true), Pmf.of(1, 37, new double[] {1}, true));
        BinomialDistribution expected = new BinomialDistribution(37, 0.25);
        assertThat(sum.exact).isTrue();
        for (int k = 0; k <= 37; k++) {
            assertThat(sum.at(k)).isCloseTo(expected.probability(k), within(1e-12));
        }
    }

    @Test
    void aHugeSumKeepsItsMomentsOnFewPoints() {
        long draws = 100_000_000_000_000L;
        Pmf sum = RandomSums.compound(Pmf.of(1, 8000, COIN, true), Pmf.of(1, draws, new double[] {1}, true));
        assertThat(sum.exact).isFalse();
        assertThat(sum.mass).hasSizeLessThanOrEqualTo(4096);
        assertThat(sum.meanValue()).isCloseTo(8000.25 * draws, withinPercentage(1e-7));
        assertThat(sum.sd()).isCloseTo(Math.sqrt(0.75 * 0.25 * draws), withinPercentage(0.1));
    }

    @Test
    void stepsOfOneOrTwoVisitEachSumAsTheClosedFormSays() {
        Renewal growing = new Renewal(Pmf.of(1, 1, new double[] {0.5, 0.5}, true));
        double[] lazy = Renewal.visits(new double[] {0.5, 0.25, 0.25}, 30);
        for (int n = 0; n < 30; n++) {
            double expected = (2 + Math.pow(-0.5, n)) / 3;
            assertThat(growing.upTo(n + 1)[n]).isCloseTo(expected, within(1e-14));
            assertThat(lazy[n]).isCloseTo(2 * expected, within(1e-14));
        }
    }
}
