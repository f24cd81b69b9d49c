package org.stockfold.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.DemandFitter;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.probability.Distribution;

/** Times the demand fit on made-up catalogues of lumpy items with 84 months of history, at rising sizes. */
public final class DemandFitBenchmark {
    private static final int MONTHS = 84;
    /** Items share this many series, so that a million of them fit in a small heap. */
    private static final int SERIES = 20_000;

    private DemandFitBenchmark() {}

    /** Takes the numbers of items; by default 5,000, 100,000 and 1,000,000. */
    public static void main(String[] args) {
        SplittableRandom random = new SplittableRandom(1);
        double[] exposures = new double[MONTHS];
        Arrays.fill(exposures, 1);
        List<DemandSeries> pool = new ArrayList<>();
        for (int i = 0; i < SERIES; i++) {
            double size = random.nextDouble(2, 50);
            Distribution law = Distribution.intermittent(random.nextDouble(0.03, 0.6), Distribution.geometric(size));
            pool.add(new DemandSeries(
                    DoubleStream.generate(() -> law.sample(random))
                            .limit(MONTHS)
                            .toArray(),
                    exposures));
        }
        seconds(5000, pool);
        for (String size : args.length > 0 ? args : new String[] {"5000", "100000", "1000000"}) {
            int items = Integer.parseInt(size);
            System.out.printf(Locale.ROOT, "%,d items: %.2f s%n", items, seconds(items, pool));
        }
    }

    private static double seconds(int count, List<DemandSeries> pool) {
        Map<String, DemandSeries> series = new LinkedHashMap<>();
        List<Item> items = new ArrayList<>();
        Demand none = Demand.perPeriod(1, Distribution.constant(0));
        Distribution leadTime = Distribution.constant(3);
        for (int i = 0; i < count; i++) {
            String id = "item-" + i;
            series.put(id, pool.get(i % pool.size()));
            items.add(Item.builder(id, none).leadTime(leadTime).build());
        }
        List<String> labels =
                IntStream.range(0, MONTHS).mapToObj(String::valueOf).toList();
        long start = System.nanoTime();
        DemandFitter.fit(items, new History(TimeUnit.MONTH.days(), labels, series), TimeUnit.MONTH);
        return (System.nanoTime() - start) / 1e9;
    }
}
