package org.stockfold.model.continuous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.model.Combinations.any;
import static org.stockfold.model.continuous.Examples.best;
import static org.stockfold.model.continuous.Examples.costs;
import static org.stockfold.model.continuous.Examples.item;
import static org.stockfold.model.continuous.Examples.prepare;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.Combinations;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;

/** Packs, minimums, steps, lead times, lumps, targets, guard rails and policies in use, drawn together. */
class CombinedContinuousTest {
    private static final int TRIALS = Integer.getInteger("trials", 30);
    private static final List<Policy.Type> BOTH = List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY);
    private static final Distribution LUMPY = Distribution.discrete(List.of(1.0, 2.0, 7.0), List.of(0.5, 0.3, 0.2));

    @Test
    void whatASearchClaimsHoldsAgainstBruteForce() {
        SplittableRandom random = new SplittableRandom(1);
        int proved = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            int lump = any(random, 1, 1, 4);
            Distribution size =
                    any(random, Distribution.constant(lump), lump == 1 ? LUMPY : Distribution.constant(lump));
            List<Policy.Type> types = any(random, BOTH, BOTH.subList(0, 1), BOTH.subList(1, 2));
            Item.Builder drawn = item(Demand.orders(random.nextDouble(1, 5) / size.mean(), size))
                    .costs(costs(15, 1, any(random, 0, 5))
                            .perUnitShort(any(random, 0, 4))
                            .build())
                    .leadTime(any(random, 0.0, 0.6, 2.5))
                    .policies(types)
                    .packSize(types.contains(Policy.Type.MIN_MAX) ? 0 : any(random, 0, 6, 36));
            Item item = Combinations.withRules(drawn, random, true).build();
            ItemEvaluator evaluator = prepare(item.toBuilder());
            List<Candidate> all = Combinations.everyPolicy(item, evaluator, lump, 45);
            for (Prices prices : List.of(Prices.none(), Combinations.prices(random))) {
                Proposal proposal = evaluator.propose(prices, 6);
                proved += proposal.claim() == Proposal.Claim.SEARCHED ? 0 : 1;
                Combinations.check(item, prices, proposal, all, lump, 0.01);
            }
        }
        assertThat(proved).isGreaterThan(TRIALS);
    }

    @Test
    void aPolicyInUseBelowTheMinimumHasTheFiguresOfAnEventSimulation() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < TRIALS / 2; trial++) {
            Distribution size = any(random, LUMPY, Distribution.constant(4), Distribution.gamma(2, 1.5));
            Item.Builder item = item(Demand.orders(1, size))
                    .costs(costs(10, 1, 4).build())
                    .leadTime(any(random, 0.6, 2.5))
                    .minOrder(any(random, 5, 11, 24));
            int point = random.nextInt(-2, 8);
            int top = Math.max(0, point + random.nextInt(10));

            assertAgree(item, point, top, 0.02, 0.01);
        }
    }

    @Test
    void largeLumpsThatLandOnTheReorderPointAreExact() {
        // Positions 12,500 down to 5,000 in lumps of 2,500, and no lead time.
        Performance performance = prepare(item(Demand.orders(1, Distribution.constant(2500)))
                        .costs(costs(20_000, 1, 9).build()))
                .report(Policy.minMax(2500, 12_500));

        assertThat(performance.method()).isEqualTo(Method.EXACT);
        assertThat(performance.cost()).isCloseTo(20_000 / 4.0 + 8750, within(1e-6));
    }

    @Test
    void steadySizesKeepTheirPatternThroughALongCycle() {
        Item.Builder item = item(Demand.perPeriod(1, Distribution.normal(2e6, 4e4)))
                .costs(costs(2e8, 0.1, 0).build());
        for (double top : new double[] {8.3e7, 8.36e7, 8.42e7}) {
            assertAgree(item, top - 8.9e7, top, 0.002, 0.0005);
        }
    }

    private static void assertAgree(Item.Builder item, double point, double top, double share, double points) {
        Performance model = prepare(item).evaluate(Policy.minMax(point, top)).performance();
        Performance run = EventSimulation.run(item.build(), point, top, 200_000, 1);
        String what = point + ", " + top + " for " + item.build();

        assertThat(model.cost()).as(what).isCloseTo(run.cost(), within(share * run.cost()));
        assertThat(model.orderingCost()).as(what).isCloseTo(run.orderingCost(), within(share * run.orderingCost()));
        assertThat(model.service().fillRate()).as(what).isCloseTo(run.service().fillRate(), within(points));
        assertThat(model.service().servedAtOnce())
                .as(what)
                .isCloseTo(run.service().servedAtOnce(), within(points));
        assertThat(model.service().cycleService())
                .as(what)
                .isCloseTo(run.service().cycleService(), within(0.01));
        assertThat(model.service().meanWait())
                .as(what)
                .isCloseTo(run.service().meanWait(), within(0.03 * run.service().meanWait() + 0.002));
    }

    @Test
    void aFixedQuantityInUseIsRaisedToTheMinimumInPacks() {
        ItemEvaluator evaluator = prepare(item(Demand.orders(2, LUMPY))
                .leadTime(1)
                .policies(BOTH.subList(1, 2))
                .packSize(6)
                .minOrder(20));
        Performance raised = evaluator.report(Policy.fixedQuantity(3, 5));

        assertThat(raised.cost())
                .isEqualTo(evaluator.report(Policy.fixedQuantity(3, 24)).cost());
        assertThat(raised.notes()).anyMatch(note -> note.contains("minimum order: 24"));
    }

    @Test
    void enormousPricesGiveTheExtremePolicies() {
        ItemEvaluator evaluator = prepare(item(Demand.orders(2, LUMPY))
                .leadTime(1)
                .service(Service.builder().fillRate(0.9).build()));
        Proposal lowest = evaluator.propose(Prices.builder().topStock(1e16).build(), 1);
        double top = lowest.candidates().get(0).policy().topStock();

        assertThat(lowest.claim()).isEqualTo(Proposal.Claim.RANKED);
        assertThat(evaluator
                        .evaluate(Policy.minMax(top - 2, top - 1))
                        .performance()
                        .service()
                        .fillRate())
                .isLessThan(0.9);
        assertThat(best(evaluator, Prices.builder().orderRate(1e16).build())
                        .performance()
                        .orderRate())
                .isLessThan(1e-6);
    }

    @Test
    void fractionalSizesKeepTheGuardRails() {
        Item.Builder item = item(Demand.orders(2, Distribution.gamma(2, 1.5)))
                .leadTime(1)
                .costs(costs(200, 1, 4).build())
                .minReorderPoint(4.0)
                .maxCover(3.0);
        ItemEvaluator evaluator = prepare(item);

        assertThat(evaluator.propose(Prices.none(), 30).candidates())
                .allMatch(each ->
                        each.policy().reorderPoint() >= 4 && each.policy().orderUpTo() <= 18);
        assertThat(best(evaluator, Prices.none()).policy()).isEqualTo(Policy.minMax(4, 18));
    }
}
