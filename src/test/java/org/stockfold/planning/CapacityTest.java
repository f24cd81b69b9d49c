package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/** The three forms of capacity on a made-up steel mill, with the real model. */
class CapacityTest {
    private static final int PRODUCTS = 24;
    private static final Catalog MILL = MadeUpCatalogs.steelMill(PRODUCTS, 800, 1);

    private static Plan solve(Capacity.Builder capacity) {
        return Stockfold.create()
                .solve(MILL.toBuilder()
                        .limits(Limits.builder().capacity(capacity.build()).build())
                        .build());
    }

    @Test
    void calendarNeedsHalfThePeakAtNoMoreCost() {
        Plan perCycle = solve(Capacity.builder().amount(800.0 * PRODUCTS));
        Plan calendar = solve(Capacity.builder().mode(Capacity.Mode.CALENDAR).amount(3 * 800.0 * PRODUCTS / 2));

        assertThat(perCycle.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(calendar.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(calendar.cost()).isLessThanOrEqualTo(perCycle.cost());
        assertThat(calendar.items())
                .allSatisfy(item -> assertThat(item.policy().offset())
                        .isLessThan(item.policy().reviewCycle()));
    }

    @Test
    void bindingPooledCapacityIsExceededAboutAsOftenAsItsConfidenceSays() {
        Plan plan = solve(Capacity.builder().pooled(true).confidence(0.9).amount(270.0 * PRODUCTS));
        LimitUse weekly = plan.limits().get(0);

        assertThat(weekly.price()).isPositive();
        // The sum is skewed, so the normal quantile is only near.
        assertThat(weekly.exceededShare()).isBetween(0.07, 0.13);
        assertThat(weekly.exceededHalfWidth()).isBetween(0.0, 0.02);
    }
}
