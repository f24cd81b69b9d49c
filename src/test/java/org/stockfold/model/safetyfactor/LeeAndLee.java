package org.stockfold.model.safetyfactor;

import java.util.List;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.probability.Distribution;

/** The four items of Lee and Lee's table 1, in years. */
public final class LeeAndLee {
    private LeeAndLee() {}

    public static List<Item> items() {
        return List.of(
                item(1, 20, 2900, 1.8, 0.4, Policy.orderUpTo(2.361).withReviewCycle(0.016)),
                item(2, 15, 1850, 2, 1, Policy.orderUpTo(2.306).withReviewCycle(0.02)),
                item(3, 10, 2750, 1.2, 0.8, Policy.orderUpTo(2.366).withReviewCycle(0.017)),
                item(4, 10, 1600, 3.2, 0.2, Policy.orderUpTo(1.968).withReviewCycle(0.037)));
    }

    private static Item item(int number, double unitCost, double mean, double order, double holding, Policy printed) {
        return Item.builder("item-" + number, Demand.perPeriod(1, Distribution.normal(mean, 500)))
                .model("safetyFactor")
                .unitCost(unitCost)
                .leadTime(0.05)
                .costs(Costs.builder()
                        .order(order)
                        .holding(holding)
                        .perUnitShort(2 * holding)
                        .build())
                .current(printed)
                .build();
    }
}
