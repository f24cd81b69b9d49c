package org.stockfold.model.production;

import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.internal.Models;
import org.stockfold.probability.Distribution;

/** The example of Lee (1991), in days. */
public final class Lee1991 {
    static final Distribution SIZE = Distribution.discrete(List.of(1.0, 2.0, 3.0), List.of(0.4, 0.3, 0.3));

    private Lee1991() {}

    public static Item item() {
        return Item.builder("line", Demand.orders(0.3, SIZE))
                .model("production")
                .line(Line.builder()
                        .inspectionInterval(Distribution.exponential(10.0 / 3))
                        .setupTime(Distribution.constant(2))
                        .processingTime(Distribution.uniform(1, 1.2))
                        .build())
                .costs(Costs.builder()
                        .order(300)
                        .holding(1)
                        .lostSale(30)
                        .running(1)
                        .idle(0.3)
                        .build())
                .build();
    }

    static Item atLoad(double load) {
        return item().toBuilder().demand(Demand.orders(load / 1.9 / 1.1, SIZE)).build();
    }

    static ItemEvaluator prepare(Item item) {
        return new Models(List.of())
                .of(item)
                .prepare(item, ModelSettings.builder(TimeUnit.DAY).build());
    }

    static Candidate best(Item item) {
        return prepare(item).propose(Prices.none(), 1).candidates().get(0);
    }
}
