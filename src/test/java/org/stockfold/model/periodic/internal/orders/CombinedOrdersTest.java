package org.stockfold.model.periodic.internal.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.model.Combinations.any;
import static org.stockfold.model.periodic.internal.orders.OrderFixtures.backordered;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.Combinations;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;

/** Packs, minimums, steps, cycles, lead times, lumps, targets, guard rails and policies in use, drawn together. */
class CombinedOrdersTest {
    private static final int TRIALS = Integer.getInteger("trials", 24);
    private static final List<Policy.Type> BOTH = List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY);

    private static Item draw(SplittableRandom random, boolean lost, int pack) {
        Distribution size = any(
                random,
                Distribution.constant(1),
                OrderFixtures.LUMPY,
                Distribution.constant(4),
                Distribution.discrete(List.of(3.0, 9.0), List.of(0.7, 0.3)));
        Costs costs = lost
                ? OrderFixtures.LOSING
                : any(
                        random,
                        OrderFixtures.WAITING,
                        Costs.builder().order(15).holding(1).perUnitShort(2).build());
        Item.Builder item = Item.builder("part", Demand.orders(random.nextDouble(1, 5) / size.mean(), size))
                .costs(costs)
                .shortage(lost ? Item.Shortage.LOST_SALES : Item.Shortage.BACKORDERS)
                .leadTime(lost ? any(random, 0.0, 0.6, 1.0) : any(random, 0.0, 0.6, 2.5))
                .reviewCycles(lost ? List.of(1.0) : any(random, List.of(1.0), List.of(0.5, 2.0)))
                .policies(any(random, BOTH, BOTH.subList(0, 1), BOTH.subList(0, 1)))
                .packSize(any(random, 0, 0, pack, 24, lost ? 0 : 36));
        return Combinations.withRules(item, random, !lost).build();
    }

    private static int lump(Item item) {
        return (int) OrderFixtures.product(item).sizeUnit;
    }

    @Test
    void whatASearchClaimsHoldsAgainstBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        int proved = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            boolean lost = trial % 6 == 5;
            // Packs hold whole lumps, or every policy of the list would have to be simulated.
            Item item = draw(random, lost, 12);
            // Lost sales are scored exactly only at whole lumps.
            Item exact = lost
                    ? item.toBuilder()
                            .step(Decimals.lcm(item.step(), lump(item)))
                            .build()
                    : item;
            ItemEvaluator evaluator = OrderFixtures.evaluator(exact.toBuilder());
            List<Candidate> all = Combinations.everyPolicy(exact, evaluator, lump(item), lost ? 22 : 40);
            for (Prices prices : List.of(Prices.none(), Combinations.prices(random))) {
                Proposal proposal = evaluator.propose(prices, 6);
                proved += proposal.claim() == Proposal.Claim.SEARCHED ? 0 : 1;
                Combinations.check(exact, prices, proposal, all, lump(item), 0.01);
            }
        }
        assertThat(proved).isGreaterThan(TRIALS);
    }

    @Test
    void aPolicyInUseHasTheFiguresOfAPlainSimulation() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < TRIALS; trial++) {
            Item item = draw(random, trial % 3 == 2, 6);
            int point = lump(item) * random.nextInt(trial % 3 == 2 ? 3 : -2, 6);
            int lot = Math.max(-point, lump(item) * random.nextInt(1, 6));
            Policy policy = any(
                    random,
                    Policy.minMax(point, point + lot),
                    Policy.minMax(point, point + lot),
                    Policy.fixedQuantity(point, lot));
            Product product = OrderFixtures.product(item);

            Score ours = new Scorers(product, new PolicyGrid(product))
                    .score(item.reviewCycles().get(0), product.rule(policy), true);
            Score plain = PlainSimulation.run(item, policy, 5_000);

            for (Figure figure : Figure.ALL.subList(0, Figure.ALL.indexOf(Figure.PEAK_MEAN))) {
                double value = ours.figures().get(figure);
                double noise = 2.5
                        * Math.hypot(
                                ours.errors() == null ? 0 : ours.errors().get(figure),
                                plain.errors().get(figure));
                // The plain simulation has no warm-up, and sees nothing of the rarest shortages.
                if (figure != Figure.LATE_UNITS || item.costs().late() > 0) {
                    assertThat(plain.figures().get(figure))
                            .as("%s of %s for %s", figure, policy, item)
                            .isCloseTo(value, within(noise + 0.003 * value + 2e-4));
                }
            }
        }
    }

    @Test
    void aMinimumEqualToThePackRestrictsNothing() {
        Item.Builder item = backordered().packSize(60);
        Candidate free = OrderFixtures.best(OrderFixtures.evaluator(item), Prices.none());

        assertThat(OrderFixtures.best(OrderFixtures.evaluator(item.minOrder(60)), Prices.none())
                        .performance()
                        .cost())
                .isCloseTo(free.performance().cost(), within(1e-9));
    }

    @Test
    void packsTooLargeForTheFormulaAreSearchedWellAndClaimNothing() {
        // A pack far above a cycle's demand acts as a fixed quantity, which has a formula.
        for (double minimum : new double[] {0, 200}) {
            Item.Builder item = backordered()
                    .packSize(144)
                    .minOrder(minimum)
                    .costs(Costs.builder().order(900).holding(0.2).build())
                    .service(Service.builder().fillRate(0.95).build());
            Proposal proposal = OrderFixtures.evaluator(item).propose(Prices.none(), 1);
            Candidate fixed = OrderFixtures.best(
                    OrderFixtures.evaluator(item.policies(List.of(Policy.Type.FIXED_QUANTITY))), Prices.none());

            assertThat(proposal.claim()).isEqualTo(Proposal.Claim.SEARCHED);
            assertThat(proposal.candidates().get(0).performance().cost())
                    .isCloseTo(
                            fixed.performance().cost(),
                            within(0.02 * fixed.performance().cost()));
        }
    }

    @Test
    void lumpsThatLandOnALevelAreCountedOnTheRightSide() {
        // With a review after nearly every order and no lead time, each order finds 5,000 in stock.
        for (Distribution size : List.of(
                Distribution.discrete(List.of(1.0, 5000.0), List.of(0.1, 0.9)),
                Distribution.intermittent(0.5, Distribution.constant(5000)))) {
            Item.Builder item = backordered().demand(Demand.orders(0.01, size)).leadTime(0);

            assertThat(OrderFixtures.evaluator(item)
                            .report(Policy.minMax(4999, 5000))
                            .service()
                            .servedAtOnce())
                    .isGreaterThan(0.99);
        }
    }

    @Test
    void onlyAWholeGridIsRanked() {
        Costs costs = OrderFixtures.WAITING.toBuilder().order(30_000).build();
        Item.Builder smooth = backordered().demand(Demand.orders(2, Distribution.gamma(2, 1)));
        ItemEvaluator large = OrderFixtures.evaluator(backordered().costs(costs));
        Proposal proposal = large.propose(Prices.none(), 1);
        Policy best = proposal.candidates().get(0).policy();

        assertThat(proposal.claim()).isEqualTo(Proposal.Claim.RANKED);
        assertThat(best.orderUpTo() - best.reorderPoint()).isGreaterThan(400);
        for (int i = 0; i < 441; i++) {
            Policy near = Policy.minMax(best.reorderPoint() + i / 21 - 10, best.orderUpTo() + i % 21 - 10);
            assertThat(large.evaluate(near).performance().cost())
                    .isGreaterThanOrEqualTo(
                            proposal.candidates().get(0).performance().cost());
        }
        assertThat(claim(backordered().costs(costs).packSize(6))).isEqualTo(Proposal.Claim.SEARCHED);
        assertThat(claim(smooth)).isEqualTo(Proposal.Claim.SEARCHED);
        assertThat(claim(smooth.step(0.5))).isEqualTo(Proposal.Claim.RANKED);
        assertThat(claim(smooth.step(1e-5))).isEqualTo(Proposal.Claim.SEARCHED);
    }

    private static Proposal.Claim claim(Item.Builder item) {
        return OrderFixtures.evaluator(item).propose(Prices.none(), 1).claim();
    }

    @Test
    void enormousPricesGiveTheExtremePolicies() {
        Service target = Service.builder().fillRate(0.9).build();
        for (Item.Builder item : List.of(backordered(), backordered().packSize(6), OrderFixtures.lost())) {
            ItemEvaluator evaluator = OrderFixtures.evaluator(item.service(target));
            Performance usual = OrderFixtures.best(evaluator, Prices.none()).performance();
            double leastTop = Combinations.everyPolicy(item.build(), evaluator, 1, 20).stream()
                    .filter(each -> each.performance().service().shortfall(target) == 0)
                    .mapToDouble(each -> each.policy().topStock())
                    .min()
                    .orElseThrow();

            assertThat(OrderFixtures.best(
                                    evaluator, Prices.builder().topStock(1e16).build())
                            .policy()
                            .topStock())
                    .isEqualTo(leastTop);
            assertThat(OrderFixtures.best(
                                    evaluator, Prices.builder().orderRate(1e16).build())
                            .performance()
                            .orderRate())
                    .isLessThan(usual.orderRate() / 100);
        }
    }
}
