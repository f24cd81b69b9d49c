package org.stockfold.planning.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.probability.Distribution;

class OrderingRulesTest {
    private static Item.Builder item() {
        return Item.builder("part", Demand.perPeriod(1, Distribution.poisson(5)))
                .leadTime(2);
    }

    private static boolean allow(Item.Builder item, Policy policy) {
        return OrderingRules.allow(
                item.build(), policy.withReviewCycle(1), Policy.minMax(0, 1).withReviewCycle(1));
    }

    @Test
    void theLotInWholePacksMustReachTheMinimum() {
        assertThat(allow(item().packSize(24).minOrder(60), Policy.minMax(10, 59)))
                .isTrue();
        assertThat(allow(item().packSize(24).minOrder(60), Policy.minMax(10, 58)))
                .isFalse();
    }

    @Test
    void guardRailsHoldAfterRoundingUp() {
        Policy policy = Policy.minMax(10, 20);
        assertThat(allow(item().packSize(6).maxStock(25.0).minReorderPoint(10.0), policy))
                .isTrue();
        assertThat(allow(item().packSize(6).maxStock(24.0), policy)).isFalse();
        assertThat(allow(item().minReorderPoint(11.0), policy)).isFalse();
        assertThat(allow(item().maxCover(3.9), policy)).isFalse();
        assertThat(allow(item().shelfLife(2.0), policy)).isTrue();
    }

    @Test
    void noneStaysForLostSalesAndWhereItIsListed() {
        assertThat(allow(item(), Policy.none())).isFalse();
        assertThat(allow(item().policies(List.of(Policy.Type.MIN_MAX, Policy.Type.NONE)), Policy.none()))
                .isTrue();
        Item.Builder lost = item().shortage(Item.Shortage.LOST_SALES);
        assertThat(allow(lost, Policy.none())).isTrue();
        assertThat(allow(lost.service(Service.builder().cycleService(0.001).build()), Policy.none()))
                .isFalse();
    }
}
