package org.stockfold.analysis.internal.erp;

import java.util.ArrayList;
import java.util.List;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.internal.FieldRules;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ItemShape;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.support.internal.Decimals;

/**
 * A catalogue changed so that its plan has the rules that a system runs by itself. Pinned items and stated review cycles
 * stay. So does the review of an item with a cycle-service target, which asks far less of a day than of a month, and
 * every review under a capacity, whose amounts are for one review.
 *
 * @param daily the items that are now reviewed daily
 * @param fixed the items that now order a fixed quantity, where they could order up to a level
 */
public record DailyPlanning(Catalog catalog, List<String> daily, List<String> fixed) {
    /** For Odoo's automatic trigger, which can also follow a continuous review. */
    public static DailyPlanning forOdoo(Catalog catalog) {
        return of(catalog, false);
    }

    /** For ERPNext's daily job, which orders fixed quantities. */
    public static DailyPlanning forErpNext(Catalog catalog) {
        return of(catalog, true);
    }

    private static DailyPlanning of(Catalog catalog, boolean erpNext) {
        double day = catalog.timeUnit().convert(1, TimeUnit.DAY);
        List<Item> items = new ArrayList<>();
        List<String> daily = new ArrayList<>();
        List<String> fixed = new ArrayList<>();
        for (Item given : catalog.items()) {
            Item item = given;
            if (erpNext && !item.pinned()) {
                item = withFixedQuantity(item);
                if (!item.policies().equals(given.policies())) {
                    fixed.add(item.id());
                }
            }
            if (catalog.limits().capacity() == null && mayChangeReview(item, day, erpNext)) {
                Item reviewed = item.toBuilder()
                        .model(RuleScorer.PERIODIC)
                        .costTiming(Item.CostTiming.CONTINUOUS)
                        .reviewCycles(List.of(day))
                        .build();
                if (isAccepted(reviewed)) {
                    item = reviewed;
                    daily.add(item.id());
                }
            }
            items.add(item);
        }
        return new DailyPlanning(catalog.toBuilder().items(items).build(), daily, fixed);
    }

    private static Item withFixedQuantity(Item item) {
        if (!Models.traits(item.model()).accepts(Policy.Type.FIXED_QUANTITY, ItemShape.of(item))) {
            return item;
        }
        // Making to order and not stocking are decisions about the item, not ways of sizing an order.
        List<Policy.Type> types = item.policies().stream()
                .map(type -> type == Policy.Type.MAKE_TO_ORDER || type == Policy.Type.NONE
                        ? type
                        : Policy.Type.FIXED_QUANTITY)
                .distinct()
                .toList();
        return types.equals(item.policies())
                ? item
                : item.toBuilder().policies(types).build();
    }

    private static boolean mayChangeReview(Item item, double day, boolean alsoContinuous) {
        if (item.pinned() || !item.reviewCycles().isEmpty() || item.service().cycleService() != null) {
            return false;
        }
        ModelTraits traits = Models.traits(item.model());
        if (traits.reviewsPeriodically()) {
            return !(item.demand() instanceof Demand.PerPeriod given) || Decimals.snap(given.period() / day) != 1;
        }
        return alsoContinuous
                && traits.subject() == ModelTraits.Subject.STOCK
                && !traits.accepts(ItemField.REVIEW_CYCLES, ItemShape.of(item));
    }

    private static boolean isAccepted(Item item) {
        try {
            FieldRules.of(item, Models.traits(item.model())).check();
            return true;
        } catch (InvalidInputException refused) {
            return false;
        }
    }
}
