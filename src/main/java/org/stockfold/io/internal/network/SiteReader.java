package org.stockfold.io.internal.network;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.Supplier;
import org.stockfold.network.internal.SiteRanges;
import org.stockfold.network.internal.simulation.DemandPattern;
import org.stockfold.support.internal.RangeChecks;

/** Reads the supplier and the retailers. For a bare table it fills gaps with the paper's proportions, and says so. */
final class SiteReader {
    static final List<String> RETAILER_KEYS = List.of(
            "id",
            "description",
            "leadTime",
            "orderQuantity",
            "unitCost",
            "costs",
            "demand",
            "baseReorderPoint",
            "safetyFactor",
            "supplierSafetyFactor",
            "maxSmoothing");
    static final List<String> RETAILER_COSTS = List.of("holding", "holdingRate", "lostSale", "order");

    private static final int ORDER_CYCLE = 10;
    private static final int LEAD_TIME = 3;
    private static final int LOST_SALE_PER_HOLDING = 10;
    private static final int SUPPLIER_DIVISOR = 3;

    private final Periods periods;
    private final boolean assumes;
    private final Set<String> assumed = new LinkedHashSet<>();

    SiteReader(Periods periods, boolean assumes) {
        this.periods = periods;
        this.assumes = assumes;
    }

    /** Refuses unknown keys in a retailer's entry, or in the defaults. */
    static JsonValue checkRetailer(JsonValue entry, boolean hasId) {
        entry.object(hasId ? RETAILER_KEYS : RETAILER_KEYS.subList(1, RETAILER_KEYS.size()));
        entry.get("description").orNull(JsonValue::text);
        entry.get("costs").orNull(costs -> costs.object(RETAILER_COSTS));
        entry.get("demand").orNull(demand -> demand.object("mean", "cv", "drift"));
        entry.get("demand").get("drift").orNull(drift -> drift.object("step", "every"));
        return entry;
    }

    DemandPattern pattern(LayeredFields fields) {
        JsonValue mean = fields.get("demand.mean");
        if (!mean.isPresent()) {
            throw mean.wanted("the retailer's mean demand, such as 50 or \"350/week\", or name a history");
        }
        JsonValue cv = fields.get("demand.cv");
        if (cv.number() < 0 || cv.number() > 100) {
            throw cv.wanted("the standard deviation of one period's demand over its mean, from 0 to 100");
        }
        if (!fields.get("demand.drift").isPresent()) {
            return DemandPattern.steady(periods.rate(mean), cv.number());
        }
        JsonValue step = fields.get("demand.drift.step");
        JsonValue every = fields.get("demand.drift.every");
        if (!step.isPresent() || periods.rate(step) > RangeChecks.LARGEST) {
            throw step.wanted("the largest change of the mean, from 0 to 1e30");
        }
        if (periods.exact(every) < 1 || periods.exact(every) > SiteRanges.LONGEST) {
            throw every.wanted("from one to a million periods of " + periods.name());
        }
        return new DemandPattern(periods.rate(mean), cv.number(), periods.rate(step), periods.exact(every));
    }

    /** With {@code wholeUnits}, an order quantity that is left out is a whole number. */
    Retailer retailer(String id, LayeredFields fields, double mean, double sd, boolean wholeUnits) {
        Map.Entry<String, JsonValue> holdingField = fields.either("costs.holding", "costs.holdingRate");
        double holding = periods.rate(holdingField.getValue());
        if (holdingField.getKey().equals("costs.holdingRate")) {
            if (!fields.get("unitCost").isPresent()) {
                throw holdingField.getValue().problem("needs a unitCost for retailer \"" + id + "\". Give one.");
            }
            holding *= fields.get("unitCost").number();
        }
        JsonValue lostSaleField = fields.get("costs.lostSale");
        double lostSale = lostSaleField.numberOrZero();
        if (assumes(
                holdingField.getValue(),
                "holding of " + (lostSaleField.isPresent() ? "a tenth of a lost sale" : "1")
                        + " a period (--holding-cost)")) {
            holding = lostSaleField.isPresent() ? lostSale / LOST_SALE_PER_HOLDING : 1;
        }
        if (assumes(lostSaleField, "a lost sale of 10 periods' holding (--lost-sale-cost)")) {
            lostSale = LOST_SALE_PER_HOLDING * holding;
        }
        JsonValue lot = fields.get("orderQuantity");
        double cycleDemand = wholeUnits ? Math.rint(ORDER_CYCLE * mean) : ORDER_CYCLE * mean;
        if (!lot.isPresent()) {
            assumed.add("lots of 10 periods' demand (--order-quantity)");
        }
        JsonValue leadTime = fields.get("leadTime");
        return Retailer.builder(id)
                .leadTime(
                        assumes(leadTime, "a lead time of 3 periods (--lead-time)")
                                ? LEAD_TIME
                                : periods.whole(leadTime, 1))
                .orderQuantity(lot.or(cycleDemand > 0 ? cycleDemand : 1, JsonValue::number))
                .holdingCost(holding)
                .lostSaleCost(lostSale)
                .orderCost(fields.get("costs.order").numberOrZero())
                .meanDemand(mean)
                .demandSd(sd)
                .baseReorderPoint(fields.get("baseReorderPoint").orNull(JsonValue::number))
                .safetyFactor(fields.get("safetyFactor").numberOrZero())
                .supplierSafetyFactor(fields.get("supplierSafetyFactor").orNull(JsonValue::number))
                .maxSmoothing(fields.get("maxSmoothing").or(1.0, JsonValue::share))
                .build();
    }

    Network network(LayeredFields file, List<Retailer> retailers) {
        JsonValue leadTime = file.get("supplier.leadTime");
        JsonValue holding = file.get("supplier.costs.holding");
        JsonValue backorder = file.get("supplier.costs.backorder");
        Supplier supplier = Supplier.builder()
                .leadTime(
                        assumes(leadTime, "a supplier's lead time of 3 periods (--supplier-lead-time)")
                                ? LEAD_TIME
                                : periods.whole(leadTime, 0))
                .holdingCost(
                        assumes(holding, "a supplier's holding of a third of a retailer's (--supplier-holding-cost)")
                                ? supplierShare(retailers, Retailer::holdingCost)
                                : periods.rate(holding))
                .backorderCost(
                        assumes(backorder, "a backorder of a third of a lost sale a period (--supplier-backorder-cost)")
                                ? supplierShare(retailers, Retailer::lostSaleCost)
                                : periods.rate(backorder))
                .orderCost(file.get("supplier.costs.order").numberOrZero())
                .build();
        return Network.of(supplier, retailers);
    }

    List<String> notes() {
        return assumed.isEmpty() ? List.of() : List.of("Assumed where not given: " + String.join("; ", assumed) + ".");
    }

    private static double supplierShare(List<Retailer> retailers, ToDoubleFunction<Retailer> cost) {
        return retailers.stream().mapToDouble(cost).sorted().average().orElse(0) / SUPPLIER_DIVISOR;
    }

    private boolean assumes(JsonValue field, String assumption) {
        if (!assumes || field.isPresent()) {
            return false;
        }
        assumed.add(assumption);
        return true;
    }
}
