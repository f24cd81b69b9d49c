package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.Measure;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

/** Items and evaluators for the tests of this package. Time is in weeks unless a test says otherwise. */
final class OrderFixtures {
    static final ModelSettings WEEKS = ModelSettings.builder(TimeUnit.WEEK)
            .measures(Set.of(Measure.values()))
            .build();
    static final Distribution LUMPY = Distribution.discrete(List.of(1.0, 2.0, 5.0), List.of(0.5, 0.3, 0.2));
    static final Costs WAITING = Costs.builder()
            .order(30)
            .holding(1)
            .backorder(2)
            .perUnitShort(1)
            .late(6)
            .lateAfter(1.3)
            .build();
    static final Costs LOSING =
            Costs.builder().order(30).holding(1).lostSale(12).build();

    private OrderFixtures() {}

    static Item.Builder backordered() {
        return Item.builder("part", Demand.orders(2, LUMPY))
                .reviewCycles(List.of(1.0))
                .leadTime(0.6)
                .costs(WAITING);
    }

    static Item.Builder lost() {
        return backordered().shortage(Item.Shortage.LOST_SALES).costs(LOSING);
    }

    static ItemEvaluator evaluator(Item.Builder item) {
        return new PeriodicModel().prepare(item.build(), WEEKS);
    }

    static Product product(Item item) {
        return new Product(item, (Demand.Orders) item.demand(), WEEKS);
    }

    static Candidate best(ItemEvaluator evaluator, Prices prices) {
        return Collections.min(
                evaluator.propose(prices, 1).candidates(), Comparator.comparingDouble(prices::pricedCost));
    }

    /** Every whole-unit policy of the item's families in a box, that meets its targets. */
    static List<Candidate> everyPolicy(Item item, int lowestPoint, int highestPoint, int largestLot) {
        ItemEvaluator evaluator = evaluator(item.toBuilder());
        List<Candidate> all = new ArrayList<>();
        for (double cycle : item.reviewCycles()) {
            for (int lot = (int) Math.max(1, item.minOrder()); lot <= largestLot; lot++) {
                for (int point = Math.max(lowestPoint, -lot); point <= highestPoint; point++) {
                    if (item.policies().contains(Policy.Type.MIN_MAX)) {
                        all.add(evaluator.evaluate(
                                Policy.minMax(point, point + lot).withReviewCycle(cycle)));
                    }
                    if (item.policies().contains(Policy.Type.FIXED_QUANTITY)
                            && lot % Math.max(1, item.packSize()) == 0) {
                        all.add(evaluator.evaluate(
                                Policy.fixedQuantity(point, lot).withReviewCycle(cycle)));
                    }
                }
            }
        }
        all.removeIf(each -> each.performance().service().shortfall(item.service()) > 0);
        return all;
    }
}
