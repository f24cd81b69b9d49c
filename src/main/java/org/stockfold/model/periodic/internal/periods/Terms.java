package org.stockfold.model.periodic.internal.periods;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ModelSettings;
import org.stockfold.probability.Distribution;

/** An item as this model reads it: checked, with its defaults filled in and the limits of its policies worked out. */
final class Terms {
    /** What is aimed at in place of a target of 100% that no finite stock meets. */
    static final double NEARLY_ALL = 0.999999;

    /** Keeps an exact tie with a target on the right side of it. */
    private static final double ROUNDING = 4e-13;

    final Item item;
    final ModelSettings settings;
    final Distribution quantity;
    final double period;
    final LeadTimes leadTimes;
    final List<Double> cycles;
    /** Every demand is a multiple of this; 0 if demand is continuous. */
    final double quantum;
    /** Whether any stock can run out. */
    final boolean unbounded;
    /** The greatest share of units not served from stock; 1 without a target. */
    final double mostUnfilled;
    /** The greatest share of review cycles that end short; 1 without a target. */
    final double mostStockouts;

    Terms(Item item, Demand.PerPeriod demand, ModelSettings settings) {
        this.item = item;
        this.settings = settings;
        quantity = demand.quantity();
        period = demand.period();
        leadTimes = new LeadTimes(item.leadTime(), period);
        cycles = item.reviewCycles().isEmpty()
                ? List.of(period)
                : item.reviewCycles().stream().distinct().toList();
        quantum = Tabulation.quantum(quantity);
        unbounded = hasDemand() && Double.isInfinite(quantity.max() + item.leadTime().max());
        mostUnfilled = allowance(item.service().fillRate());
        mostStockouts = allowance(item.service().cycleService());
        check();
    }

    private double allowance(@Nullable Double target) {
        if (target == null || target == 0) {
            return 1;
        }
        return isOutOfReach(target) ? 1 - NEARLY_ALL : Math.min(1 - target + ROUNDING, 1 - 1e-6);
    }

    /** Whether a target asks for more than finite stock can give, or than the tables of the tail can show. */
    boolean isOutOfReach(@Nullable Double target) {
        return unbounded && target != null && target > 1 - 1e-10;
    }

    private void check() {
        Costs costs = item.costs();
        String useOrders = "Remove it, or give the demand as customer orders.";
        refuse(costs.late() > 0 || costs.lateAfter() > 0, "costs.late", "demand per period", useOrders);
        refuse(item.service().servedAtOnce() != null, "service.servedAtOnce", "demand per period", useOrders);
        refuse(item.service().meanWait() != null, "service.meanWait", "demand per period", useOrders);
        String useProduction = "Remove it, or use the model production.";
        refuse(costs.running() > 0, "costs.running", "the periodic model", useProduction);
        refuse(costs.idle() > 0, "costs.idle", "the periodic model", useProduction);
        refuse(item.line() != null, "line", "the periodic model", useProduction);
        refuse(item.costTiming() != Item.CostTiming.CONTINUOUS, "costTiming", "the periodic model",
                "Remove it, or use the model continuous.");
        refuse(offers(Policy.Type.ORDER_UP_TO), "policies: orderUpTo", "the periodic model",
                "Use minMax, or the model safetyFactor.");
        refuse(!losesSales() && costs.lostSale() > 0, "costs.lostSale", "backorders",
                "Set shortage to lostSales, or use costs.perUnitShort.");
        refuse(losesSales() && costs.backorder() > 0, "costs.backorder", "lost sales",
                "Use costs.lostSale, or set shortage to backorders.");
        double longest = Collections.max(cycles) / period + leadTimes.periods[leadTimes.periods.length - 1];
        if (longest > 1e9 || Collections.min(cycles) < 1e-6 * period) {
            throw invalid("leadTime and reviewCycles must lie between a millionth of the demand's period and a billion"
                    + " periods. Check their units.");
        }
    }

    private void refuse(boolean set, String field, String setting, String fix) {
        if (set) {
            throw invalid(field + " does not apply to " + setting + ". " + fix);
        }
    }

    InvalidInputException invalid(String problem) {
        return InvalidInputException.forItem(item.id(), problem);
    }

    /** The policy with its review cycle, which is the item's first unless it names one. */
    Policy complete(Policy policy) {
        if (policy.type() == Policy.Type.ORDER_UP_TO) {
            throw invalid("the policy orderUpTo does not apply to the periodic model. Use minMax, or the model safetyFactor.");
        }
        return policy.reviewCycle() > 0 ? policy : policy.withReviewCycle(cycles.get(0));
    }

    boolean hasDemand() {
        return quantity.loss(0) > 0;
    }

    boolean losesSales() {
        return item.shortage() == Item.Shortage.LOST_SALES;
    }

    boolean offers(Policy.Type type) {
        return item.policies().contains(type);
    }

    boolean ordersOneBatch() {
        return item.batches() == Item.Batches.ONE;
    }

    boolean hasTargets() {
        return mostUnfilled < 1 || mostStockouts < 1;
    }

    /** The cost of one unit that is not served from stock. */
    double costPerUnitShort() {
        return item.costs().perUnitShort() + item.costs().lostSale();
    }

    /** Whether stock costs nothing, so that only a rule can bound it. */
    boolean holdsForFree() {
        return item.holdingCost() == 0;
    }

    double yearOfDemand() {
        return quantity.loss(0) / period * settings.timeUnit().convert(1, TimeUnit.YEAR);
    }

    /** The least whole number of packs that holds {@code units}. */
    double inPacks(double units) {
        double pack = item.packSize();
        return pack == 0 ? units : (double) Quantities.ceil(units / pack) * pack;
    }

    /** The units that a policy orders at a review that finds this position. */
    double order(Policy policy, double position) {
        double below = policy.reorderPoint() - position;
        if (policy.type() == Policy.Type.NONE || below < -1e-12 * (Math.abs(position) + quantity.mean())) {
            return 0;
        }
        if (policy.type() != Policy.Type.FIXED_QUANTITY) {
            return inPacks(Math.max(0, policy.orderUpTo() - position));
        }
        double batch = inPacks(policy.orderQuantity());
        return ordersOneBatch() ? batch : batch * (double) (Math.max(0, Quantities.floor(below / batch)) + 1);
    }

    /** A service level from its shortfall, kept visibly below 1 where finite stock cannot reach that. */
    double level(double shortfall) {
        return Math.max(0, 1 - Math.max(shortfall, unbounded ? 1e-11 : 0));
    }
}
