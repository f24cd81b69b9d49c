package org.stockfold.model.periodic.internal.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stockfold.model.periodic.internal.periods.Items.best;
import static org.stockfold.model.periodic.internal.periods.Items.fillRate;
import static org.stockfold.model.periodic.internal.periods.Items.item;
import static org.stockfold.model.periodic.internal.periods.Items.prepare;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.probability.Distribution;

/** Made-up items on which two features meet, each with a figure from outside the model. */
class HardCasesTest {
    private static final Distribution FIVE = Distribution.poisson(5);

    @Test
    void aMinimumEqualToThePackRestrictsNothing() {
        Item.Builder item = item(Distribution.poisson(8), 2, 10, 0.2, 0)
                .service(fillRate(0.95))
                .packSize(100);
        Candidate free = best(item);
        assertThat(best(item.minOrder(100))).isEqualTo(free);
    }

    @Test
    void aLargePackMayWaitForABacklog() {
        Item.Builder item = item(Distribution.poisson(1), 2, 10, 0.2, 0)
                .service(fillRate(0.8))
                .packSize(48);
        assertThat(best(item).policy()).isEqualTo(Policy.minMax(-7, 0).withReviewCycle(1));
    }

    @Test
    void aThinnedGridClaimsNothingAndLosesLittle() {
        Item.Builder packs = item(Distribution.poisson(150), 2, 300, 1, 0)
                .service(fillRate(0.95))
                .packSize(200);
        ItemEvaluator evaluator = prepare(packs);
        Proposal proposal = evaluator.propose(Prices.none(), 1);
        assertThat(proposal.claim()).isEqualTo(Proposal.Claim.SEARCHED);
        double least = Double.POSITIVE_INFINITY;
        for (int lot = 1; lot <= 400; lot += 19) {
            for (int s = 200; s < 450; s++) {
                Performance other =
                        evaluator.evaluate(Policy.minMax(s, s + lot)).performance();
                least = other.service().fillRate() >= 0.95 ? Math.min(least, other.cost()) : least;
            }
        }
        assertThat(proposal.candidates().get(0).performance().cost()).isLessThan(1.01 * least);
        assertThat(prepare(item(Distribution.poisson(1e6), 2, 0, 1, 9))
                        .propose(Prices.none(), 1)
                        .claim())
                .isEqualTo(Proposal.Claim.SEARCHED);
    }

    @Test
    void singleBatchesOfASteadyDemandAreExactAtAnyLevel() {
        // The closing stock is 0, and then 435, 1,335 and so on for ten weeks.
        Item.Builder item = item(Distribution.constant(900), 1, 0, 1, 0)
                .batches(Item.Batches.ONE)
                .packSize(1980);
        Performance figures = prepare(item).report(Policy.fixedQuantity(435, 9900));
        assertThat(figures.meanStock()).isCloseTo(44_850 / 11.0, within(1e-6));
        assertThat(figures.method()).isEqualTo(Method.EXACT);
    }

    @Test
    void packsOfEvenDemandKeepTheParityOfTheirStart() {
        // Every order is two packs, so the position runs evenly over the odd numbers from 21 to 89.
        Distribution even = Distribution.discrete(List.of(0.0, 4.0, 6.0), List.of(0.5, 0.3, 0.2));
        assertThat(prepare(item(even, 1, 0, 1, 9).packSize(35))
                        .report(Policy.minMax(20, 57))
                        .meanStock())
                .isCloseTo(55 - 2 * 2.4, within(1e-9));
    }

    @Test
    void lostSalesThatNeverRunOutAreNotGivenTheServiceOfBackorders() {
        Item.Builder item =
                item(Distribution.constant(6000), 0, 0, 1, 0).packSize(6000).shortage(Item.Shortage.LOST_SALES);
        assertThat(prepare(item).report(Policy.minMax(1000, 5000)).service().fillRate())
                .isEqualTo(1);
    }

    @Test
    void nearlySteadyDemandGetsTheServiceThatIsPromised() {
        Item.Builder item = item(Distribution.normal(2e6, 4e4), 0, 2e8, 0.1, 0).service(fillRate(0.95));
        Candidate best = best(item);
        PlainReplay replay = new PlainReplay(item.build(), best.policy(), 400_000);
        assertThat(best.performance().service().fillRate())
                .isGreaterThanOrEqualTo(0.95)
                .isCloseTo(replay.fillRate, within(3e-4));
    }

    @Test
    void singleBatchesMayBeFarAboveTheEconomicLot() {
        Item.Builder item = item(Distribution.negativeBinomial(425, 340), 0, 42.5, 0.1, 30)
                .policies(List.of(Policy.Type.FIXED_QUANTITY))
                .batches(Item.Batches.ONE);
        double known = prepare(item)
                .evaluate(Policy.fixedQuantity(1554, 1138))
                .performance()
                .cost();
        assertThat(best(item).performance().cost()).isLessThan(1.001 * known);
    }

    @ParameterizedTest
    @EnumSource(Item.Shortage.class)
    void allCyclesAreCountedOnTheClockOfTheShortest(Item.Shortage shortage) {
        Item.Builder weekly = item(Distribution.poisson(100), 1, 1, 1, 0)
                .reviewCycles(List.of(1 / 7.0, 1.0))
                .shortage(shortage);
        Policy policy = Policy.minMax(190, 205).withReviewCycle(1);
        double stock = prepare(weekly).report(policy).meanStock();
        Item daily = item(Distribution.poisson(100 / 7.0), 7, 1, 1, 0)
                .shortage(shortage)
                .build();
        assertThat(stock)
                .isCloseTo(new PlainReplay(daily, policy.withReviewCycle(7), 280_000).stock, withinPercentage(0.7));
    }

    @ParameterizedTest
    @CsvSource({"BACKORDERS, 1, 3", "LOST_SALES, 1, 3", "LOST_SALES, 20, 60", "BACKORDERS, 20, 60"})
    void theTimeAverageIsTheLimitOfShortPeriods(Item.Shortage shortage, double mean, int s) {
        Item.Builder item = item(Distribution.poisson(mean), 2, 1, 1, 0).shortage(shortage);
        Policy policy = Policy.minMax(s, 2 * s);
        double average = prepare(item.stockBasis(Item.StockBasis.TIME_AVERAGE))
                .report(policy)
                .meanStock();
        Item hourly = item(Distribution.poisson(mean / 40), 80, 1, 1, 0)
                .shortage(shortage)
                .build();
        double closing = new PlainReplay(hourly, policy.withReviewCycle(40), 1_200_000).stock;
        assertThat(average).isCloseTo(closing + mean / 80, withinPercentage(1.2));
    }

    @Test
    void theTimeAverageOfSteadyDemandIsHalfAPeriodAboveTheClosingStock() {
        Item.Builder item = item(Distribution.constant(1000), 1, 0, 1, 9).stockBasis(Item.StockBasis.TIME_AVERAGE);
        assertThat(prepare(item).report(Policy.minMax(1999, 2000)).meanStock()).isCloseTo(500, within(1e-6));
    }

    @Test
    void weeklyNormalDemandReviewedDailyActsLikeIndependentDays() {
        Policy policy = Policy.minMax(79, 80);
        Item.Builder weekly =
                item(Distribution.normal(100, 20), 3 / 7.0, 0, 1, 0).reviewCycles(List.of(1 / 7.0));
        Item daily = item(Distribution.gamma(25 / 7.0, 4), 3, 0, 1, 0).build();
        assertThat(prepare(weekly).report(policy).service().fillRate())
                .isCloseTo(new PlainReplay(daily, policy, 300_000).fillRate, within(0.003));
    }

    @Test
    void aRandomLeadTimeMeansTheSameWithLostSales() {
        // Shortages are rare enough that it matters little whether they wait, and no review passes without an order.
        Item.Builder item = item(Distribution.poisson(20), 0, 0, 1, 0).leadTime(Distribution.gamma(4, 1));
        Policy policy = Policy.minMax(199, 200);
        Performance waiting = prepare(item).report(policy);
        Performance lost = prepare(item.shortage(Item.Shortage.LOST_SALES)).report(policy);
        assertThat(lost.meanStock()).isCloseTo(waiting.meanStock(), withinPercentage(1));
        assertThat(lost.service().fillRate()).isBetween(waiting.service().fillRate(), 0.998);
    }

    @Test
    void anItemWithATargetIsStockedEvenIfNeverOrderingWouldMeetIt() {
        Item.Builder item = item(Distribution.poisson(0.2), 3, 5, 0.1, 0)
                .shortage(Item.Shortage.LOST_SALES)
                .service(Service.builder().cycleService(0.8).build());
        assertThat(best(item).performance().meanStock()).isPositive();
    }

    /** The optima over all policies are from Zipkin (2008), with a lead time of 4 and a holding cost of 1. */
    @ParameterizedTest
    @CsvSource({"4, 4.73", "19, 8.89"})
    void aCapBringsLostSalesNearTheOptimum(double penalty, double optimum) {
        Candidate best = best(item(FIVE, 4, 0, 1, 0)
                .costs(Costs.builder().holding(1).lostSale(penalty).build())
                .shortage(Item.Shortage.LOST_SALES)
                .policies(List.of(Policy.Type.MIN_MAX, Policy.Type.CAPPED)));
        assertThat(best.policy().type()).isEqualTo(Policy.Type.CAPPED);
        assertThat(best.performance().cost()).isCloseTo(optimum, withinPercentage(2));
        assertThatThrownBy(() -> prepare(item(FIVE, 4, 0, 1, 9)).evaluate(best.policy()))
                .hasMessageContaining("needs lost sales");
    }

    @ParameterizedTest
    @EnumSource(Item.Shortage.class)
    void coverAndShelfLifeCountAtTheMeanDemand(Item.Shortage shortage) {
        Item.Builder item = item(FIVE, 2, 900, 1, 0).service(fillRate(0.9)).shortage(shortage);
        assertThat(best(item.maxCover(8.1)).policy().orderUpTo()).isEqualTo(40);
        assertThat(best(item.shelfLife(5.0)).policy().orderUpTo()).isEqualTo(35);
        assertThat(best(item.minReorderPoint(21.0)).policy().reorderPoint()).isEqualTo(21);
    }

    @ParameterizedTest
    @EnumSource(Item.Shortage.class)
    void aTargetGivesWayToTheGuardRails(Item.Shortage shortage) {
        Candidate best = best(item(FIVE, 2, 10, 1, 0)
                .service(fillRate(0.99))
                .shortage(shortage)
                .maxStock(12.0));
        assertThat(best.policy()).isEqualTo(Policy.minMax(11, 12).withReviewCycle(1));
    }

    @ParameterizedTest
    @EnumSource(Item.Shortage.class)
    void guardRailsThatLeaveNoRoomAreBrokenByTheLeastAndSaySo(Item.Shortage shortage) {
        Item.Builder item = item(FIVE, 2, 10, 1, 0)
                .shortage(shortage)
                .minOrder(30)
                .minReorderPoint(4.0)
                .maxStock(20.0);
        Policy policy = best(item).policy();
        assertThat(policy).isEqualTo(Policy.minMax(4, 34).withReviewCycle(1));
        assertThat(prepare(item).report(policy).notes()).anyMatch(note -> note.contains("34, above the 20"));
        assertThatThrownBy(() -> item.maxStock(4.0).build())
                .hasMessageContainingAll("part", "minReorderPoint", "maxStock");
    }
}
