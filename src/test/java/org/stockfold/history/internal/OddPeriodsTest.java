package org.stockfold.history.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stockfold.history.internal.Histories.fit;
import static org.stockfold.history.internal.Histories.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;

/** Spikes, and periods without sales at the end of a history. */
class OddPeriodsTest {
    private static final History SPIKED = Histories.of(Map.of("A", series(52, t -> t == 9 ? 5000 : 8 + 4 * (t % 2))));

    @Test
    void aSpikeCountsWithAWarningUnlessItIsDropped() {
        DemandFitter.Result warned = fit(SPIKED);
        assertThat(warned.warningsByFinding()).containsKey(FitFinding.SPIKE);
        assertThat(warned.items().get(0).demand().mean()).isGreaterThan(20);
        Item dropped = fit(SPIKED.withSpikes(History.Spikes.DROP)).items().get(0);
        assertThat(dropped.demand().mean()).isCloseTo(508 / 51.0, within(1e-9));
        assertThat(warned.spikes().get(0).without().demand().mean())
                .isEqualTo(dropped.demand().mean());
        assertThat(fit(SPIKED.withSpikes(History.Spikes.KEEP)).spikes()).isEmpty();
    }

    @Test
    void lumpsAndSeasonsAreNoSpikes() {
        assertThat(fit(Histories.drawn(300, 84, Histories::lumpy)).spikes()).isEmpty();
        assertThat(fit(Histories.of(Map.of("rare", series(84, t -> t == 40 ? 200 : t % 12 == 0 ? 2 : 0))))
                        .spikes())
                .isEmpty();
        Map<String, DemandSeries> december = Map.of("A", series(36, t -> t % 12 == 11 ? 300 : 20 + t % 5));
        assertThat(fit(Histories.of(december)).spikes()).isEmpty();
    }

    @Test
    void closingZerosNeverRaiseTheOrderUpToLevel() {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            int level = 5 + random.nextInt(60);
            double spread = random.nextDouble();
            double[] sales = random.doubles(9 + random.nextInt(28))
                    .map(u -> Math.ceil(level * (1 + spread * (2 * u - 1))))
                    .toArray();
            double target = List.of(0.9, 0.95, 0.99).get(trial % 3);
            List<Item> items = new ArrayList<>();
            for (int zeros : new int[] {0, 1, 2, 3, 6}) {
                History history = Histories.of(Map.of("z" + zeros, series(Arrays.copyOf(sales, sales.length + zeros))));
                Item item = Histories.item("z" + zeros).toBuilder()
                        .leadTime(trial % 4 / 2.0)
                        .costs(Costs.builder()
                                .holding(0.1)
                                .order(trial % 2 * 20)
                                .build())
                        .service(Service.builder().fillRate(target).build())
                        .build();
                items.addAll(
                        DemandFitter.fit(List.of(item), history, TimeUnit.DAY).items());
            }
            List<ItemPlan> plans = Stockfold.create()
                    .solve(Catalog.builder(TimeUnit.DAY).items(items).build())
                    .items();
            for (ItemPlan plan : plans) {
                assertThat(plan.policy().orderUpTo())
                        .as("trial %d, %s", trial, plan.id())
                        .isLessThanOrEqualTo(plans.get(0).policy().orderUpTo());
            }
        }
    }
}
