package org.stockfold.example;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.probability.Distribution;

/** Made-up catalogues, whose policies in use follow a rule of thumb. */
final class Shop {
    private Shop() {}

    /** Parts reviewed weekly, under a budget of {@code share} times the value of the stock that they hold now. */
    static Catalog parts(int count, double share, long seed) {
        Random random = new Random(seed);
        List<Item> items = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            double mean = random.nextDouble(0.5, 4);
            double price = random.nextDouble(5, 80);
            int leadTime = random.nextInt(3);
            double min = Math.ceil(mean * (leadTime + random.nextDouble(0.5, 2)));
            items.add(Item.builder("part-" + i, Demand.perPeriod(1, Distribution.poisson(mean)))
                    .unitCost(price)
                    .leadTime(leadTime)
                    .costs(Costs.builder()
                            .order(random.nextDouble(2, 10))
                            .holdingRate(0.01)
                            .backorder(0.2 * price)
                            .build())
                    .current(Policy.minMax(min, min + Math.ceil(mean * random.nextDouble(1, 6))))
                    .build());
        }
        Catalog catalog = Catalog.builder(TimeUnit.WEEK).items(items).build();
        double inUse = Stockfold.create().evaluate(catalog).stockValue();
        return catalog.toBuilder()
                .limits(Limits.builder().budget(Budget.average(share * inUse)).build())
                .build();
    }

    /** An item for {@link PalletModel}. */
    static Item salt() {
        return Item.builder("salt", Demand.perPeriod(1, Distribution.constant(20)))
                .model("pallets")
                .unitCost(0.5)
                .packSize(40)
                .costs(Costs.builder().order(4).holdingRate(0.02).build())
                .build();
    }
}
