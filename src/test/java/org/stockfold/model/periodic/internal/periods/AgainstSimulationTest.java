package org.stockfold.model.periodic.internal.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.periodic.internal.periods.Items.item;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

class AgainstSimulationTest {
    private static final Distribution LUMPY = Distribution.negativeBinomial(3, 4);
    private static final Distribution FOURS = Distribution.discrete(List.of(0.0, 4.0, 12.0), List.of(0.5, 0.4, 0.1));

    static Stream<Arguments> policies() {
        Distribution lateAtTimes = Distribution.discrete(List.of(2.0, 3.0), List.of(0.7, 0.3));
        return Stream.of(
                of("min-max", LUMPY, 2, Policy.minMax(8, 20), item -> item),
                of("no lead time", LUMPY, 0, Policy.minMax(1, 9), item -> item),
                of("review every third period", LUMPY, 4, Policy.minMax(15, 30).withReviewCycle(3), item -> item),
                of("levels between units", LUMPY, 1, Policy.minMax(4.5, 11.25), item -> item),
                of("batches", LUMPY, 2, Policy.fixedQuantity(9, 5), item -> item),
                of("one batch", LUMPY, 1, Policy.fixedQuantity(9, 6), item -> item.batches(Item.Batches.ONE)),
                of("packs", LUMPY, 1, Policy.minMax(4, 12), item -> item.packSize(6)),
                of("pack above the lot", LUMPY, 1, Policy.minMax(4, 7), item -> item.packSize(40)),
                of("packs on a lattice", FOURS, 1, Policy.minMax(4, 13), item -> item.packSize(6)),
                of("batches on a lattice", FOURS, 2, Policy.fixedQuantity(7, 10), item -> item),
                of(
                        "one batch on a lattice",
                        FOURS,
                        1,
                        Policy.fixedQuantity(7, 6),
                        item -> item.batches(Item.Batches.ONE)),
                of(
                        "intermittent",
                        Distribution.intermittent(0.3, Distribution.gamma(2, 5)),
                        3,
                        Policy.minMax(12, 35),
                        item -> item),
                of("gamma", Distribution.gamma(0.6, 5), 2, Policy.fixedQuantity(7.3, 11.1), item -> item),
                of("normal", Distribution.normal(10, 8), 2, Policy.minMax(30, 55), item -> item),
                of("lognormal", Distribution.lognormal(3, 3), 1, Policy.minMax(5, 14), item -> item),
                of("millions", Distribution.negativeBinomial(3e6, 2e6), 2, Policy.minMax(8e6, 2e7), item -> item),
                of("random lead time", LUMPY, 0, Policy.minMax(8, 20), item -> item.leadTime(lateAtTimes)));
    }

    private static Arguments of(
            String name, Distribution demand, int lead, Policy policy, UnaryOperator<Item.Builder> more) {
        return Arguments.of(name, more.apply(item(demand, lead, 5, 1, 0)).build(), policy);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("policies")
    void withBackorders(String name, Item item, Policy policy) {
        compare(item.toBuilder().costs(item.costs().toBuilder().backorder(1).build()), policy);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("policies")
    void withLostSales(String name, Item item, Policy policy) {
        compare(item.toBuilder().shortage(Item.Shortage.LOST_SALES), policy);
    }

    @Test
    void makeToOrder() {
        compare(item(LUMPY, 2, 5, 1, 1), Policy.makeToOrder(7));
    }

    private static void compare(Item.Builder item, Policy policy) {
        ItemEvaluator evaluator = new PeriodicModel()
                .prepare(item.build(), Items.WEEKS.toBuilder().precision(0.005).build());
        Performance model = evaluator.report(policy);
        PlainReplay replay = new PlainReplay(item.build(), policy, 400_000);
        assertThat(model.meanStock()).isCloseTo(replay.stock, withinPercentage(1.5));
        assertThat(model.shortageCost()).isCloseTo(replay.backlog, withinPercentage(5));
        assertThat(model.service().fillRate()).isCloseTo(replay.fillRate, within(0.006));
        assertThat(model.service().cycleService()).isCloseTo(replay.cycleService, within(0.006));
        assertThat(model.orderRate()).isCloseTo(replay.orderRate, withinPercentage(1.5));
        assertThat(model.orderMean()).isCloseTo(replay.orderMean, withinPercentage(1.5));
        assertThat(model.orderVariance()).isCloseTo(replay.orderVariance, withinPercentage(3));
        double[] orders = evaluator.simulateOrders(policy, 100_000);
        double mean = Arrays.stream(orders).average().orElseThrow();
        double square =
                Arrays.stream(orders).map(order -> order * order).average().orElseThrow();
        assertThat(mean).isCloseTo(model.orderMean(), withinPercentage(2.5));
        assertThat(square - mean * mean).isCloseTo(model.orderVariance(), withinPercentage(5));
    }
}
