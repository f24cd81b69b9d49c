package org.stockfold.model.safetyfactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Estimate;

class SafetyFactorModelTest {
    private static final Item FIRST = LeeAndLee.items().get(0);

    private static ItemEvaluator prepare(Item item) {
        return new SafetyFactorModel()
                .prepare(item, ModelSettings.builder(TimeUnit.YEAR).build());
    }

    private static Candidate best(Item item, Prices prices) {
        return prepare(item).propose(prices, 1).candidates().get(0);
    }

    @Test
    void scoresThePoliciesOfTable2() {
        double cost = LeeAndLee.items().stream()
                .mapToDouble(item -> prepare(item).report(item.current()).cost())
                .sum();
        assertThat(cost).isCloseTo(1270.0272, within(0.0013));
    }

    @Test
    void findsTheOptimumWithoutABudget() {
        double cost = LeeAndLee.items().stream()
                .mapToDouble(item -> best(item, Prices.none()).performance().cost())
                .sum();
        assertThat(cost).isCloseTo(1148.097, within(0.001));
        assertThat(best(FIRST, Prices.none()).policy().reviewCycle()).isCloseTo(0.046257, within(1e-5));
        assertThat(best(FIRST, Prices.none()).policy().safetyFactor()).isCloseTo(1.99304, within(1e-4));
    }

    @Test
    void noPolicyOnAGridBeatsTheProposal() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            Item item = randomItem(random);
            Prices prices = Prices.builder()
                    .meanStock(sometimes(random))
                    .peakMean(sometimes(random))
                    .unfilled(100 * sometimes(random))
                    .orderRate(sometimes(random))
                    .topStock(sometimes(random))
                    .build();
            ItemEvaluator evaluator = prepare(item);
            for (Candidate offered : evaluator.propose(prices, 6).candidates()) {
                assertThat(offered.performance().service().shortfall(item.service()))
                        .isZero();
                assertThat(evaluator.evaluate(offered.policy())).isEqualTo(offered);
            }
            double least = Double.POSITIVE_INFINITY;
            for (double cycle = 2e-6; cycle < 100; cycle *= 1.25) {
                for (double factor = 0; factor < 6; factor += 0.15) {
                    Candidate other =
                            evaluator.evaluate(Policy.orderUpTo(factor).withReviewCycle(cycle));
                    if (other.performance().service().shortfall(item.service()) == 0) {
                        least = Math.min(least, prices.pricedCost(other));
                    }
                }
            }
            assertThat(prices.pricedCost(best(item, prices))).as("%s", item).isLessThanOrEqualTo(least * (1 + 1e-10));
        }
    }

    @Test
    void noPolicyWithinTheGuardRailsBeatsTheProposal() {
        SplittableRandom random = new SplittableRandom(3);
        int binding = 0;
        for (int trial = 0; trial < 80; trial++) {
            Item free = randomItem(random).toBuilder()
                    .reviewCycles(trial % 4 == 0 ? List.of(0.001, 0.03, 0.4) : List.of())
                    .build();
            double lead = 100 * free.leadTime().mean();
            double level =
                    lead + 0.2 + (best(free, Prices.none()).policy().orderUpTo() - lead) * random.nextDouble(0.4, 1.6);
            boolean floor = trial % 3 == 0 && free.demand().sd() > 0;
            Item item = (floor
                            ? free.toBuilder().minReorderPoint(level)
                            : free.toBuilder().maxStock(level))
                    .build();
            Predicate<Candidate> kept =
                    each -> (floor ? 1 : -1) * (each.policy().orderUpTo() - level) >= -1e-9 * level;
            ItemEvaluator evaluator = prepare(item);
            Proposal proposal = evaluator.propose(Prices.none(), 6);
            Candidate best = proposal.candidates().get(0);
            binding += kept.test(best(free, Prices.none())) ? 0 : 1;

            assertThat(proposal.candidates()).as("%s", item).allMatch(kept);
            List<Double> cycles = item.reviewCycles().isEmpty()
                    ? DoubleStream.iterate(2e-6, cycle -> cycle < 100, cycle -> 1.25 * cycle)
                            .boxed()
                            .toList()
                    : item.reviewCycles();
            for (double cycle : cycles) {
                for (double factor = 0; factor < 6; factor += 0.15) {
                    Candidate other =
                            evaluator.evaluate(Policy.orderUpTo(factor).withReviewCycle(cycle));
                    if (kept.test(other) && other.performance().service().shortfall(item.service()) == 0) {
                        boolean beats = best.performance().service().shortfall(item.service()) > 0
                                || other.performance().cost()
                                        < best.performance().cost() * (1 - 1e-9);
                        assertThat(beats).as("%s beats %s", other, best).isFalse();
                    }
                }
            }
        }
        assertThat(binding).isGreaterThan(20);
    }

    @Test
    void aCeilingBelowTheLeadTimeDemandIsRefusedByName() {
        assertThatThrownBy(() -> prepare(FIRST.toBuilder().maxStock(100.0).build()))
                .hasMessageContainingAll("maxStock", "145 units");
    }

    @Test
    void theSearchMatchesAFineScanWhereTheCostHasTwoMinima() {
        SplittableRandom random = new SplittableRandom(2);
        int withTwoMinima = 0;
        for (int trial = 0; trial < 500; trial++) {
            Item item = randomItem(random);
            PricedCost cost = PricedCost.of(item, NormalExposure.of(item), Prices.none(), 0);
            double[] scan = IntStream.range(0, 1500)
                    .mapToDouble(i -> cost.avoidableAt(1e-5 * Math.exp(0.01 * i)))
                    .toArray();
            long minima = IntStream.range(0, scan.length - 1)
                    .filter(i -> (i == 0 || scan[i] < scan[i - 1]) && scan[i] < scan[i + 1])
                    .count();
            withTwoMinima += minima > 1 ? 1 : 0;
            assertThat(cost.avoidableAt(CycleSearch.bestCycle(cost, 1e-5, 100)))
                    .isLessThanOrEqualTo(Arrays.stream(scan).min().orElseThrow() * (1 + 1e-10));
        }
        assertThat(withTwoMinima).isPositive();
    }

    private static double sometimes(SplittableRandom random) {
        return random.nextInt(3) == 0 ? 0 : Math.exp(random.nextDouble(-5, 5));
    }

    private static Item randomItem(SplittableRandom random) {
        return FIRST.toBuilder()
                .demand(Demand.perPeriod(1, Distribution.normal(100, 30 * sometimes(random))))
                .leadTime(sometimes(random) / 100)
                .costs(Costs.builder()
                        .order(sometimes(random))
                        .holding(sometimes(random))
                        .perUnitShort(sometimes(random))
                        .build())
                .service(Service.builder()
                        .fillRate(random.nextInt(3) == 0 ? random.nextDouble(0.5, 1) : null)
                        .cycleService(random.nextInt(3) == 0 ? random.nextDouble(0.3, 1) : null)
                        .build())
                .build();
    }

    @Test
    void certainDemandGivesTheEconomicOrderCycle() {
        Item item = FIRST.toBuilder()
                .demand(Demand.perPeriod(1, Distribution.constant(2900)))
                .build();
        Policy policy = best(item, Prices.none()).policy();
        assertThat(policy.reviewCycle()).isCloseTo(Math.sqrt(2 * 1.8 / 0.4 / 2900), withinPercentage(0.001));
        assertThat(policy.safetyFactor()).isZero();
    }

    @Test
    void extremeCostsAndPricesStayFinite() {
        double[] sizes = {0, 1e-9, 1, 1e12};
        Service strict = Service.builder().fillRate(0.999999).build();
        for (int i = 0; i < 512; i++) {
            Item item = FIRST.toBuilder()
                    .costs(Costs.builder()
                            .order(sizes[i & 3])
                            .holding(sizes[(i >> 2) & 3])
                            .perUnitShort(sizes[(i >> 4) & 3])
                            .build())
                    .service(i < 256 ? FIRST.service() : strict)
                    .build();
            Candidate best = best(
                    item, Prices.builder().peakMean(sizes[(i >> 6) & 3] * 1e6).build());
            assertThat(best.performance().service().shortfall(item.service())).isZero();
            assertThat(best.performance().cost()).isNotNegative();
        }
    }

    @Test
    void theTimeUnitChangesNoPolicy() {
        Item daily = FIRST.toBuilder()
                .demand(Demand.perPeriod(365, Distribution.normal(2900, 500)))
                .leadTime(0.05 * 365)
                .costs(FIRST.costs().toBuilder().holding(0.4 / 365).build())
                .build();
        Policy inDays = new SafetyFactorModel()
                .prepare(daily, ModelSettings.builder(TimeUnit.DAY).build())
                .propose(Prices.none(), 1)
                .candidates()
                .get(0)
                .policy();
        assertThat(inDays.orderUpTo())
                .isCloseTo(best(FIRST, Prices.none()).policy().orderUpTo(), within(1e-8));
    }

    @Test
    void aCapacityPriceMovesTheChoiceAmongListedCycles() {
        Item item = FIRST.toBuilder().reviewCycles(List.of(0.02, 0.05, 0.2)).build();
        Prices crowded = Prices.builder()
                .orders(List.of(Prices.OrderPrices.of(0.05, 1, 0, 0)))
                .build();
        assertThat(best(item, Prices.none()).policy().reviewCycle()).isEqualTo(0.05);
        assertThat(best(item, crowded).policy().reviewCycle()).isEqualTo(0.02);
        assertThat(new SafetyFactorModel().measures(item)).contains(Measure.ORDER_QUANTITY);
        assertThat(new SafetyFactorModel().measures(FIRST)).doesNotContain(Measure.ORDER_QUANTITY);
    }

    @Test
    void simulatedOrdersHaveTheStatedMoments() {
        Policy policy = Policy.orderUpTo(1).withReviewCycle(0.5);
        Performance stated = prepare(FIRST).report(policy);
        Estimate orders = Estimate.of(prepare(FIRST).simulateOrders(policy, 40_000));
        assertThat(orders.mean()).isCloseTo(stated.orderMean(), within(2 * orders.halfWidth()));
        assertThat(Math.pow(orders.halfWidth() / 1.96, 2) * 40_000)
                .isCloseTo(stated.orderVariance(), withinPercentage(3));
    }

    @Test
    void anItemWithoutDemandIsNeverOrdered() {
        Item item = FIRST.toBuilder()
                .demand(Demand.perPeriod(1, Distribution.constant(0)))
                .build();
        assertThat(best(item, Prices.none()).policy()).isEqualTo(Policy.none());
    }

    @Test
    void namesEveryFieldThatItCannotHonour() {
        Item item = FIRST.toBuilder()
                .packSize(6)
                .costs(Costs.builder().backorder(1).build())
                .service(Service.builder().fillRate(1.0).build())
                .build();
        assertThatThrownBy(() -> prepare(item))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("item-1", "packSize", "costs.backorder", "service.fillRate is 100%");
        assertThatThrownBy(() -> prepare(FIRST).evaluate(Policy.orderUpTo(1))).hasMessageContaining("reviewCycle");
    }
}
