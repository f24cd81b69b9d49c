package org.stockfold.model.periodic.internal.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stockfold.model.periodic.internal.orders.OrderFixtures.backordered;
import static org.stockfold.model.periodic.internal.orders.OrderFixtures.lost;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.probability.Distribution;

/** The formulas, the simulator and a plain event simulation, each against the others. */
class OrdersScoringTest {
    private static final Demand SMOOTH = Demand.orders(2, Distribution.gamma(2, 1));
    private static final Demand REGULAR = Demand.renewalOrders(Distribution.gamma(3, 0.2), OrderFixtures.LUMPY);
    private static final Demand SLOW = Demand.orders(0.3, Distribution.uniform(1, 4));
    private static final Demand TENS = Demand.orders(0.5, Distribution.constant(10));

    static Stream<Arguments> cases() {

        return Stream.of(
                arguments(backordered(), Policy.minMax(3, 15), Method.EXACT),
                arguments(backordered(), Policy.minMax(-9, 4), Method.EXACT),
                arguments(backordered().leadTime(0), Policy.makeToOrder(14), Method.EXACT),
                arguments(backordered().leadTime(3.4), Policy.minMax(-4, 16), Method.EXACT),
                arguments(backordered().reviewCycles(List.of(0.25)), Policy.minMax(-6.5, 3.2), Method.EXACT),
                arguments(backordered(), Policy.minMax(6, 6), Method.EXACT),
                arguments(backordered(), Policy.fixedQuantity(4, 3), Method.EXACT),
                arguments(backordered().leadTime(0), Policy.fixedQuantity(-10, 14), Method.EXACT),
                arguments(backordered().demand(TENS), Policy.fixedQuantity(-7, 25), Method.EXACT),
                arguments(
                        backordered().demand(Demand.orders(3, Distribution.poisson(1))),
                        Policy.minMax(-3, 6),
                        Method.EXACT),
                arguments(backordered().demand(SMOOTH), Policy.minMax(-5.13, 6.07), Method.APPROXIMATE),
                arguments(backordered().demand(SMOOTH), Policy.minMax(5, 5), Method.APPROXIMATE),
                arguments(backordered().demand(SMOOTH).leadTime(0), Policy.makeToOrder(7), Method.APPROXIMATE),
                arguments(backordered().demand(SMOOTH), Policy.fixedQuantity(-4, 9.5), Method.APPROXIMATE),
                arguments(
                        backordered().demand(Demand.orders(2, Distribution.normal(2, 2))),
                        Policy.minMax(0, 9),
                        Method.APPROXIMATE),
                arguments(backordered().demand(SLOW), Policy.minMax(0, 3), Method.APPROXIMATE),
                arguments(backordered().demand(SLOW), Policy.fixedQuantity(0, 3), Method.APPROXIMATE),
                arguments(backordered().demand(SLOW), Policy.fixedQuantity(-3, 3), Method.APPROXIMATE),
                arguments(backordered().demand(SLOW), Policy.makeToOrder(0), Method.APPROXIMATE),
                arguments(backordered().packSize(6), Policy.minMax(-3, 5), Method.EXACT),
                arguments(backordered().packSize(12), Policy.makeToOrder(2), Method.EXACT),
                arguments(backordered().demand(SMOOTH).packSize(2.5), Policy.minMax(-3, 5), Method.SIMULATED),
                arguments(backordered().demand(REGULAR), Policy.minMax(-4, 8), Method.SIMULATED),
                arguments(backordered().batches(Item.Batches.ONE), Policy.fixedQuantity(1, 6), Method.SIMULATED),
                arguments(lost(), Policy.minMax(4, 14), Method.EXACT),
                arguments(lost().leadTime(0).packSize(4), Policy.minMax(2, 7), Method.EXACT),
                arguments(lost().leadTime(1), Policy.fixedQuantity(6, 3), Method.EXACT),
                arguments(lost().batches(Item.Batches.ONE), Policy.fixedQuantity(6, 3), Method.EXACT),
                arguments(lost().leadTime(2.5), Policy.minMax(10, 18), Method.SIMULATED),
                arguments(lost().demand(SMOOTH).leadTime(3), Policy.fixedQuantity(12, 7), Method.SIMULATED));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("cases")
    void everyFigureAgreesWithAPlainSimulation(Item.Builder builder, Policy policy, Method method) {
        Item item = builder.build();
        Product product = OrderFixtures.product(item);
        double cycle = item.reviewCycles().get(0);
        Scorers scorers = new Scorers(product, new PolicyGrid(product));
        OrderRule rule = product.rule(policy);
        Score ours = scorers.score(cycle, rule, true);
        assertThat(ours.method()).isEqualTo(method);
        assertAgree(ours, PlainSimulation.run(item, policy, 6_000), false);
        if (method != Method.SIMULATED) {
            Simulator simulator = scorers.simulator(cycle, rule);
            assertAgree(ours, simulator.finish(cycle, rule, simulator.tally(cycle, rule, 1, 1, 30)[0]), true);
        }
    }

    /** Within two half-widths of the difference, about four standard errors, and 0.2% for a rounded grid. */
    private static void assertAgree(Score first, Score second, boolean withPeaks) {
        for (Figure figure : Figure.ALL) {
            boolean peak = figure == Figure.PEAK_MEAN || figure == Figure.PEAK_VARIANCE;
            double value = first.figures().get(figure);
            double noise = 2
                    * Math.hypot(
                            first.errors() == null ? 0 : first.errors().get(figure),
                            second.errors().get(figure));
            // Peaks come without an interval, from some thousands of overlapping lead times.
            double share = peak ? 0.1 : first.method() == Method.APPROXIMATE ? 0.002 : 0;
            if (withPeaks || !peak) {
                assertThat(second.figures().get(figure))
                        .as(figure.name())
                        .isCloseTo(value, within(noise + share * value + 1e-9));
            }
        }
    }

    /** Orders arrive in sequence and the distribution is that of the times that result, as in every other model. */
    @Test
    void aRandomLeadTimeMixesTheFiguresOfTheFixedOnes() {
        Distribution smooth = Distribution.gamma(4, 1);
        assertMixes(backordered(), smooth, 200, Policy.minMax(28, 32));
        assertMixes(
                backordered(), Distribution.discrete(List.of(1.0, 6.0), List.of(0.8, 0.2)), 5, Policy.minMax(20, 30));
        assertMixes(lost(), Distribution.uniform(0, 1), 20, Policy.minMax(6, 12));
    }

    private static void assertMixes(Item.Builder item, Distribution leadTime, int points, Policy policy) {
        Performance random = OrderFixtures.evaluator(item.leadTime(leadTime)).report(policy);
        List<Performance> fixed = IntStream.range(0, points)
                .mapToObj(i -> OrderFixtures.evaluator(item.leadTime(leadTime.quantile((i + 0.5) / points)))
                        .evaluate(policy)
                        .performance())
                .toList();
        ToDoubleFunction<ToDoubleFunction<Performance>> mean =
                figure -> fixed.stream().mapToDouble(figure).average().orElseThrow();

        assertThat(random.cost()).isCloseTo(mean.applyAsDouble(Performance::cost), within(2 * random.halfWidth()));
        assertThat(random.service().fillRate())
                .isCloseTo(
                        mean.applyAsDouble(each -> each.service().fillRate()),
                        within(2 * random.details().get("fillRateHalfWidth")));
        assertThat(random.service().cycleService())
                .isCloseTo(
                        mean.applyAsDouble(each -> each.service().cycleService()),
                        within(2 * random.details().get("cycleServiceHalfWidth")));
    }

    @Test
    void unitOrdersWaitAsLittlesLawSays() {
        // Each waiting order is one unit of backlog, which the tables find by another route.
        for (double rate : new double[] {0.01, 2, 60}) {
            Costs noGrace = Costs.builder().order(5).holding(1).late(1).build();
            ItemEvaluator evaluator = OrderFixtures.evaluator(backordered()
                    .demand(Demand.orders(rate, Distribution.constant(1)))
                    .costs(noGrace));
            ItemEvaluator byBacklog = OrderFixtures.evaluator(backordered()
                    .demand(Demand.orders(rate, Distribution.constant(1)))
                    .costs(Costs.builder().order(5).holding(1).backorder(1).build()));
            for (Policy policy :
                    List.of(Policy.minMax(-90, 20), Policy.makeToOrder(3), Policy.fixedQuantity(-40, 30))) {
                double backlog = byBacklog.evaluate(policy).performance().shortageCost();
                Performance performance = evaluator.evaluate(policy).performance();
                assertThat(performance.shortageCost()).isCloseTo(backlog, within(1e-7 * backlog));
                assertThat(rate * performance.service().meanWait()).isCloseTo(backlog, within(1e-7 * backlog));
            }
        }
    }

    @Test
    void oneSweepScoresEachLevelAsItsOwnRunWould() {
        Product product = OrderFixtures.product(
                backordered().demand(REGULAR).leadTime(4.2).build());
        Simulator simulator = new Simulator(product, 5);
        FigureMeans[] swept = simulator.tally(1, product.rule(false, 6, 4), 3, 8, 2);
        for (int level = 0; level < swept.length; level++) {
            Figures alone = simulator
                    .tally(1, product.rule(false, 6, 4 + 3 * level), 1, 1, 2)[0]
                    .score()
                    .figures();
            for (Figure figure : Figure.ALL) {
                assertThat(swept[level].score().figures().get(figure)).isCloseTo(alone.get(figure), within(1e-9));
            }
        }
    }

    @Test
    void poissonMonthlyCountsArePoissonArrivals() {
        Distribution counts = Distribution.poisson(2 * TimeUnit.WEEK.convert(1, TimeUnit.MONTH));
        Demand monthly = Demand.monthlyOrders(counts, OrderFixtures.LUMPY, TimeUnit.WEEK);
        Policy policy = Policy.minMax(2, 14);
        Performance simulated =
                OrderFixtures.evaluator(backordered().demand(monthly)).report(policy);
        assertThat(simulated.method()).isEqualTo(Method.SIMULATED);
        assertThat(simulated.halfWidth()).isPositive().isLessThan(0.01 * simulated.cost());
        assertThat(simulated.cost())
                .isCloseTo(
                        OrderFixtures.evaluator(backordered()).report(policy).cost(),
                        within(2 * simulated.halfWidth()));
    }

    @Test
    void aMonthHoldsExactlyItsCount() {
        Demand monthly = Demand.monthlyOrders(Distribution.constant(6), Distribution.constant(1), TimeUnit.WEEK);
        OrderPath path = new OrderPath(
                OrderFixtures.product(backordered().demand(monthly).build()), "test", 0, 1, 5000);
        assertThat((double) path.count).isCloseTo(6 * TimeUnit.MONTH.convert(path.end, TimeUnit.WEEK), within(12.0));
    }

    @Test
    void intervalsCoverTheExactCostAboutNineteenTimesInTwenty() {
        double exact = OrderFixtures.evaluator(backordered())
                .report(Policy.minMax(1, 13))
                .cost();
        int covered = 0;
        for (int run = 0; run < 100; run++) {
            Product product =
                    OrderFixtures.product(backordered().id("run " + run).build());
            Score score = new Simulator(product, 4).tally(1, product.rule(false, 12, 13), 1, 1, 8)[0].score();
            covered += Math.abs(product.cost(score.figures()) - exact) <= score.halfWidth() ? 1 : 0;
        }
        assertThat(covered).isBetween(88, 99);
    }

    @Test
    void simulatedOrderQuantitiesHaveTheStatedMoments() {
        Demand bulk = Demand.orders(3000, Distribution.constant(1));
        Map<Item.Builder, Policy> cases = Map.of(
                backordered(), Policy.minMax(0, 10),
                lost(), Policy.fixedQuantity(5, 8),
                backordered().demand(bulk), Policy.fixedQuantity(4000, 7000));
        cases.forEach((item, policy) -> {
            ItemEvaluator evaluator = OrderFixtures.evaluator(item);
            double[] quantities = evaluator.simulateOrders(policy, 40_000);
            Performance stated = evaluator.evaluate(policy).performance();
            double mean = Arrays.stream(quantities).average().orElseThrow();
            double variance = Arrays.stream(quantities)
                    .map(q -> (q - mean) * (q - mean))
                    .average()
                    .orElseThrow();
            assertThat(quantities).hasSize(40_000);
            assertThat(mean).isCloseTo(stated.orderMean(), within(0.02 * mean));
            assertThat(variance).isCloseTo(stated.orderVariance(), within(0.03 * variance));
        });
    }
}
