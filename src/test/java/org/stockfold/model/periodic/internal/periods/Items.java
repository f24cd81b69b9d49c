package org.stockfold.model.periodic.internal.periods;

import java.util.SplittableRandom;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

/** Made-up items in a catalogue whose time unit and demand period are a week. */
final class Items {
    static final ModelSettings WEEKS = ModelSettings.builder(TimeUnit.WEEK).build();

    private Items() {}

    static Item.Builder item(Distribution quantity, double leadTime, double order, double holding, double backorder) {
        return Item.builder("part", Demand.perPeriod(1, quantity))
                .leadTime(leadTime)
                .costs(Costs.builder()
                        .order(order)
                        .holding(holding)
                        .backorder(backorder)
                        .build());
    }

    static Service fillRate(double target) {
        return Service.builder().fillRate(target).build();
    }

    static ItemEvaluator prepare(Item.Builder item) {
        return new PeriodicModel().prepare(item.build(), WEEKS);
    }

    @SafeVarargs
    static <T> T pick(SplittableRandom random, T... options) {
        return options[random.nextInt(options.length)];
    }

    static Candidate best(Item.Builder item) {
        return prepare(item).propose(Prices.none(), 1).candidates().get(0);
    }
}
