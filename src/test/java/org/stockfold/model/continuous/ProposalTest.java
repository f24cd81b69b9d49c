package org.stockfold.model.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.model.continuous.Examples.best;
import static org.stockfold.model.continuous.Examples.costs;
import static org.stockfold.model.continuous.Examples.item;
import static org.stockfold.model.continuous.Examples.paper;
import static org.stockfold.model.continuous.Examples.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;

class ProposalTest {
    private static Service.Builder service() {
        return Service.builder();
    }

    private static Prices randomPrices(SplittableRandom random) {
        return random.nextBoolean()
                ? Prices.none()
                : Prices.builder()
                        .meanStock(random.nextDouble(5))
                        .unfilled(random.nextDouble(100))
                        .peakMean(random.nextDouble(2))
                        .peakVariance(random.nextDouble(0.3))
                        .orderRate(random.nextDouble(20))
                        .topStock(random.nextDouble(2))
                        .build();
    }

    private static Item.Builder randomItem(SplittableRandom random, Distribution size) {
        List<Service.Builder> targets = List.of(
                service(),
                service().fillRate(0.93),
                service().cycleService(0.8),
                service().servedAtOnce(0.9),
                service().meanWait(0.1));
        int families = random.nextInt(3);
        return item(Demand.orders(random.nextDouble(0.2, 2), size))
                .policies(List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY)
                        .subList(families / 2, Math.min(2, families + 1)))
                .packSize(families == 2 ? 3 * random.nextInt(2) : 0)
                .leadTime(random.nextInt(3))
                .costs(costs(random.nextDouble(30), random.nextDouble(1, 3), random.nextInt(3) * 6)
                        .perUnitShort(random.nextInt(2) * 25)
                        .build())
                .service(targets.get(random.nextInt(targets.size())).build())
                .minOrder(random.nextInt(2) * 5);
    }

    /** The priced costs of the policies on a grid that meet the item's rules, in rising order. */
    private static double[] bruteForce(Item item, ItemEvaluator evaluator, Prices prices, double step, int steps) {
        DoubleStream.Builder costs = DoubleStream.builder();
        double safe = ((ContinuousEvaluator) evaluator).scorer().safeLevel() + step;
        for (int span = (int) Math.max(1, Math.ceil(item.minOrder() / step)); span < steps; span++) {
            for (int top = 0; top < steps && (top - span) * step < safe; top++) {
                double reorderPoint = (top - span) * step;
                if (PolicySpace.ordersOnDemand(item) && reorderPoint < (item.step() > 0 ? -1 : 0)) {
                    continue;
                }
                Stream.of(Policy.minMax(reorderPoint, top * step), Policy.fixedQuantity(reorderPoint, span * step))
                        .filter(policy -> item.policies().contains(policy.type()))
                        .filter(policy -> item.packSize() == 0 || policy.orderQuantity() % item.packSize() == 0)
                        .map(evaluator::evaluate)
                        .filter(candidate -> candidate.performance().service().shortfall(item.service()) == 0)
                        .forEach(candidate -> costs.add(prices.pricedCost(candidate)));
            }
        }
        return costs.build().sorted().toArray();
    }

    @Test
    void aRankedProposalLeavesOutNothingCheaper() {
        SplittableRandom random = new SplittableRandom(0);
        int ranked = 0;
        for (int i = 0; i < 40; i++) {
            Item.Builder item = randomItem(random, i % 2 == 0 ? Distribution.constant(1) : Distribution.geometric(1.5))
                    .step(1 + random.nextInt(2));
            Prices prices = randomPrices(random);
            ItemEvaluator evaluator = prepare(item);
            Proposal proposal = evaluator.propose(prices, 12);
            double[] offered = proposal.candidates().stream()
                    .filter(candidate -> candidate.policy().type() != Policy.Type.NONE)
                    .mapToDouble(prices::pricedCost)
                    .sorted()
                    .toArray();
            if (proposal.claim() == Proposal.Claim.RANKED) {
                ranked++;
                double[] all =
                        bruteForce(item.build(), evaluator, prices, item.build().step(), 45);
                assertThat(offered).containsExactly(Arrays.copyOf(all, offered.length), within(1e-8));
            }
        }
        assertThat(ranked).isGreaterThan(30);
    }

    @Test
    void aSearchedProposalMeetsTheRulesAndBeatsAGrid() {
        SplittableRandom random = new SplittableRandom(0);
        List<Distribution> sizes =
                List.of(Distribution.gamma(2, 0.7), Distribution.uniform(1, 2), Distribution.lognormal(1, 1));
        for (int i = 0; i < 15; i++) {
            Item.Builder builder = randomItem(random, sizes.get(i % 3));
            Item item = builder.build();
            Prices prices = randomPrices(random);
            ItemEvaluator evaluator = prepare(builder);
            for (Candidate candidate : evaluator.propose(prices, 20).candidates()) {
                Policy policy = candidate.policy();
                assertThat(candidate.performance().service().shortfall(item.service()))
                        .isZero();
                assertThat(policy.type() == Policy.Type.NONE
                                || OrderRule.of(item, policy).top() - policy.reorderPoint() > item.minOrder() - 1e-9)
                        .isTrue();
            }
            assertThat(prices.pricedCost(best(evaluator, prices)))
                    .as("%s at %s", item, prices)
                    .isLessThanOrEqualTo(1.0005 * bruteForce(item, evaluator, prices, 0.5, 32)[0]);
        }
    }

    @Test
    void earlierCallsChangeNothing() {
        for (Distribution size : List.of(Distribution.gamma(2, 1), Distribution.poisson(2))) {
            Item.Builder item = item(Demand.renewalOrders(Distribution.gamma(2, 0.5), size))
                    .leadTime(2)
                    .service(service().fillRate(0.9).build());
            ItemEvaluator used = prepare(item);
            used.propose(Prices.builder().meanStock(1e9).build(), 2000);
            used.report(Policy.minMax(3, 900));
            assertThat(used.propose(Prices.none(), 16)).isEqualTo(prepare(item).propose(Prices.none(), 16));
        }
    }

    @Test
    void simulatedTargetsHoldOnFreshNumbers() {
        Service targets = service().fillRate(0.97).cycleService(0.9).build();
        for (int seed = 0; seed < 6; seed++) {
            ItemEvaluator evaluator = prepare(
                    item(Demand.renewalOrders(Distribution.lognormal(1, 1), Distribution.gamma(4, 1)))
                            .leadTime(2)
                            .costs(costs(30, 1, 0).build())
                            .service(targets),
                    seed);
            Service achieved =
                    evaluator.report(best(evaluator, Prices.none()).policy()).service();
            assertThat(achieved.shortfall(targets)).isZero();
            assertThat(Math.min(achieved.fillRate() - 0.97, achieved.cycleService() - 0.9))
                    .isLessThan(0.01);
        }
    }

    @Test
    void handlesFreeWaitingNoDemandAndFreeHolding() {
        Demand demand = Demand.orders(2, Distribution.constant(1));
        Candidate free = best(prepare(item(demand).costs(costs(10, 1, 0).build())), Prices.none());
        // Positions S down to 0 are equally likely, so the cost is 20 / (S + 1) + S / 2.
        assertThat(free.policy()).isEqualTo(Policy.minMax(-1, 5));
        assertThat(free.performance().cost()).isCloseTo(20.0 / 6 + 2.5, within(1e-12));
        Item.Builder listed =
                item(demand).costs(costs(10, 1, 0).build()).policies(List.of(Policy.Type.MIN_MAX, Policy.Type.NONE));
        assertThat(best(prepare(listed), Prices.none()).policy()).isEqualTo(Policy.none());

        ItemEvaluator idle = new ContinuousModel()
                .prepare(
                        item(Demand.orders(0, Distribution.constant(1))).build(),
                        ModelSettings.builder(TimeUnit.DAY).build());
        assertThat(best(idle, Prices.none()).performance().meanStock()).isZero();

        ItemEvaluator unheld =
                prepare(item(demand).leadTime(1).costs(costs(10, 0, 5).build()));
        Policy policy = best(unheld, Prices.none()).policy();
        assertThat(policy.orderUpTo() - policy.reorderPoint()).isEqualTo(730);
        assertThat(policy.reorderPoint()).isLessThan(30);
        assertThat(unheld.report(policy).notes()).anyMatch(note -> note.contains("a year's demand"));
    }

    static Stream<Item.Builder> extremes() {
        Demand plain = Demand.orders(3, Distribution.exponential(2));
        return Stream.of(
                item(Demand.orders(1e9, Distribution.constant(1)))
                        .leadTime(10_000)
                        .service(service().meanWait(1e-7).build()),
                item(Demand.orders(1, Distribution.poisson(1e9))).leadTime(3),
                item(Demand.renewalOrders(Distribution.gamma(2, 1e-9), Distribution.lognormal(1, 5)))
                        .leadTime(Distribution.uniform(1, 9)),
                item(Demand.orders(1e-9, Distribution.gamma(0.05, 1e-6))).leadTime(1),
                item(Demand.perPeriod(1, Distribution.intermittent(0.01, Distribution.gamma(2, 50))))
                        .leadTime(10_000),
                item(plain).leadTime(2).service(service().fillRate(0.999999).build()),
                item(plain)
                        .leadTime(2)
                        .service(service()
                                .fillRate(1.0)
                                .cycleService(1.0)
                                .servedAtOnce(1.0)
                                .meanWait(0.0)
                                .build()),
                item(plain).leadTime(2).costs(costs(1e12, 1e-9, 1e12).build()),
                item(plain).leadTime(2).costs(costs(1e-9, 1e12, 1e-9).build()),
                item(plain)
                        .leadTime(2)
                        .costs(costs(0, 0, 0).build())
                        .service(service().fillRate(0.9).build()),
                item(plain).step(1000).minOrder(1e7));
    }

    @ParameterizedTest
    @MethodSource("extremes")
    void plansExtremeItems(Item.Builder item) {
        ItemEvaluator evaluator = prepare(item.policies(List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY)));
        for (Prices prices : List.of(
                Prices.none(),
                Prices.builder().meanStock(1e15).build(),
                Prices.builder().unfilled(1e18).build())) {
            Candidate best = best(evaluator, prices);
            Performance report = prices.equals(Prices.none()) ? evaluator.report(best.policy()) : best.performance();
            assertThat(report.service().shortfall(item.build().service())).isZero();
        }
    }

    @Test
    void refusesWhatItCannotHonourByName() {
        Map.of(
                        "packSize", paper(1).packSize(6),
                        "makeToOrder", paper(1).policies(List.of(Policy.Type.MAKE_TO_ORDER)),
                        "lostSales", paper(1).shortage(Item.Shortage.LOST_SALES),
                        "costs.late", paper(1).costs(costs(1, 1, 1).late(2).build()),
                        "reviewCycles", paper(1).reviewCycles(List.of(7.0)),
                        "monthlyCounts",
                                item(Demand.monthlyOrders(
                                        Distribution.poisson(3), Distribution.constant(1), TimeUnit.DAY)))
                .forEach((field, item) -> assertThatThrownBy(() -> prepare(item))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContainingAll("part", field));
        assertThatThrownBy(() -> prepare(paper(1)).evaluate(Policy.none())).hasMessageContaining("costs.backorder");
    }
}
