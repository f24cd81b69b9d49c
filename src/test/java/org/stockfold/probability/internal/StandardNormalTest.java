package org.stockfold.probability.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class StandardNormalTest {
    @Test
    void tailsAgreeWithCommonsMath() {
        for (double z = -9; z < 36; z += 0.0137) {
            double tail = Erf.erfc(z / Math.sqrt(2)) / 2;
            assertThat(StandardNormal.survival(z)).isCloseTo(tail, withinPercentage(1e-10));
            assertThat(StandardNormal.loss(z)).isCloseTo(StandardNormal.density(z) - z * tail, withinPercentage(1e-7));
        }
    }

    @Test
    void inversesUndoTheirFunctions() {
        for (double z = 0; z < 36; z += 0.0137) {
            assertThat(StandardNormal.quantile(StandardNormal.survival(z))).isCloseTo(-z, within(1e-13));
            assertThat(StandardNormal.inverseLoss(StandardNormal.loss(z))).isCloseTo(z, within(1e-12));
        }
        assertThat(StandardNormal.quantile(0.975)).isCloseTo(1.959963984540054, within(1e-14));
    }

    @Test
    void endsOfTheRangeGiveTheLimits() {
        assertThat(StandardNormal.survival(Double.POSITIVE_INFINITY)).isZero();
        assertThat(StandardNormal.survival(Double.NEGATIVE_INFINITY)).isOne();
        assertThat(StandardNormal.loss(-1e9)).isEqualTo(1e9);
        assertThat(StandardNormal.quantile(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(StandardNormal.quantile(1)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(StandardNormal.quantile(Double.MIN_VALUE)).isBetween(-39.0, -38.0);
    }
}
