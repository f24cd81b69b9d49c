package org.stockfold.catalog.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.probability.Distribution;

class OrderRuleTest {
    private static Item.Builder item() {
        return Item.builder("A", Demand.perPeriod(1, Distribution.poisson(2)));
    }

    /** The reference counts in whole tenths, one at a time, so it has no rounding error. */
    @Test
    void ordersInTenthsAreThoseFoundByCounting() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 3000; trial++) {
            int pack = random.nextInt(8);
            int minimum = random.nextBoolean() ? 0 : random.nextInt(30);
            int reorderPoint = random.nextInt(-10, 30);
            int lot = Math.max(1 - reorderPoint, random.nextInt(1, 20));
            boolean fixed = random.nextBoolean();
            boolean once = random.nextBoolean();
            OrderRule rule = OrderRule.of(
                    item().packSize(pack / 10.0)
                            .minOrder(minimum / 10.0)
                            .batches(once ? Item.Batches.ONE : Item.Batches.AS_NEEDED)
                            .build(),
                    fixed
                            ? Policy.fixedQuantity(reorderPoint / 10.0, lot / 10.0)
                            : Policy.minMax(reorderPoint / 10.0, (reorderPoint + lot) / 10.0));
            int highest = Integer.MIN_VALUE;
            for (int position = reorderPoint - 40; position <= reorderPoint; position++) {
                int batch = fixed ? lot : reorderPoint + lot - position;
                while (batch < minimum || (pack > 0 && batch % pack != 0)) {
                    batch++;
                }
                int order = batch;
                while (!once && position + order <= reorderPoint) {
                    order += batch;
                }
                assertThat(rule.order(position * 0.1)).isCloseTo(order / 10.0, within(1e-9));
                highest = Math.max(highest, position + order);
            }
            assertThat(rule.order((reorderPoint + 1) * 0.1)).isZero();
            assertThat(rule.highestPosition(0.1)).isCloseTo(highest / 10.0, within(1e-9));
        }
    }

    @Test
    void theOrderInWholePacksIsWhatMustReachTheMinimum() {
        Item item = item().packSize(4).minOrder(10).build();
        assertThat(OrderRule.of(item, Policy.minMax(2, 7)).order(2)).isEqualTo(12);
        assertThat(OrderRule.reachesMinimum(item, 8)).isFalse();
        assertThat(OrderRule.reachesMinimum(item, 9)).isTrue();
        assertThat(OrderRule.leastLot(item, 1)).isEqualTo(9);
        assertThat(OrderRule.leastLot(item, 5)).isEqualTo(10);
    }

    @Test
    void aCapCountsInWholePacksAndGivesWayToTheMinimum() {
        Item item = item().packSize(4).minOrder(6).build();
        assertThat(OrderRule.of(item, Policy.capped(20, 30, 15)).order(0)).isEqualTo(12);
        assertThat(OrderRule.of(item, Policy.capped(20, 30, 5)).order(0)).isEqualTo(8);
        assertThat(OrderRule.of(item, Policy.capped(20, 30, 50)).order(0)).isEqualTo(32);
    }

    @Test
    void rulesThatOrderAlikeAreEqual() {
        OrderRule rule = OrderRule.of(item().build(), Policy.minMax(2, 7));
        assertThat(rule.withLevels(false, 5, 7)).isEqualTo(rule).hasSameHashCodeAs(rule);
        assertThat(rule.withLevels(true, 5, 7)).isNotEqualTo(rule);
        assertThat(OrderRule.of(item().packSize(4).build(), Policy.minMax(2, 7)))
                .isNotEqualTo(rule);
    }

    @Test
    void noneNeverOrdersAndALevelOrdersWhateverIsMissing() {
        assertThat(OrderRule.of(item().build(), Policy.none()).order(-1e9)).isZero();
        OrderRule level = OrderRule.of(item().build(), Policy.orderUpTo(1, 9));
        assertThat(level.isDue(9)).isFalse();
        assertThat(level.order(8.5)).isEqualTo(0.5);
    }
}
