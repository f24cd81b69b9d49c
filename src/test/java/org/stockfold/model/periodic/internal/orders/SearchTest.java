package org.stockfold.model.periodic.internal.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.model.periodic.internal.orders.OrderFixtures.backordered;
import static org.stockfold.model.periodic.internal.orders.OrderFixtures.lost;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

/** The searches against brute force. */
class SearchTest {
    private static final List<Policy.Type> BOTH = List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY);
    private static final Demand REGULAR = Demand.renewalOrders(Distribution.gamma(3, 0.2), OrderFixtures.LUMPY);

    static Stream<Item> exactItems() {
        Costs free = Costs.builder().order(20).holding(1).build();
        Item.Builder[] items = {
            backordered(),
            backordered().packSize(5),
            backordered()
                    .minOrder(22)
                    .service(Service.builder().servedAtOnce(0.9).build()),
            backordered()
                    .costs(free)
                    .service(Service.builder().fillRate(0.8).cycleService(0.6).build()),
            backordered()
                    .costs(free)
                    .leadTime(3)
                    .service(Service.builder().meanWait(0.4).build()),
            backordered().costs(free.toBuilder().late(2).lateAfter(2.5).build())
        };
        return Arrays.stream(items)
                .map(item -> item.policies(BOTH).reviewCycles(List.of(1.0, 2.0)).build());
    }

    @ParameterizedTest
    @MethodSource("exactItems")
    void theRankingIsThatOfBruteForceAtAnyPrices(Item item) {
        List<Candidate> all = OrderFixtures.everyPolicy(item, -40, 45, 70);
        ItemEvaluator evaluator = OrderFixtures.evaluator(item.toBuilder());
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 12; round++) {
            Prices prices = round == 0 ? Prices.none() : randomPrices(random);
            int count = round % 3 == 0 ? 60 : 1 + round;
            Proposal proposal = evaluator.propose(prices, count);
            assertThat(proposal.claim()).isEqualTo(Proposal.Claim.RANKED);
            assertThat(proposal.candidates().stream()
                            .mapToDouble(prices::pricedCost)
                            .sorted()
                            .toArray())
                    .containsExactly(
                            all.stream()
                                    .mapToDouble(prices::pricedCost)
                                    .sorted()
                                    .limit(count)
                                    .toArray(),
                            within(1e-8));
            assertThat(OrderFixtures.evaluator(item.toBuilder()).propose(prices, count))
                    .isEqualTo(proposal);
        }
    }

    private static Prices randomPrices(SplittableRandom random) {
        return Prices.builder()
                .meanStock(sometimes(random, 5))
                .unfilled(sometimes(random, 300))
                .peakMean(sometimes(random, 2))
                .peakVariance(sometimes(random, 1))
                .orderRate(sometimes(random, 40))
                .topStock(sometimes(random, 2))
                .orders(List.of(
                        Prices.OrderPrices.of(1, sometimes(random, 3), sometimes(random, 5), sometimes(random, 1)),
                        Prices.OrderPrices.of(2, sometimes(random, 1), sometimes(random, 5), sometimes(random, 1))))
                .build();
    }

    private static double sometimes(SplittableRandom random, double most) {
        return random.nextBoolean() ? random.nextDouble(most) : 0;
    }

    @Test
    void enormousPricesStillLeaveTheBestLevel() {
        ItemEvaluator evaluator =
                OrderFixtures.evaluator(backordered().minOrder(8).reviewCycles(List.of(1.0, 2.0)));
        Prices prices = Prices.builder()
                .orders(List.of(Prices.OrderPrices.of(1, 1e30, 1e30, 0), Prices.OrderPrices.of(2, 1e31, 0, 0)))
                .build();
        Policy policy = evaluator.propose(prices, 1).candidates().get(0).policy();
        Candidate expected = Collections.min(
                OrderFixtures.everyPolicy(backordered().minOrder(8).build(), -8, 20, 8),
                Comparator.comparingDouble(each -> each.performance().cost()));
        assertThat(policy).isEqualTo(expected.policy());
    }

    static Stream<Item> searchedItems() {
        Service target = Service.builder().fillRate(0.95).build();
        return Stream.of(
                        lost().policies(BOTH),
                        lost().policies(BOTH).service(target),
                        lost().reviewCycles(List.of(3.0)).leadTime(2))
                .map(Item.Builder::build);
    }

    @ParameterizedTest
    @MethodSource("searchedItems")
    void theLocalSearchFindsTheBestOfAChain(Item item) {
        double least = OrderFixtures.everyPolicy(item, 0, 24, 28).stream()
                .mapToDouble(each -> each.performance().cost())
                .min()
                .orElseThrow();
        assertThat(OrderFixtures.best(OrderFixtures.evaluator(item.toBuilder()), Prices.none())
                        .performance()
                        .cost())
                .isCloseTo(least, within(1e-9));
    }

    @Test
    void aSimulatedSearchEndsNearTheExactOptimumAndHoldsItsTarget() {
        // Poisson counts make Poisson arrivals that only the simulator is given.
        Distribution size = Distribution.gamma(2, 10);
        Distribution counts = Distribution.poisson(2 * TimeUnit.WEEK.convert(1, TimeUnit.MONTH));
        Service target = Service.builder().servedAtOnce(0.9).build();
        Item.Builder item = backordered()
                .service(target)
                .costs(Costs.builder().order(300).holding(1).build());
        ItemEvaluator exact = OrderFixtures.evaluator(item.demand(Demand.orders(2, size)));
        double least = OrderFixtures.best(exact, Prices.none()).performance().cost();
        item.demand(Demand.monthlyOrders(counts, size, TimeUnit.WEEK));
        for (int run = 0; run < 3; run++) {
            ItemEvaluator simulated = OrderFixtures.evaluator(item.id("run " + run));
            Candidate chosen = OrderFixtures.best(simulated, Prices.none());
            Performance truth = exact.report(chosen.policy());
            assertThat(truth.service().shortfall(target)).isZero();
            assertThat(truth.cost()).isLessThan(1.025 * least);
            assertThat(simulated.report(chosen.policy()).service().shortfall(target))
                    .isZero();
        }
    }

    @Test
    void aSearchAndAnEvaluationShareTheirNumbersAndAReportDoesNot() {
        ItemEvaluator evaluator = OrderFixtures.evaluator(backordered().demand(REGULAR));
        evaluator.propose(Prices.builder().meanStock(9).build(), 8);
        Proposal proposal = evaluator.propose(Prices.none(), 4);
        assertThat(proposal)
                .isEqualTo(
                        OrderFixtures.evaluator(backordered().demand(REGULAR)).propose(Prices.none(), 4));
        assertThat(proposal.claim()).isEqualTo(Proposal.Claim.SEARCHED);
        Candidate best = proposal.candidates().get(0);
        double cost = best.performance().cost();
        assertThat(evaluator.evaluate(best.policy()).performance().cost()).isCloseTo(cost, within(1e-9));
        assertThat(evaluator.report(best.policy()).cost()).isNotEqualTo(cost).isCloseTo(cost, within(0.03 * cost));
    }

    @Test
    void proposalsKeepToStepPackAndMinimumOrder() {
        ItemEvaluator evaluator = OrderFixtures.evaluator(
                backordered().policies(BOTH).step(2).packSize(3).minOrder(19));
        assertThat(evaluator.propose(Prices.none(), 20).candidates())
                .isNotEmpty()
                .allSatisfy(candidate -> {
                    Policy policy = candidate.policy();
                    assertThat(Math.abs(policy.reorderPoint() % 2)
                                    + policy.orderUpTo() % 2
                                    + policy.orderQuantity() % 6)
                            .isZero();

                    assertThat(Arrays.stream(evaluator.simulateOrders(policy, 50)))
                            .allMatch(units -> units % 3 == 0 && (units == 0 || units >= 19));
                });
    }

    @Test
    void makeToOrderThatCannotMeetItsTargetOffersTheNearestPolicy() {
        Item.Builder item =
                backordered().policies(List.of(Policy.Type.MAKE_TO_ORDER)).minOrder(9);
        item.service(Service.builder().fillRate(0.9).build());
        for (ItemEvaluator evaluator :
                List.of(OrderFixtures.evaluator(item), OrderFixtures.evaluator(item.demand(REGULAR)))) {
            assertThat(evaluator.propose(Prices.none(), 5).candidates())
                    .extracting(Candidate::policy)
                    .containsExactly(Policy.makeToOrder(9).withReviewCycle(1));
        }
    }

    @Test
    void neitherTimeUnitNorCurrencyChangesThePolicy() {
        for (boolean simulated : new boolean[] {false, true}) {
            Policy inWeeks = choose(TimeUnit.WEEK, 1, simulated);
            assertThat(choose(TimeUnit.YEAR, 1300, simulated).withReviewCycle(1))
                    .isEqualTo(inWeeks);
        }
    }

    private static Policy choose(TimeUnit unit, double currency, boolean simulated) {
        double week = unit.convert(1, TimeUnit.WEEK);
        Distribution size = Distribution.gamma(2, 7);
        Demand demand =
                simulated ? Demand.renewalOrders(Distribution.gamma(2, week / 4), size) : Demand.orders(2 / week, size);
        Costs costs = Costs.builder()
                .order(90 * currency)
                .holding(currency / week)
                .late(8 * currency / week)
                .lateAfter(week / 2)
                .build();
        Item item =
                Item.builder("part", demand).leadTime(1.5 * week).costs(costs).build();
        return OrderFixtures.best(
                        new PeriodicModel()
                                .prepare(item, ModelSettings.builder(unit).build()),
                        Prices.none())
                .policy();
    }
}
