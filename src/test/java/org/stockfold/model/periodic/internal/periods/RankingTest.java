package org.stockfold.model.periodic.internal.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stockfold.model.periodic.internal.periods.Items.pick;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

/** The claim that no better policy was left out, against a list of every policy in a generous range. */
class RankingTest {
    private static final int RANGE = 54;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void leavesOutNoBetterPolicy(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Item item = randomItem(random);
        ItemEvaluator evaluator = new PeriodicModel().prepare(item, Items.WEEKS);
        List<Candidate> all = everyPolicy(item, evaluator);
        for (int round = 0; round < 6; round++) {
            Prices prices = randomPrices(random);
            int count = pick(random, 1, 1, 4, 30, 200);
            Proposal proposal = evaluator.propose(prices, count);
            if (proposal.claim() == Proposal.Claim.OPTIMAL) { // The nearest to targets or rails that are out of reach.
                assertThat(all).as("%s for %s", proposal, item).isEmpty();
                continue;
            }
            // A long list can reach the lots of a coarse grid, and so can prices that drown the item's costs.
            boolean ranked = proposal.claim() == Proposal.Claim.RANKED;
            boolean drowned = Math.max(prices.unfilled(), prices.meanStock()) == 1e7;
            assertThat(ranked || count >= 30 || drowned)
                    .as("%s for %s", prices, item)
                    .isTrue();
            Set<Double> listed = new HashSet<>();
            double worst = 0;
            for (Candidate candidate : proposal.candidates()) {
                assertThat(evaluator.evaluate(candidate.policy())).isEqualTo(candidate);
                assertThat(candidate.performance().service().shortfall(item.service()))
                        .isZero();
                assertThat(keepsRails(
                                item,
                                candidate.policy().reorderPoint(),
                                candidate.policy().topStock()))
                        .isTrue();
                listed.add(costOfActing(prices, candidate));
                worst = Math.max(worst, prices.pricedCost(candidate));
            }
            double best = proposal.candidates().stream()
                    .mapToDouble(prices::pricedCost)
                    .min()
                    .orElseThrow();
            for (Candidate candidate : all) {
                double cost = prices.pricedCost(candidate);
                if (cost < (ranked ? worst : best) * (1 - 1e-9)) {
                    // A policy that acts like a listed one has its very cost, or a higher top to no effect.
                    double acting = costOfActing(prices, candidate);
                    assertThat(cost).isGreaterThanOrEqualTo(best * (1 - 1e-9));
                    assertThat(listed.stream().anyMatch(other -> Math.abs(other - acting) <= 1e-9 * cost))
                            .as(() -> candidate.policy() + " costs " + cost + " of " + best + " at " + prices + item)
                            .isTrue();
                }
            }
        }
    }

    private static double costOfActing(Prices prices, Candidate candidate) {
        return prices.pricedCost(candidate)
                - prices.topStock() * candidate.policy().topStock();
    }

    /** Where waiting is free, s is at least -S. The model also offers the least lot, which this leaves unchecked. */
    private static boolean isOffered(Item item, Policy policy) {
        boolean fixed = policy.type() == Policy.Type.FIXED_QUANTITY;
        double top = fixed ? policy.reorderPoint() + policy.orderQuantity() : policy.orderUpTo();
        double pack = Math.max(1, item.packSize());
        return (item.costs().backorder() > 0 || !item.service().isEmpty() || policy.reorderPoint() + top >= 0)
                && keepsRails(item, policy.reorderPoint(), top + (fixed ? 0 : pack - 1));
    }

    private static boolean keepsRails(Item item, double reorderPoint, double highest) {
        return (item.minReorderPoint() == null || reorderPoint >= item.minReorderPoint())
                && (item.maxStock() == null || highest <= item.maxStock());
    }

    private static List<Candidate> everyPolicy(Item item, ItemEvaluator evaluator) {
        List<Policy> policies = new ArrayList<>();
        int step = (int) Math.max(1, item.step());
        double demand = item.demand().mean();
        double ample = ((Demand.PerPeriod) item.demand()).quantity().max();
        for (double cycle : item.reviewCycles()) {
            for (int lot = step; lot <= RANGE; lot += step) {
                double pack = Math.max(1, item.packSize());
                boolean batch = lot % pack == 0
                        && (item.batches() == Item.Batches.AS_NEEDED
                                || lot > demand * cycle + item.demand().sd() * Math.sqrt(cycle) / 8);
                for (int top = 0;
                        top <= RANGE
                                && Math.ceil(lot / pack) * pack >= item.minOrder()
                                && top - lot <= ample * (cycle + item.leadTime().min());
                        top += step) {
                    if (item.policies().contains(Policy.Type.MIN_MAX)) {
                        policies.add(Policy.minMax(top - lot, top).withReviewCycle(cycle));
                    }
                    if (batch && item.policies().contains(Policy.Type.FIXED_QUANTITY)) {
                        policies.add(Policy.fixedQuantity(top - lot, lot).withReviewCycle(cycle));
                    }
                }
            }
        }
        return policies.stream()
                .filter(policy -> isOffered(item, policy))
                .map(evaluator::evaluate)
                .filter(candidate -> candidate.performance().service().shortfall(item.service()) == 0)
                .filter(candidate ->
                        candidate.performance().service().cycleService() < 1 - 2e-11 || Double.isFinite(ample))
                .toList();
    }

    private static Item randomItem(SplittableRandom random) {
        double mean = random.nextDouble(0.2, 4);
        Distribution demand = pick(
                random,
                Distribution.poisson(mean),
                Distribution.negativeBinomial(mean, Math.sqrt(mean * random.nextDouble(1.5, 6))),
                Distribution.discrete(List.of(0.0, 1.0, 9.0), List.of(0.6, 0.25, 0.15)),
                Distribution.discrete(List.of(0.0, 4.0, 6.0), List.of(0.5, 0.3, 0.2)),
                Distribution.constant(3));
        Service service = Service.builder()
                .fillRate(pick(random, null, null, null, null, 0.4, 0.95))
                .cycleService(pick(random, null, null, null, null, 0.9))
                .build();
        return Item.builder("random", Demand.perPeriod(1, demand))
                .leadTime(pick(random, 0, 1, 3))
                .costs(Costs.builder()
                        .order(pick(random, 0, 3, 40))
                        .holding(1)
                        .backorder(pick(random, 0.0, 0.0, 0.3, 9.0))
                        .perUnitShort(pick(random, 0, 0, 15))
                        .build())
                .service(service)
                .reviewCycles(pick(random, List.of(1.0), List.of(1.0), List.of(1.0, 2.0)))
                .policies(pick(
                        random,
                        List.of(Policy.Type.MIN_MAX),
                        List.of(Policy.Type.FIXED_QUANTITY),
                        List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY, Policy.Type.MAKE_TO_ORDER)))
                .batches(pick(random, Item.Batches.AS_NEEDED, Item.Batches.AS_NEEDED, Item.Batches.ONE))
                .minOrder(pick(random, 0, 0, 0, 13))
                .packSize(pick(random, 0, 0, 0, 4, 40))
                .minReorderPoint(pick(random, null, null, null, -1.0, -5.0, 7.0))
                .maxStock(pick(random, null, null, null, 12.0, 45.0))
                .step(pick(random, 0, 0, 0, 3))
                .build();
    }

    private static Prices randomPrices(SplittableRandom random) {
        return Prices.builder()
                .meanStock(pick(random, 0.0, 0.0, 0.7, 1e7))
                .unfilled(pick(random, 0.0, random.nextDouble(30), random.nextDouble(500), 1e7))
                .orderRate(pick(random, 0.0, 0.0, 25.0, 500.0))
                .topStock(pick(random, 0.0, 0.0, 0.6, 1e7))
                .peakMean(pick(random, 0.0, 0.0, 0.0, 1.3))
                .peakVariance(pick(random, 0.0, 0.0, 0.0, 0.4))
                .orders(pick(
                        random,
                        List.of(),
                        List.of(),
                        List.of(Prices.OrderPrices.of(1, 0.5, 2, 0)),
                        List.of(Prices.OrderPrices.of(1, 0, 0, 0.3), Prices.OrderPrices.of(2, 1e7, 1e7, 0))))
                .build();
    }
}
