package org.stockfold.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.probability.internal.Masses;

class DistributionTest {
    static Stream<Distribution> all() {
        return Stream.of(
                Distribution.constant(2.5),
                Distribution.discrete(List.of(7.0, 0.0, 2.0), List.of(0.2, 0.5, 0.3)),
                Distribution.poisson(3),
                Distribution.poisson(900),
                Distribution.geometric(5),
                Distribution.negativeBinomial(0.4, 1.5),
                Distribution.normal(50, 5),
                Distribution.exponential(2),
                Distribution.gamma(0.4, 3),
                Distribution.gamma(6, 0.5),
                Distribution.uniform(1, 4),
                Distribution.beta(0.73, 1.57, 14, 288),
                Distribution.lognormal(4, 2),
                Distribution.intermittent(0.2, Distribution.gamma(2, 5)));
    }

    @ParameterizedTest
    @MethodSource("all")
    void formulasAgreeWithSamples(Distribution distribution) {
        SplittableRandom random = new SplittableRandom(1);
        double[] sample = DoubleStream.generate(() -> distribution.sample(random))
                .limit(100_000)
                .toArray();
        double mean = distribution.mean();
        double x = mean + 0.3 * distribution.sd();

        assertMean(sample, value -> value, mean);
        assertMean(sample, value -> (value - mean) * (value - mean), distribution.variance());
        assertMean(sample, value -> value > x ? 1 : 0, distribution.survival(x));
        assertMean(sample, value -> Math.max(0, value - x), distribution.loss(x));
    }

    /** Within four standard errors. */
    private static void assertMean(double[] sample, DoubleUnaryOperator figure, double expected) {
        Estimate estimate = Estimate.of(Arrays.stream(sample).map(figure).toArray());
        assertThat(estimate.mean()).isCloseTo(expected, within(2.04 * estimate.halfWidth() + 1e-12));
    }

    @ParameterizedTest
    @MethodSource("all")
    void quantileIsTheLeastValueThatCoversTheShare(Distribution distribution) {
        for (double share : new double[] {0.05, 0.6, 0.999}) {
            double quantile = distribution.quantile(share);
            assertThat(distribution.cumulative(quantile)).isGreaterThanOrEqualTo(share - 1e-9);
            assertThat(distribution.cumulative(quantile - 1e-6)).isLessThan(share);
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void gridKeepsTheMeanThroughSums(Distribution distribution) {
        double[] mass = Tabulation.onGrid(distribution, 0.7, 100_000);
        double steps = distribution.mean() / 0.7;

        assertThat(Masses.mean(mass)).isCloseTo(steps, withinPercentage(1e-6));
        assertThat(Masses.mean(Masses.convolve(mass, mass))).isCloseTo(2 * steps, withinPercentage(1e-6));
        assertThat(Masses.mean(Masses.compoundPoisson(1.5, mass))).isCloseTo(1.5 * steps, withinPercentage(1e-6));
    }

    @Test
    void badParameterIsNamed() {
        assertThatThrownBy(() -> Distribution.negativeBinomial(9, 2)).hasMessageContainingAll("sd 2.0", "at least 3.0");
        assertThatThrownBy(() -> Distribution.gamma(Double.NaN, 1)).hasMessageContaining("shape");
    }
}
