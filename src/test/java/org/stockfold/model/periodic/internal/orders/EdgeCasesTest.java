package org.stockfold.model.periodic.internal.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.stockfold.model.periodic.internal.orders.OrderFixtures.backordered;
import static org.stockfold.model.periodic.internal.orders.OrderFixtures.lost;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.probability.Distribution;

class EdgeCasesTest {
    private static Performance plan(Item.Builder item) {
        ItemEvaluator evaluator = OrderFixtures.evaluator(item);
        return evaluator.report(OrderFixtures.best(evaluator, Prices.none()).policy());
    }

    @Test
    void noDemandHoldsNothing() {
        for (Demand demand :
                List.of(Demand.orders(0, OrderFixtures.LUMPY), Demand.orders(3, Distribution.constant(0)))) {
            Performance performance = plan(backordered().demand(demand));
            assertThat(performance.cost()).isZero();
            assertThat(performance.notes()).singleElement().asString().contains("no demand");
        }
    }

    @Test
    void backordersThatNothingPricesAreBoughtOnDemand() {
        ItemEvaluator evaluator = OrderFixtures.evaluator(
                backordered().costs(Costs.builder().order(0.1).holding(50).build()));
        Candidate best = OrderFixtures.best(evaluator, Prices.none());

        assertThat(best.policy()).isEqualTo(Policy.minMax(-1, 0).withReviewCycle(1));
        assertThat(best.performance().cost()).isCloseTo(0.1 * (1 - Math.exp(-2)), within(1e-12));
        assertThat(best.performance().orderMean()).isCloseTo(2 * 2.1, within(1e-12));
        assertThat(evaluator.report(best.policy()).notes()).anyMatch(note -> note.contains("first backorder"));
    }

    @Test
    void anItemThatListsNoneNeverOrdersUntilShortagesArePriced() {
        ItemEvaluator evaluator = OrderFixtures.evaluator(backordered()
                .policies(List.of(Policy.Type.MIN_MAX, Policy.Type.NONE))
                .costs(Costs.builder().order(30).holding(1).build()));
        Policy policy = OrderFixtures.best(evaluator, Prices.none()).policy();
        assertThat(policy.type()).isEqualTo(Policy.Type.NONE);
        assertThat(evaluator.report(policy).notes()).singleElement().asString().startsWith("Not stocked");
        assertThat(OrderFixtures.best(evaluator, Prices.builder().unfilled(1).build())
                        .policy())
                .isEqualTo(policy);
        assertThat(OrderFixtures.best(evaluator, Prices.builder().unfilled(500).build())
                        .performance()
                        .service()
                        .fillRate())
                .isGreaterThan(0.9);
    }

    @Test
    void cheapLostSalesAreNotWorthStocking() {
        Performance performance = plan(
                lost().costs(Costs.builder().order(30).holding(1).lostSale(0.5).build()));
        assertThat(performance.cost()).isCloseTo(0.5 * 2 * 2.1, within(1e-12));
    }

    @Test
    void freeHoldingOrdersAYearAtMost() {
        Item.Builder item = backordered()
                .costs(Costs.builder().order(30).build())
                .service(Service.builder().fillRate(0.95).build());
        Performance performance = plan(item);
        assertThat(performance.meanStock()).isLessThan(52 * 4.2 * 0.6);
        assertThat(performance.orderRate()).isCloseTo(1 / 52.0, within(0.001));
        assertThat(performance.notes()).anyMatch(note -> note.contains("a year's demand"));
    }

    static Stream<Item.Builder> extremes() {
        Service high = Service.builder().fillRate(0.999999).build();
        return Stream.of(
                backordered().demand(Demand.orders(2, Distribution.gamma(2, 1e9))),
                backordered().demand(Demand.orders(7e9, Distribution.constant(1))),
                backordered().demand(Demand.orders(1e-4, Distribution.geometric(3))),
                backordered().demand(Demand.orders(2, Distribution.lognormal(5, 15))),
                backordered().leadTime(10_000),
                backordered().service(high),
                backordered()
                        .service(Service.builder().fillRate(1.0).meanWait(0.0).build()),
                backordered()
                        .costs(Costs.builder()
                                .order(1e12)
                                .holding(1e-9)
                                .backorder(1)
                                .build()),
                backordered()
                        .costs(Costs.builder()
                                .order(1e-9)
                                .holding(1e12)
                                .late(1e-9)
                                .lateAfter(1e6)
                                .build())
                        .service(high),
                backordered().costs(Costs.builder().backorder(1).build()),
                backordered().minOrder(1e7).step(1e-6),
                lost().demand(Demand.orders(0.002, OrderFixtures.LUMPY))
                        .leadTime(30)
                        .service(high));
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void extremeItemsGetAPolicyThatMeetsTheirTargets(Item.Builder item) {
        Candidate best = OrderFixtures.best(OrderFixtures.evaluator(item), Prices.none());
        assertThat(best.performance().service().shortfall(item.build().service()))
                .isZero();
        assertThat(best.performance().orderRate()).isPositive();
    }

    static Stream<Arguments> refusals() {
        Demand flood = Demand.renewalOrders(Distribution.gamma(2, 1e-9), OrderFixtures.LUMPY);
        return Stream.of(
                arguments(lost().service(Service.builder().meanWait(1.0).build()), "service.meanWait"),
                arguments(lost().policies(List.of(Policy.Type.MAKE_TO_ORDER)), "makeToOrder"),
                arguments(backordered().policies(List.of(Policy.Type.ORDER_UP_TO)), "orderUpTo"),
                arguments(backordered().policies(List.of(Policy.Type.NONE)), "policies"),
                arguments(backordered().costTiming(Item.CostTiming.AFTER_DEMAND), "costTiming"),
                arguments(backordered().costs(Costs.builder().idle(1).build()), "costs.idle"),
                arguments(backordered().demand(flood), "Give the demand per period"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void whatCannotBeHonouredIsRefusedByName(Item.Builder item, String words) {
        assertThatThrownBy(() -> plan(item))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("item \"part\"", words);
    }

    @Test
    void policiesWhoseBacklogGrowsForEverAreRefused() {
        ItemEvaluator evaluator = OrderFixtures.evaluator(backordered().batches(Item.Batches.ONE));
        assertThatThrownBy(() -> evaluator.evaluate(Policy.fixedQuantity(5, 4)))
                .hasMessageContaining("orderQuantity 4");
        assertThatThrownBy(() -> evaluator.evaluate(Policy.none())).hasMessageContaining("for ever");
    }

    @Test
    void aPolicyFarBeyondTheSearchRangeIsStillScored() {
        Performance performance = OrderFixtures.evaluator(backordered()).report(Policy.minMax(100, 1e7));
        assertThat(performance.meanStock()).isCloseTo(5e6, within(1e4));
    }
}
