package org.stockfold.history.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.probability.Distribution;

/** Made-up histories for tests, in months. */
public final class Histories {
    private Histories() {}

    public static DemandSeries series(int periods, IntToDoubleFunction quantity) {
        return series(IntStream.range(0, periods).mapToDouble(quantity).toArray());
    }

    public static DemandSeries series(double... quantities) {
        double[] exposures = new double[quantities.length];
        Arrays.fill(exposures, 1);
        return new DemandSeries(quantities, exposures);
    }

    public static History of(Map<String, DemandSeries> series) {
        int periods = series.values().iterator().next().quantities().length;
        return new History(
                TimeUnit.MONTH.days(),
                IntStream.rangeClosed(1, periods).mapToObj(t -> "M" + t).toList(),
                series);
    }

    /** Each item draws every period from a law of its own. */
    public static History drawn(int items, int periods, Function<RandomGenerator, Distribution> laws) {
        SplittableRandom random = new SplittableRandom(1);
        Map<String, DemandSeries> series = new LinkedHashMap<>();
        for (int i = 0; i < items; i++) {
            Distribution law = laws.apply(random);
            series.put("item-" + i, series(periods, t -> law.sample(random)));
        }
        return of(series);
    }

    public static Distribution lumpy(RandomGenerator random) {
        double size = random.nextDouble(5, 50);
        return Distribution.intermittent(random.nextDouble(0.1, 0.5), Distribution.negativeBinomial(size, size));
    }

    public static Item item(String id) {
        return Item.builder(id, Demand.perPeriod(1, Distribution.constant(0)))
                .unitCost(10)
                .leadTime(2)
                .costs(Costs.builder().holding(0.2).build())
                .service(Service.builder().fillRate(0.95).build())
                .build();
    }

    public static List<Item> items(History history) {
        return history.series().keySet().stream().map(Histories::item).toList();
    }

    public static DemandFitter.Result fit(History history) {
        return DemandFitter.fit(items(history), history, TimeUnit.MONTH);
    }

    public static Item fit(DemandSeries series) {
        return fit(of(Map.of("a", series))).items().get(0);
    }

    static Distribution quantity(Item item) {
        return ((Demand.PerPeriod) item.demand()).quantity();
    }
}
