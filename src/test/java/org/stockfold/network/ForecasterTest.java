package org.stockfold.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ForecasterTest {
    @Test
    void oneStepFollowsTriggAndLeach() {
        Forecaster forecaster = new Forecaster(50, 10 * Math.sqrt(Math.PI / 2), 1);
        forecaster.observe(80);
        // MD = 3 and MAD = 12, so alpha = 1/4 and the level rises by 7.5.
        double trend = 7.5 * (1 - Math.sqrt(0.75));
        assertThat(forecaster.next()).isCloseTo(57.5 + trend, within(1e-12));
        assertThat(forecaster.over(3)).isCloseTo(3 * 57.5 + 6 * trend, within(1e-12));
    }

    @Test
    void itLocksOnToALineAndStopsAtZero() {
        Forecaster forecaster = new Forecaster(1000, 5, 1);
        for (double demand = 1000; demand >= 35; demand -= 5) {
            forecaster.observe(demand);
        }
        assertThat(forecaster.next()).isCloseTo(30, within(0.01));
        assertThat(forecaster.over(1000)).isCloseTo(30 + 25 + 20 + 15 + 10 + 5, within(0.1));
    }

    @Test
    void theCapLimitsTheWeightOfOnePeriod() {
        Forecaster forecaster = new Forecaster(50, 0, 0.1);
        forecaster.observe(150);
        assertThat(forecaster.state().level()).isCloseTo(60, within(1e-12));
    }

    @Test
    void sellingOutAtTheForecastImpliesTheMeanOfAHalfNormal() {
        assertThat(new Forecaster(50, 10, 1).expectedExcess(50)).isCloseTo(10 * Math.sqrt(2 / Math.PI), within(1e-6));
        assertThat(new Forecaster(50, 0, 1).expectedExcess(20)).isEqualTo(30);
        assertThat(new Forecaster(50, 0, 1).expectedExcess(50)).isZero();
        assertThat(new Forecaster(50, 1, 1).expectedExcess(1050)).isCloseTo(0.001, within(1e-5));
    }
}
