package org.stockfold.support.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void hundredthsBehaveAsWholeNumbersDo() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 5000; trial++) {
            int first = random.nextInt(1, 20_000);
            int second = random.nextInt(1, 200);
            int common =
                    BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).intValue();
            double amount = first * 0.01;
            double unit = second * 0.01;
            assertThat(Decimals.gcd(amount, unit)).isEqualTo(common / 100.0);
            assertThat(Decimals.lcm(amount, unit)).isEqualTo(first / common * second / 100.0);
            assertThat(Decimals.isMultiple(amount, unit)).isEqualTo(first % second == 0);
            assertThat(Decimals.floor(amount / unit)).isEqualTo(first / second);
            assertThat(Decimals.ceil(amount / unit)).isEqualTo((first + second - 1) / second);
        }
    }

    @Test
    void aDivisorSurvivesQuantitiesOfVeryDifferentSize() {
        assertThat(Decimals.gcd(1e9, 0.1)).isEqualTo(0.1);
        assertThat(Decimals.gcd(0.5, 1e18)).isEqualTo(0.5);
    }

    @Test
    void roundNumbersStayWhereTheyAre() {
        assertThat(Decimals.roundUp125(0.1 + 0.1)).isEqualTo(0.2);
        assertThat(Decimals.roundUp125(21)).isEqualTo(50);
        assertThat(Decimals.roundDown125(0.3 - 0.1)).isEqualTo(0.2);
        assertThat(Decimals.roundDown125(49)).isEqualTo(20);
    }
}
