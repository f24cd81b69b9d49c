package org.stockfold.model.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.production.Lee1991.best;
import static org.stockfold.model.production.Lee1991.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;

/** Figures not from the paper come from a linear system solved independently. */
class ProductionModelTest {
    private static final Item LINE = Lee1991.item();
    private static final Item QUEUE = LINE.toBuilder().model("queue").build();

    private static double cost(Item item, double reorderPoint, double orderUpTo) {
        return prepare(item).report(Policy.minMax(reorderPoint, orderUpTo)).cost();
    }

    @ParameterizedTest
    @CsvSource({
        "9, 10, 22.3032",
        "8, 10, 20.4230",
        "3, 13, 14.3312",
        "2, 13, 14.1980",
        "2, 14, 14.1256",
        "1, 14, 14.0960",
        "1, 15, 14.1044",
        "0, 15, 14.1408",
        "0, 16, 14.2070"
    })
    void reproducesTable1(int reorderPoint, int orderUpTo, double printed) {
        assertThat(cost(LINE, reorderPoint, orderUpTo)).isCloseTo(printed, within(6e-5));
    }

    @Test
    void findsThePapersOptimum() {
        assertThat(best(LINE).policy()).isEqualTo(Policy.minMax(1, 14));
    }

    @Test
    void watchesContinuouslyWithoutAnInspectionInterval() {
        Item watched = LINE.toBuilder()
                .line(LINE.line().toBuilder().inspectionInterval(null).build())
                .build();
        assertThat(cost(watched, 1, 14)).isCloseTo(13.966875, within(2e-6));
        assertThat(best(watched).performance().cost()).isCloseTo(13.961011, within(2e-6));
    }

    @Test
    void neverProducesWhenThatIsCheapest() {
        Item cheap = LINE.toBuilder()
                .costs(LINE.costs().toBuilder().lostSale(5).build())
                .build();
        assertThat(cost(cheap, 1, 14)).isCloseTo(12.16655, within(2e-6));
        assertThat(best(cheap).policy()).isEqualTo(Policy.none());
        assertThat(best(cheap).performance().cost()).isCloseTo(3.15, within(1e-12));
        assertThat(cost(cheap, -1, 14)).isCloseTo(3.15, within(1e-12));
    }

    @Test
    void reportsAQueueInItsOwnWords() {
        Performance queue = prepare(QUEUE).report(Policy.minMax(1, 14));
        assertThat(queue.cost()).isCloseTo(15.330639, within(2e-6));
        assertThat(queue.details())
                .containsEntry("threshold", 13.0)
                .containsEntry("room", 14.0)
                .containsKeys("meanWait", "shareTurnedAway", "utilisation");
        assertThat(best(QUEUE).performance().cost()).isCloseTo(13.59781, within(2e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.99, 1.5, 40})
    void matchesTheTextbookQueueWithFiniteRoom(double load) {
        Item plain = QUEUE.toBuilder()
                .demand(Demand.orders(load, Distribution.constant(1)))
                .line(Line.builder().processingTime(Distribution.exponential(1)).build())
                .build();
        for (int room : new int[] {1, 7, 500, 5000}) {
            double[] weights = IntStream.rangeClosed(0, room)
                    .mapToDouble(n -> Math.pow(load, load > 1 ? n - room : n))
                    .toArray();
            double total = Arrays.stream(weights).sum();
            double customers = IntStream.rangeClosed(0, room)
                    .mapToDouble(n -> n * weights[n] / total)
                    .sum();
            Performance exact = prepare(plain).report(Policy.minMax(room - 1, room));
            assertThat(exact.meanStock()).isCloseTo(customers, withinPercentage(1e-6));
            assertThat(exact.details().get("shareTurnedAway")).isCloseTo(weights[room] / total, within(1e-11));
        }
    }

    @Test
    void ranksAsBruteForceDoes() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 120; trial++) {
            Item item = randomItem(random, trial % 2 == 0);
            Prices prices = Prices.builder()
                    .meanStock(sometimes(random, 2))
                    .peakMean(sometimes(random, 0.5))
                    .unfilled(sometimes(random, 100))
                    .orderRate(sometimes(random, 200))
                    .topStock(sometimes(random, 0.5))
                    .build();
            ItemEvaluator evaluator = prepare(item);
            Proposal proposal = evaluator.propose(prices, trial % 3 == 0 ? 1 : 40);
            assertThat(proposal.claim()).as("%s", item).isEqualTo(Proposal.Claim.RANKED);
            if (item.maxStock() != null) {
                assertThat(everyPolicy(item).toList())
                        .containsAll(proposal.candidates().stream()
                                .map(Candidate::policy)
                                .toList());
            }
            double worst = proposal.candidates().stream()
                    .mapToDouble(prices::pricedCost)
                    .max()
                    .orElseThrow();
            boolean met = proposal.candidates().get(0).performance().service().shortfall(item.service()) == 0;
            List<Candidate> better = everyPolicy(item)
                    .map(evaluator::evaluate)
                    .filter(other -> other.performance().service().shortfall(item.service()) == 0)
                    .filter(other -> !met || prices.pricedCost(other) < worst * (1 - 1e-8))
                    .filter(other -> proposal.candidates().stream().noneMatch(listed -> covers(listed, other)))
                    .toList();
            assertThat(better).as("%s", item).isEmpty();
        }
    }

    private static boolean covers(Candidate listed, Candidate other) {
        Performance ours = listed.performance();
        Performance theirs = other.performance();
        return ours.cost() <= theirs.cost() * (1 + 1e-8)
                && ours.meanStock() <= theirs.meanStock() + 1e-6
                && ours.peakMean() <= theirs.peakMean()
                && ours.service().fillRate() >= theirs.service().fillRate() - 1e-8;
    }

    private static Stream<Policy> everyPolicy(Item item) {
        int step = (int) item.step();
        List<Policy> policies = new ArrayList<>();
        double lowest = item.minReorderPoint() == null ? -1 : item.minReorderPoint();
        double highest = item.maxStock() == null ? 120 : item.maxStock();
        Service targets = item.service();
        if (lowest < 0
                && targets.fillRate() == 0
                && targets.meanWait() == null
                && (targets.servedAtOnce() == null || targets.servedAtOnce() == 0)) {
            policies.add(Policy.none());
        }
        for (int level = step; level <= highest; level += step) {
            for (int point = 0; point < level && level - point >= item.minOrder(); point += step) {
                if (point >= lowest) {
                    policies.add(Policy.minMax(point, level));
                }
            }
        }
        return policies.stream();
    }

    private static double sometimes(SplittableRandom random, double most) {
        return random.nextBoolean() ? 0 : random.nextDouble(most);
    }

    private static Item randomItem(SplittableRandom random, boolean queue) {
        Distribution size =
                random.nextBoolean() ? Lee1991.SIZE : Distribution.discrete(List.of(1.0, 7.0), List.of(0.1, 0.9));
        return LINE.toBuilder()
                .model(queue ? "queue" : "production")
                .demand(Demand.orders(1 / size.mean(), size))
                .line(Line.builder()
                        .inspectionInterval(Distribution.constant(sometimes(random, 10)))
                        .setupTime(Distribution.uniform(0, sometimes(random, 20)))
                        .processingTime(Distribution.constant(random.nextInt(5) == 0 ? 0 : random.nextDouble(1.6)))
                        .build())
                .costs(Costs.builder()
                        .order(sometimes(random, 500))
                        .holding(random.nextDouble(0.3, 2))
                        .lostSale(random.nextInt(5) == 0 ? 0 : random.nextDouble(100))
                        .running(sometimes(random, 20))
                        .idle(sometimes(random, 20))
                        .build())
                .service(Service.builder()
                        .fillRate(sometimes(random, 1))
                        .meanWait(queue && random.nextInt(3) == 0 ? random.nextDouble(10, 30) : null)
                        .servedAtOnce(queue ? null : sometimes(random, 0.8))
                        .build())
                .step(random.nextInt(4) == 0 ? 3 : 1)
                .minOrder(sometimes(random, 10))
                .minReorderPoint(!queue && random.nextInt(3) == 0 ? random.nextDouble(-1, 8) : null)
                .maxStock(random.nextInt(3) == 0 ? random.nextDouble(22, 40) : null)
                .build();
    }

    @Test
    void provesTheEconomicLotOfALargeItem() {
        Item large = LINE.toBuilder()
                .demand(Demand.orders(1000, Distribution.constant(1)))
                .line(null)
                .costs(Costs.builder().order(2000).holding(0.01).lostSale(5).build())
                .build();
        Proposal proposal = prepare(large).propose(Prices.none(), 1);
        assertThat(proposal.claim()).isEqualTo(Proposal.Claim.RANKED);
        assertThat(proposal.candidates().get(0).policy()).isEqualTo(Policy.minMax(0, 20_000));
    }

    @Test
    void anUnreachableTargetGivesTheNearestPolicy() {
        Item overloaded = Lee1991.atLoad(1.5).toBuilder()
                .service(Service.builder().fillRate(0.9).build())
                .build();
        assertThat(best(overloaded).performance().service().fillRate()).isCloseTo(1 / 1.5, within(1e-8));
    }

    @Test
    void freeStockEndsAtTheHighestLevelAndSaysSo() {
        Item free = LINE.toBuilder()
                .costs(LINE.costs().toBuilder().holding(0).build())
                .build();
        ItemEvaluator evaluator = prepare(free);
        Proposal proposal = evaluator.propose(Prices.none(), 1);
        assertThat(proposal.claim()).isEqualTo(Proposal.Claim.SEARCHED);
        assertThat(evaluator
                        .report(proposal.candidates().get(0).policy())
                        .notes()
                        .get(0))
                .contains("highest searched");
    }

    @Test
    void aLotBeyondReachIsRefusedOnlyIfItWouldPay() {
        Item dear = LINE.toBuilder()
                .costs(LINE.costs().toBuilder().order(1e12).build())
                .build();
        assertThat(best(dear).policy()).isEqualTo(Policy.none());
        Item huge = LINE.toBuilder()
                .demand(Demand.orders(1e9, Distribution.constant(1)))
                .line(null)
                .costs(LINE.costs().toBuilder().order(1e7).build())
                .build();
        assertThatThrownBy(() -> best(huge)).hasMessageContainingAll("level above 100,000", "larger units");
    }

    @Test
    void earlierCallsChangeNoResult() {
        ItemEvaluator used = prepare(LINE);
        used.evaluate(Policy.minMax(5, 3000));
        assertThat(used.propose(Prices.none(), 9)).isEqualTo(prepare(LINE).propose(Prices.none(), 9));
    }

    @Test
    void aPolicyInUseRunsAtLeastTheMinimumOrder() {
        Item line = LINE.toBuilder().minOrder(13).build();
        Item queue = QUEUE.toBuilder().minOrder(13).build();

        assertThat(cost(line, 1, 6)).isCloseTo(14.0960, within(6e-5));
        assertThat(cost(queue, 10, 14)).isCloseTo(15.330639, within(2e-6));
        assertThat(prepare(line).report(Policy.minMax(1, 6)).notes()).anyMatch(note -> note.contains("orderUpTo 14"));
    }

    @Test
    void aQueueWithATargetStaysOpen() {
        Item item = QUEUE.toBuilder()
                .costs(Costs.builder().order(300).holding(1).build())
                .service(Service.builder().meanWait(20.0).build())
                .build();

        assertThat(best(item).performance().service().fillRate()).isPositive();
        assertThat(best(item).performance().service().meanWait()).isLessThanOrEqualTo(20);
    }

    @Test
    void theCeilingGivesWayOnlyToTheFloorAndTheLeastRun() {
        Item item = LINE.toBuilder().minOrder(10).shelfLife(10.0).build();
        Item floored = item.toBuilder().minReorderPoint(2.0).build();

        assertThat(best(item).policy()).isEqualTo(Policy.none());
        assertThat(best(floored).policy()).isEqualTo(Policy.minMax(2, 12));
        assertThat(prepare(floored).report(Policy.minMax(2, 12)).notes())
                .anyMatch(note -> note.contains("above the 5.7"));
        assertThatThrownBy(() -> prepare(floored.toBuilder().model("queue").build()))
                .hasMessageContainingAll("minReorderPoint has no meaning", "shelfLife has no meaning");
    }

    @Test
    void anItemWithoutDemandRests() {
        Item unasked = LINE.toBuilder().demand(Demand.orders(0, Lee1991.SIZE)).build();
        assertThat(best(unasked).policy()).isEqualTo(Policy.none());
        assertThat(cost(unasked, 1, 14)).isEqualTo(14.3);
    }

    @Test
    void namesWhatItCannotHonour() {
        Item item = LINE.toBuilder()
                .leadTime(2)
                .demand(Demand.perPeriod(1, Distribution.normal(5, 1)))
                .service(Service.builder().meanWait(1.0).build())
                .build();
        assertThatThrownBy(() -> prepare(item)).hasMessageContainingAll("leadTime", "Poisson", "service.meanWait");
        assertThatThrownBy(() -> prepare(Lee1991.atLoad(1e9))).hasMessageContaining("Count in larger units");
        assertThatThrownBy(() -> cost(LINE, 1, 14.5)).hasMessageContaining("current.orderUpTo");
    }
}
