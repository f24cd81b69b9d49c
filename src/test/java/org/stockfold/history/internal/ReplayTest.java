package org.stockfold.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.probability.Distribution;

class ReplayTest {
    private static final Item ITEM = Histories.item("a");

    /** Constant demand of 10 a period, which makes every figure a matter of arithmetic. */
    private static Replay.Tally steady(Item item, Policy policy) {
        double[] demand = new double[72];
        Arrays.fill(demand, 10);
        return Replay.run(item, policy, demand, 12, 1, 0);
    }

    private static Item leadTime(double periods) {
        return ITEM.toBuilder().leadTime(periods).build();
    }

    @Test
    void aLevelCoversTheLeadTimeAndOneReviewCycle() {
        assertThat(steady(leadTime(0), Policy.minMax(9, 10))).isEqualTo(new Replay.Tally(600, 600, 0, 60));
        assertThat(steady(ITEM, Policy.minMax(33, 34))).isEqualTo(new Replay.Tally(600, 600, 4, 60));
        assertThat(steady(ITEM, Policy.orderUpTo(0, 27))).isEqualTo(new Replay.Tally(600, 420, 0, 60));
        assertThat(steady(ITEM, Policy.minMax(49, 50).withReviewCycle(3)))
                .isEqualTo(new Replay.Tally(600, 600, 10, 20));
    }

    @Test
    void aFractionalLeadTimeIsNotRounded() {
        assertThat(steady(leadTime(1.5), Policy.minMax(24, 25)).served()).isCloseTo(600, within(1e-9));
        assertThat(steady(leadTime(1.5), Policy.minMax(22, 23)).served()).isCloseTo(480, within(1e-9));
    }

    @Test
    void lostSalesAreNotMadeUp() {
        Item lost = ITEM.toBuilder().shortage(Item.Shortage.LOST_SALES).build();
        assertThat(steady(ITEM, Policy.minMax(14, 15)).served()).isZero();
        assertThat(steady(lost, Policy.minMax(14, 15)).served()).isEqualTo(300);
    }

    @Test
    void ordersKeepToPacksAndMinimums() {
        Policy policy = Policy.minMax(29, 30);
        assertThat(steady(ITEM.toBuilder().packSize(25).build(), policy).orders())
                .isEqualTo(24);
        assertThat(steady(ITEM.toBuilder().minOrder(40).build(), policy).orders())
                .isEqualTo(15);
        assertThat(steady(ITEM.toBuilder().minOrder(40).packSize(30).build(), policy)
                        .orders())
                .isEqualTo(10);
    }

    @Test
    void stockIsCountedOnTheItemsClock() {
        Policy policy = Policy.minMax(9, 10).withReviewCycle(1);
        Item twice = leadTime(0).toBuilder().reviewCycles(List.of(0.5, 1.0)).build();
        assertThat(steady(twice, policy).meanStock()).isEqualTo(2.5);
        Item always = twice.toBuilder().stockBasis(Item.StockBasis.TIME_AVERAGE).build();
        assertThat(steady(always, policy).meanStock()).isCloseTo(5, within(1e-9));
    }

    @Test
    void randomLeadTimesKeepTheirMeanAndTheirOrder() {
        // With 6 periods of demand in the position, stock is 50 less 10 for each period of lead time.
        Item item = ITEM.toBuilder()
                .leadTime(Distribution.discrete(List.of(1.0, 2.0, 3.0, 4.0), List.of(0.25, 0.25, 0.25, 0.25)))
                .build();
        double[] demand = new double[20_000];
        Arrays.fill(demand, 10);
        assertThat(Replay.run(item, Policy.minMax(59, 60), demand, 12, 1, 0).meanStock())
                .isCloseTo(25, within(1.0));
        // A position of 20 serves a period only after a lead time of 1. Orders that crossed would do so far less often.
        assertThat(Replay.run(item, Policy.minMax(19, 20), demand, 12, 1, 0).served() / 200_000)
                .isCloseTo(0.25, within(0.03));
    }

    @Test
    void oneBatchAReviewCanFallBehind() {
        Policy policy = Policy.fixedQuantity(30, 4);
        assertThat(steady(ITEM, policy).served()).isEqualTo(600);
        assertThat(steady(ITEM.toBuilder().batches(Item.Batches.ONE).build(), policy)
                        .served())
                .isZero();
    }

    @Test
    void policiesWithoutStockServeNothing() {
        assertThat(steady(ITEM, Policy.none())).isEqualTo(new Replay.Tally(600, 0, 0, 0));
        assertThat(steady(ITEM, Policy.makeToOrder(30))).isEqualTo(new Replay.Tally(600, 0, 0, 20));
    }

    @Test
    void theHeldOutPeriodsInheritOpenOrders() {
        double[] demand = {0, 0, 0, 10, 10, 0, 0};
        assertThat(Replay.run(ITEM, Policy.minMax(9, 10), demand, 4, 1, 0)).isEqualTo(new Replay.Tally(10, 0, 0, 2));
    }

    @Test
    void lotsThatOutlastTheHistoryStartHalfUsedOnAverage() {
        double stock = IntStream.range(0, 2000)
                .mapToDouble(i -> Replay.run(Histories.item("i" + i), Policy.minMax(0, 1000), new double[4], 2, 1, 0)
                        .meanStock())
                .average()
                .orElseThrow();
        assertThat(stock).isCloseTo(500.5, within(20.0));
    }
}
