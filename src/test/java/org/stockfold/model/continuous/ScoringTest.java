package org.stockfold.model.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.continuous.Examples.best;
import static org.stockfold.model.continuous.Examples.cost;
import static org.stockfold.model.continuous.Examples.costs;
import static org.stockfold.model.continuous.Examples.item;
import static org.stockfold.model.continuous.Examples.overlappingCost;
import static org.stockfold.model.continuous.Examples.paper;
import static org.stockfold.model.continuous.Examples.paperCost;
import static org.stockfold.model.continuous.Examples.prepare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.probability.Distribution;

class ScoringTest {
    private static final List<Policy.Type> FIXED = List.of(Policy.Type.FIXED_QUANTITY);
    private static final Distribution LUMPY =
            Distribution.discrete(List.of(0.0, 1.0, 2.0, 7.0), List.of(0.2, 0.4, 0.3, 0.1));

    @Test
    void matchesClosedFormsForExponentialSizes() {
        assertThat(paperCost(1.6, 3.35)).isCloseTo(14.822, within(0.001));
        assertThat(cost(prepare(paper(1)), 1.6, 3.35)).isCloseTo(14.822, within(0.003));
        assertThat(overlappingCost(2, 5)).isCloseTo(19.8045, within(0.001));
        assertThat(cost(prepare(paper(1).leadTime(1).costTiming(Item.CostTiming.CONTINUOUS)), 2, 5))
                .isCloseTo(19.8045, within(0.003));
    }

    /** The reference is the Poisson (r, Q) optimum, r = 3 and Q = 5, computed independently. */
    @Test
    void findsThePoissonOptimumExactly() {
        Candidate best = best(
                prepare(item(Demand.orders(1.5, Distribution.constant(1)))
                        .leadTime(2)
                        .costs(costs(100, 20, 150).build())),
                Prices.none());
        assertThat(best.policy()).isEqualTo(Policy.minMax(3, 8));
        assertThat(best.performance().cost()).isCloseTo(107.923581, within(1e-5));
        assertThat(best.performance().method()).isEqualTo(Method.EXACT);
    }

    static Stream<Arguments> systems() {
        Demand gamma = Demand.renewalOrders(Distribution.gamma(3, 0.2), Distribution.gamma(2, 1));
        Demand bursts = Demand.renewalOrders(Distribution.lognormal(1, 1.5), LUMPY);
        return Stream.of(
                Arguments.of(item(Demand.orders(2, LUMPY)).leadTime(1.5), 5, 9, Method.EXACT),
                Arguments.of(item(Demand.orders(2, LUMPY)).leadTime(0.5), -3.5, 6.5, Method.EXACT),
                Arguments.of(item(Demand.orders(2, LUMPY)).leadTime(1), 6, 6, Method.EXACT),
                Arguments.of(item(Demand.orders(1, Distribution.constant(2.5))).leadTime(2), 5, 11, Method.EXACT),
                Arguments.of(item(Demand.perPeriod(1, Distribution.poisson(3))).leadTime(2), 5, 12, Method.EXACT),
                Arguments.of(
                        item(Demand.perPeriod(1, Distribution.normal(2, 2))).leadTime(2.5), 5, 12, Method.APPROXIMATE),
                Arguments.of(item(Demand.orders(2, LUMPY)).leadTime(1).policies(FIXED), 4, 7, Method.EXACT),
                Arguments.of(item(Demand.orders(2, LUMPY)).leadTime(1).policies(FIXED), -2, 5.5, Method.EXACT),
                Arguments.of(
                        item(Demand.orders(1, Distribution.constant(4)))
                                .leadTime(1)
                                .policies(FIXED),
                        3,
                        9,
                        Method.EXACT),
                Arguments.of(paper(1).leadTime(2).policies(FIXED), -0.5, 1.5, Method.APPROXIMATE),
                Arguments.of(paper(1), -1, 2, Method.APPROXIMATE),
                Arguments.of(item(Demand.orders(1, Distribution.uniform(2, 4))).leadTime(1), 0, 7, Method.APPROXIMATE),
                Arguments.of(item(gamma).leadTime(3), 10, 14, Method.SIMULATED),
                Arguments.of(
                        item(gamma).leadTime(1).costTiming(Item.CostTiming.AFTER_DEMAND), -2, 14, Method.SIMULATED),
                Arguments.of(item(bursts).leadTime(2), 4, 10, Method.SIMULATED));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void agreesWithAnEventSimulation(Item.Builder item, double reorderPoint, double orderUpTo, Method method) {
        item.costs(costs(10, 5, 20).perUnitShort(4).build());
        Performance model = prepare(item)
                .report(
                        item.build().policies().equals(FIXED)
                                ? Policy.fixedQuantity(reorderPoint, orderUpTo - reorderPoint)
                                : Policy.minMax(reorderPoint, orderUpTo));
        Performance run = EventSimulation.run(item.build(), reorderPoint, orderUpTo, 600_000, 1);
        assertThat(model.method()).isEqualTo(method);
        assertThat(model.halfWidth() > 0).isEqualTo(method == Method.SIMULATED);
        assertThat(model.cost()).isCloseTo(run.cost(), withinPercentage(1.5));
        assertThat(model.orderingCost()).isCloseTo(run.orderingCost(), withinPercentage(1));
        assertThat(model.meanStock()).isCloseTo(run.meanStock(), withinPercentage(1));
        assertThat(model.service().fillRate()).isCloseTo(run.service().fillRate(), within(0.005));
        assertThat(model.service().servedAtOnce()).isCloseTo(run.service().servedAtOnce(), within(0.005));
        assertThat(model.service().cycleService()).isCloseTo(run.service().cycleService(), within(0.006));
        assertThat(model.service().meanWait()).isCloseTo(run.service().meanWait(), withinPercentage(3));
    }

    /** Without overtaking, a random lead time mixes the figures of the fixed ones. */
    @Test
    void mixesOverARandomLeadTime() {
        Item.Builder item = item(Demand.orders(2, LUMPY));
        double mixed = 0.3 * cost(prepare(item.leadTime(1)), 6, 12) + 0.7 * cost(prepare(item.leadTime(4)), 6, 12);
        item.leadTime(Distribution.discrete(List.of(1.0, 4.0), List.of(0.3, 0.7)));
        assertThat(cost(prepare(item), 6, 12)).isCloseTo(mixed, within(1e-8));
        for (Distribution time : List.of(Distribution.gamma(4, 0.5), Distribution.uniform(1, 3))) {
            double mean = IntStream.range(0, 200)
                    .mapToDouble(i -> cost(prepare(item.leadTime(time.quantile((i + 0.5) / 200))), 6, 12))
                    .average()
                    .orElseThrow();
            assertThat(cost(prepare(item.leadTime(time)), 6, 12)).isCloseTo(mean, withinPercentage(1));
        }
    }

    @Test
    void measuresPeakStock() {
        // S = 2 less Poisson(1) demand leaves 2 or 1, each with probability 1 / e.
        Performance performance = prepare(
                        item(Demand.orders(1, Distribution.constant(1))).leadTime(1))
                .report(Policy.minMax(0, 2));
        assertThat(performance.peakMean()).isCloseTo(3 / Math.E, within(1e-10));
        assertThat(performance.peakVariance()).isCloseTo(5 / Math.E - 9 / Math.E / Math.E, within(1e-10));
    }

    /** So many demands make lead-time demand normal and the position uniform, which has a closed form. */
    @ParameterizedTest
    @ValueSource(doubles = {2e4, 1e6, 1e12})
    void keepsItsAccuracyOnCoarseGrids(double rate) {
        for (Distribution size : List.of(Distribution.constant(1), Distribution.exponential(1))) {
            double sd = Math.sqrt(rate * (1 + size.variance()));
            Distribution demand = Distribution.normal(rate, sd);
            Performance performance = prepare(item(Demand.orders(rate, size)).leadTime(1))
                    .evaluate(Policy.minMax(Math.rint(rate + sd), Math.rint(rate + 101 * sd)))
                    .performance();
            assertThat(1 - performance.service().fillRate())
                    .isCloseTo(demand.loss(rate + sd) / (100 * sd), withinPercentage(3));
            assertThat(performance.service().cycleService()).isCloseTo(demand.cumulative(rate + sd), within(0.005));
            assertThat(performance.meanStock()).isCloseTo(51 * sd, withinPercentage(0.1));
        }
    }

    @Test
    void reportsOnFreshNumbersWithAnHonestInterval() {
        // Gamma gaps of almost shape 1 are simulated, yet as good as Poisson.
        Item.Builder simulated = item(Demand.renewalOrders(Distribution.gamma(1 + 1e-9, 0.5), LUMPY))
                .leadTime(1);
        double exact = cost(prepare(item(Demand.orders(2, LUMPY)).leadTime(1)), 4, 9);
        int covered = 0;
        for (int seed = 0; seed < 10; seed++) {
            ItemEvaluator evaluator = prepare(simulated, seed);
            Performance report = evaluator.report(Policy.minMax(4, 9));
            assertThat(report.cost()).isNotEqualTo(cost(evaluator, 4, 9));
            assertThat(report.halfWidth()).isLessThanOrEqualTo(0.01 * report.cost());
            covered += Math.abs(report.cost() - exact) <= report.halfWidth() ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(8);
    }
}
