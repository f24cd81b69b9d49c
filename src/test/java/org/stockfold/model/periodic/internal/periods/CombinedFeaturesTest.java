package org.stockfold.model.periodic.internal.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.periodic.internal.periods.Items.pick;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;

/**
 * Draws packs, minimums, steps, cycles, lead times, lumps, targets, guard rails and policies in use together, and
 * checks the figures against a separate chain or simulation. {@link RankingTest} checks the claims on such items.
 */
class CombinedFeaturesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);

    /** Quantities are small multiples of {@code scale}, so that the separate chain stays small. */
    private record Drawn(Item item, Map<Double, Double> demand, double scale) {}

    static IntStream seeds() {
        return IntStream.range(0, SEEDS);
    }

    static IntStream fewerSeeds() {
        return IntStream.range(0, SEEDS / 4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPolicyInUseHasTheFiguresOfItsChain(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Drawn drawn = draw(random);
        for (int round = 0; round < 4; round++) {
            Policy policy = inUse(random, drawn, false);
            Performance model =
                    Items.prepare(drawn.item.toBuilder().current(policy)).report(policy);
            assertThat(model.method()).as("%s for %s", policy, drawn).isEqualTo(Method.EXACT);
            compare(drawn, Candidate.of(policy, model));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aProposedPolicyKeepsEveryRuleAndNoneNearItIsMuchCheaper(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Drawn drawn = draw(random);
        Item item = drawn.item;
        ItemEvaluator evaluator = Items.prepare(item.toBuilder());
        Proposal proposal = evaluator.propose(Prices.none(), 1);
        Candidate best = proposal.candidates().get(0);
        assertThat(evaluator.evaluate(best.policy())).isEqualTo(best);
        Policy policy = best.policy();
        double lot = Math.max(policy.orderQuantity(), policy.orderUpTo() - policy.reorderPoint());
        if (policy.type() == Policy.Type.MIN_MAX || lot % drawn.scale == 0) {
            PlainChain chain = compare(drawn, best);
            assertThat(chain.highest).isLessThanOrEqualTo(item.maxStock());
        }
        assertThat(keepsRules(item, policy)).as("%s for %s", policy, drawn).isTrue();
        double slack = proposal.claim() == Proposal.Claim.SEARCHED ? 1.03 : 1 + 1e-9;
        double shortfall = best.performance().service().shortfall(item.service());
        for (int round = 0; round < 150; round++) {
            Policy other = inUse(random, drawn, false);
            if (item.policies().contains(other.type()) && keepsRules(item, other)) {
                Performance rival = evaluator.evaluate(other).performance();
                if (rival.service().shortfall(item.service()) == 0) {
                    assertThat(shortfall)
                            .as("%s meets the target of %s", other, drawn)
                            .isZero();
                    assertThat(best.performance().cost())
                            .as("%s against %s for %s", policy, other, drawn)
                            .isLessThanOrEqualTo(slack * rival.cost() + 1e-9);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void withLostSalesAPolicyInUseHasTheFiguresOfASimulation(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Drawn drawn = draw(random);
        Item.Builder item = drawn.item.toBuilder().shortage(Item.Shortage.LOST_SALES);
        Policy policy = inUse(random, drawn, true);
        if (drawn.demand.size() == 1) {
            // Constant demand never forgets its start: a receipt in the model, a review in the simulation.
            item.leadTime(drawn.item.leadTime().mean() * policy.reviewCycle());
        }
        Performance model = Items.prepare(item).report(policy);
        PlainReplay replay = new PlainReplay(item.build(), policy, 200_000);
        String what = policy + " for " + drawn;
        assertThat(model.meanStock())
                .as(what)
                .isCloseTo(replay.stock, within(0.02 * replay.stock + 1e-3 * drawn.scale));
        assertThat(model.service().fillRate()).as(what).isCloseTo(replay.fillRate, within(0.008));
        assertThat(model.orderRate()).as(what).isCloseTo(replay.orderRate, withinPercentage(2));
    }

    private static PlainChain compare(Drawn drawn, Candidate candidate) {
        PlainChain chain = new PlainChain(drawn.item, drawn.demand, candidate.policy());
        Performance model = candidate.performance();
        double units = 1e-7 * drawn.scale;
        String what = candidate.policy() + " for " + drawn;
        assertThat(model.meanStock()).as(what).isCloseTo(chain.stock, within(units));
        assertThat(model.shortageCost())
                .as(what)
                .isCloseTo(drawn.item.costs().backorder() * chain.backlog, within(10 * units));
        assertThat(model.service().fillRate()).as(what).isCloseTo(chain.fillRate, within(1e-8));
        assertThat(model.service().cycleService()).as(what).isCloseTo(chain.cycleService, within(1e-8));
        assertThat(model.orderRate()).as(what).isCloseTo(chain.orderRate, within(1e-8));
        assertThat(model.orderVariance()).as(what).isCloseTo(chain.orderVariance, within(100 * units * drawn.scale));
        return chain;
    }

    private static boolean keepsRules(Item item, Policy policy) {
        boolean fixed = policy.type() == Policy.Type.FIXED_QUANTITY;
        double top = fixed ? policy.reorderPoint() + policy.orderQuantity() : policy.orderUpTo();
        double lot = top - policy.reorderPoint();
        double pack = Math.max(1, item.packSize());
        double step = Math.max(1, item.step());
        return top >= 0
                && Math.ceil(lot / pack) * pack >= item.minOrder()
                && (!fixed || lot % pack == 0)
                && top % step == 0
                && lot % step == 0
                && policy.reorderPoint() >= item.minReorderPoint()
                && top + (fixed ? 0 : pack - 1) <= item.maxStock();
    }

    private static Drawn draw(SplittableRandom random) {
        double scale = pick(random, 1, 1, 1, 10, 1000, 20_011);
        Map<Double, Double> demand = new TreeMap<>();
        pick(
                        random,
                        Map.of(3, 1.0),
                        Map.of(0, 0.6, 1, 0.25, 9, 0.15),
                        Map.of(0, 0.5, 4, 0.3, 6, 0.2),
                        Map.of(2, 0.3, 3, 0.4, 5, 0.3),
                        Map.of(0, 0.9, 5, 0.1))
                .forEach((units, chance) -> demand.put(units * scale, chance));
        boolean priced = random.nextBoolean();
        Item item = Items.item(
                        Distribution.discrete(List.copyOf(demand.keySet()), List.copyOf(demand.values())),
                        pick(random, 0, 1, 3),
                        pick(random, 0, 5, 60) * scale,
                        1,
                        priced ? 9 : 0)
                .service(Service.builder()
                        .fillRate(priced ? null : pick(random, 0.8, 0.97))
                        .cycleService(pick(random, null, null, 0.9))
                        .build())
                .reviewCycles(pick(random, List.of(1.0), List.of(2.0), List.of(1.0, 3.0)))
                .policies(pick(
                        random,
                        List.of(Policy.Type.MIN_MAX),
                        List.of(Policy.Type.FIXED_QUANTITY),
                        List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY)))
                .packSize(pick(random, 0, 0, 4, 6, 35) * scale)
                .minOrder(pick(random, 0, 0, 6, 13) * scale)
                .step(pick(random, 0, 0, 2) * scale)
                .minReorderPoint(pick(random, -1e9, -1e9, -1.0, 2 * scale))
                .maxStock(pick(random, 1e9, 1e9, 75 * scale))
                .build();
        return new Drawn(item, demand, scale);
    }

    /** Any levels, also ones that break the item's rules. */
    private static Policy inUse(SplittableRandom random, Drawn drawn, boolean losesSales) {
        double reorderPoint = random.nextInt(losesSales ? 0 : -4, 25) * drawn.scale;
        double lot = random.nextInt(1, 40) * drawn.scale;
        double top = Math.max(0, reorderPoint + lot);
        Policy policy = pick(
                random,
                Policy.minMax(reorderPoint, top),
                losesSales
                        ? Policy.capped(reorderPoint, top, random.nextInt(1, 20) * drawn.scale)
                        : Policy.minMax(reorderPoint, top),
                Policy.fixedQuantity(reorderPoint, lot));
        List<Double> cycles = drawn.item.reviewCycles();
        return policy.withReviewCycle(cycles.get(random.nextInt(cycles.size())));
    }
}
