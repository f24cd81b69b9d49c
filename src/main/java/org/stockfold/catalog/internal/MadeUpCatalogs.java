package org.stockfold.catalog.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.probability.Distribution;

/** Seeded, made-up catalogues of any size whose items all differ, for benchmarks. */
public final class MadeUpCatalogs {
    private MadeUpCatalogs() {}

    /**
     * Steel products with 75 customer orders a year, reviewed every 1, 2 or 4 weeks under a capacity for each cycle.
     * Sizes and costs span the ranges of the mill that docs/steel-mill.md describes.
     *
     * @param capacityPerProduct about 760 leaves the capacity loose, 680 makes it tight, and 640 is too little
     */
    public static Catalog steelMill(int products, double capacityPerProduct, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double week = TimeUnit.YEAR.convert(1, TimeUnit.WEEK);
        List<Item> items = new ArrayList<>();
        for (int i = 1; i <= products; i++) {
            double smallest = List.of(14, 70, 140).get(random.nextInt(3));
            items.add(Item.builder(
                            "grade-" + i, Demand.orders(75, Distribution.beta(0.73, 1.57, smallest, smallest + 274)))
                    .reviewCycles(List.of(week, 2 * week, 4 * week))
                    .step(50)
                    .minOrder(50 * random.nextInt(6, 61))
                    .costs(Costs.builder()
                            .order(Math.rint(random.nextDouble(40_000, 320_000)))
                            .holding(Math.rint(random.nextDouble(200, 1600)))
                            .late(365 * Math.rint(random.nextDouble(15, 140)))
                            .lateAfter(week)
                            .build())
                    .service(Service.builder().servedAtOnce(0.7).meanWait(week).build())
                    .build());
        }
        Capacity capacity = Capacity.builder()
                .amount(Math.rint(capacityPerProduct * products))
                .build();
        return Catalog.builder(TimeUnit.YEAR)
                .items(items)
                .limits(Limits.builder().capacity(capacity).build())
                .build();
    }

    /**
     * A shop's weekly items with Poisson demand and a policy in use, under no limit. Each has the attributes
     * "litres" and "supplier".
     */
    public static Catalog shop(int count, int suppliers, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Item> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            double mean = random.nextDouble(0.5, 8);
            double price = random.nextDouble(5, 80);
            int leadTime = random.nextInt(3);
            double min = Math.ceil(mean * (leadTime + random.nextDouble(0.5, 2)));
            items.add(Item.builder("item-" + i, Demand.perPeriod(1, Distribution.poisson(mean)))
                    .unitCost(price)
                    .leadTime(leadTime)
                    .costs(Costs.builder()
                            .order(random.nextDouble(5, 25))
                            .holdingRate(0.005)
                            .backorder(0.1 * price)
                            .build())
                    .current(Policy.minMax(min, min + Math.ceil(mean * random.nextDouble(1, 6))))
                    .attributes(Map.of(
                            "litres",
                            String.valueOf(random.nextInt(1, 51)),
                            "supplier",
                            "S" + random.nextInt(suppliers)))
                    .build());
        }
        return Catalog.builder(TimeUnit.WEEK).items(items).build();
    }

    /**
     * Parts reviewed monthly: mostly slow and lumpy, some selling thousands, with prices over four orders of magnitude.
     * The catalogue's fill rate is at least 95%, and a budget holds stock below what that would cheapest take.
     */
    public static Catalog spareParts(int parts, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Item> items = new ArrayList<>(parts);
        double exposure = 0;
        for (int i = 1; i <= parts; i++) {
            double size = random.nextGaussian();
            double mean = Math.exp(0.3 + 1.6 * size);
            double sd = Math.sqrt(mean * random.nextDouble(1.2, 6) + Math.pow(mean * random.nextDouble(0.1, 0.8), 2));
            double price = Math.exp(3 - 0.7 * size + 1.3 * random.nextGaussian());
            int leadTime = random.nextInt(7);
            items.add(Item.builder("part-" + i, Demand.perPeriod(1, Distribution.negativeBinomial(mean, sd)))
                    .unitCost(price)
                    .leadTime(leadTime)
                    .minOrder(random.nextInt(4) == 0 ? Math.ceil(2 * mean) : 0)
                    .costs(Costs.builder()
                            .order(random.nextDouble(10, 40))
                            .holdingRate(0.02)
                            .backorder(price * random.nextDouble(0.02, 0.1))
                            .build())
                    .build());
            exposure += price * sd * Math.sqrt(leadTime + 1.0);
        }
        Limits limits = Limits.builder()
                .budget(Budget.average(Math.rint(1.15 * exposure)))
                .fillRate(FillRateLimit.of(0.95))
                .build();
        return Catalog.builder(TimeUnit.MONTH).items(items).limits(limits).build();
    }
}
