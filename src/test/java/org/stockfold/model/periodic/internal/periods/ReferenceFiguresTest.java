package org.stockfold.model.periodic.internal.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.model.periodic.internal.periods.Items.best;
import static org.stockfold.model.periodic.internal.periods.Items.fillRate;
import static org.stockfold.model.periodic.internal.periods.Items.item;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Service;
import org.stockfold.probability.Distribution;

class ReferenceFiguresTest {
    /** Zheng and Federgruen (1991): Poisson demand, order cost 64, holding 1, backorder 9, no lead time. */
    @ParameterizedTest
    @CsvSource({
        "10, 40, 35.022",
        "15, 49, 42.698",
        "20, 62, 49.173",
        "21, 65, 50.406",
        "22, 68, 51.632",
        "23, 52, 52.757",
        "24, 54, 53.518",
        "25, 56, 54.262",
        "30, 66, 57.819",
        "35, 77, 61.215",
        "40, 87, 64.512",
        "45, 97, 67.776",
        "50, 108, 70.975",
        "51, 110, 71.611",
        "52, 112, 72.246",
        "55, 118, 74.149",
        "59, 126, 76.679",
        "60, 129, 77.306",
        "61, 131, 77.929",
        "63, 73, 78.287",
        "64, 74, 78.402",
        "65, 75, 78.518",
        "70, 81, 79.037",
        "75, 86, 79.554"
    })
    void findsThePublishedOptima(double mean, double orderUpTo, double cost) {
        Candidate best = best(item(Distribution.poisson(mean), 0, 64, 1, 9));
        assertThat(best.policy().orderUpTo()).isEqualTo(orderUpTo);
        assertThat(best.performance().cost()).isCloseTo(cost, within(0.0006));
        assertThat(best.performance().method()).isEqualTo(Method.EXACT);
    }

    /** The costs were computed independently of this project. */
    @Test
    void findsTheOptimaOfLumpyItems() {
        assertThat(best(item(Distribution.negativeBinomial(4, 5), 2, 30, 1, 19))
                        .performance()
                        .cost())
                .isCloseTo(31.2389167, within(1e-6));
        assertThat(best(item(Distribution.negativeBinomial(0.4, 1.5), 6, 10, 0.5, 20)
                                .reviewCycles(List.of(2.0)))
                        .performance()
                        .cost())
                .isCloseTo(8.8118458, within(1e-6));
        assertThat(best(item(Distribution.negativeBinomial(9, 6), 1, 5, 1, 9)
                                .reviewCycles(List.of(2.0, 4.0))
                                .minOrder(40))
                        .performance()
                        .cost())
                .isCloseTo(31.834343, within(1e-6));
    }

    @Test
    void coversTwoLumpsOfTen() {
        Distribution tens = Distribution.discrete(List.of(0.0, 10.0), List.of(0.9, 0.1));
        Candidate best = best(item(tens, 4, 0, 1, 0)
                .service(Service.builder().cycleService(0.95).build()));
        assertThat(best.policy().orderUpTo()).isEqualTo(20);
        assertThat(best.performance().service().cycleService()).isGreaterThanOrEqualTo(0.95);
    }

    @Test
    void servesSteadyDemandInFullAtNoCost() {
        Candidate best = best(item(Distribution.constant(10), 0, 0, 1, 0).service(fillRate(1)));
        assertThat(best.policy().orderUpTo()).isEqualTo(10);
        assertThat(best.performance().cost()).isZero();
        assertThat(best.performance().service().fillRate()).isEqualTo(1);
    }

    @Test
    void holdsNothingWithoutDemand() {
        Candidate best = best(item(Distribution.constant(0), 3, 0, 1, 0).service(fillRate(0.95)));
        assertThat(best.performance().cost()).isZero();
        assertThat(best.performance().service().shortfall(fillRate(0.95))).isZero();
    }

    @Test
    void keepsAPartOfAPeriodInTheLeadTime() {
        Candidate best = best(item(Distribution.constant(70), 12.0 / 7, 0, 1, 0).service(fillRate(1)));
        assertThat(best.policy().orderUpTo()).isEqualTo(120 + 70);
        assertThat(best.performance().method()).isEqualTo(Method.EXACT);
    }
}
