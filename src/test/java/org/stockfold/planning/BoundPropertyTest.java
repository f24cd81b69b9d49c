package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.Plan;

class BoundPropertyTest {
    /** Every pairing of limits, with amounts from slack to impossible, at costs from 0.001 to 1e12. */
    static Catalog randomCatalog(ListedModel model, Random random, int count, int choices) {
        double money = Math.pow(10, random.nextInt(-3, 13));
        List<Item> items = new ArrayList<>(model.randomItems(random, count, choices, money));
        if (random.nextInt(3) == 0) {
            Policy inUse = model.policies.get("item-0").get(0).policy();
            items.set(
                    0,
                    items.get(0).toBuilder()
                            .current(inUse)
                            .pinned(random.nextBoolean())
                            .build());
        }
        if (random.nextInt(3) == 0) {
            items.set(
                    1,
                    items.get(1).toBuilder()
                            .service(Service.builder().fillRate(0.85).build())
                            .build());
        }
        double units = items.stream().mapToDouble(item -> item.demand().mean()).sum();
        double value = items.stream()
                .mapToDouble(item -> item.demand().mean() * item.unitCost())
                .sum();
        Limits.Builder limits = Limits.builder();
        switch (random.nextInt(3)) {
            case 0 -> limits.budget(Budget.average(value * random.nextDouble(0.8, 2.2)));
            case 1 -> limits.budget(Budget.peak(value * random.nextDouble(1.5, 3), 0.9));
            default -> limits.budget(null);
        }
        if (random.nextBoolean()) {
            limits.fillRate(FillRateLimit.of(random.nextDouble(0.6, 0.93)));
        }
        Capacity.Builder capacity = Capacity.builder().amount(units * random.nextDouble(1.5, 3.5));
        switch (random.nextInt(5)) {
            case 0 -> limits.capacity(capacity.build());
            case 1 -> limits.capacity(capacity.pooled(true).build());
            case 2 ->
                limits.capacity(capacity.mode(Capacity.Mode.CALENDAR).slot(1).build());
            default -> limits.capacity(null);
        }
        return Catalog.builder(TimeUnit.WEEK)
                .items(items)
                .limits(limits.build())
                .build();
    }

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void boundIsBelowTheOptimumAndThePlanReachesIt(@ForAll long seed) {
        ListedModel model = new ListedModel();
        Random random = new Random(seed);
        Catalog catalog = randomCatalog(model, random, random.nextInt(2, 5), 8);
        double optimum = BruteForce.optimum(catalog, item -> model.policies.get(item.id()));

        Plan plan = model.facade().threads(1).build().solve(catalog);

        if (Double.isInfinite(optimum)) {
            assertThat(plan.status()).isNotEqualTo(Plan.Status.FEASIBLE);
            assertThat(plan.lowerBound()).isNull();
            return;
        }
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(BruteForce.keeps(catalog, plan)).isTrue();
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-12));
        assertThat(model.facade().threads(1).build().prepare(catalog).study().assignment().bound)
                .isLessThanOrEqualTo(optimum * (1 + 1e-11));
        assertThat(plan.cost()).isCloseTo(optimum, withinPercentage(1e-9));
    }
}
