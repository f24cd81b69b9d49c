package org.stockfold.model.periodic.internal.periods;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.FieldRules;
import org.stockfold.model.internal.StockClock;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.model.internal.Unstocked;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;

/** An item as this model reads it: with its defaults filled in and the limits of its policies worked out. */
final class Terms {
    /** What is aimed at in place of a target of 100% that no finite stock meets. */
    static final double NEARLY_ALL = 0.999999;

    /** The families that order. The earlier of two wins a tie. */
    static final List<Policy.Type> FAMILIES =
            List.of(Policy.Type.MAKE_TO_ORDER, Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY, Policy.Type.CAPPED);

    /** Keeps an exact tie with a target on the right side of it. */
    private static final double ROUNDING = 4e-13;

    final Item item;
    final ModelSettings settings;
    final Distribution quantity;
    final double period;
    /** Mean demand in a period, in which a negative draw counts as 0. */
    final double perPeriod;

    final LeadTimes leadTimes;
    final List<Double> cycles;
    /** Every demand is a multiple of this; 0 if demand is continuous. */
    final double quantum;
    /** The levels that the item allows are the multiples of this; 0 if it allows any. */
    final double step;

    /** The periods from one count of the stock to the next, at most 1; 0 for the average over time. */
    final double tick;

    final GuardRails rails;

    /** As the guard rails and lost sales set it; minus infinity if neither does. */
    final double lowestReorderPoint;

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
        perPeriod = quantity.min() < 0 ? quantity.loss(0) : quantity.mean();
        leadTimes = new LeadTimes(item.leadTime(), period);
        cycles = item.reviewCycles().isEmpty()
                ? List.of(period)
                : item.reviewCycles().stream().distinct().toList();
        quantum = Tabulation.quantum(quantity);
        step = item.step() > 0 ? item.step() : Decimals.gcd(quantum, item.packSize() * Math.signum(quantum));
        tick = StockClock.tick(item, period);
        rails = GuardRails.of(item);
        lowestReorderPoint = losesSales() ? Math.max(0, rails.lowestReorderPoint()) : rails.lowestReorderPoint();
        unbounded = hasDemand()
                && Double.isInfinite(quantity.max() + item.leadTime().max());
        mostUnfilled = allowance(item.service().fillRate());
        mostStockouts = allowance(item.service().cycleService());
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

    /** Adds what only this kind of demand requires, and throws if the item has any problem. */
    void check(FieldRules rules) {
        Costs costs = item.costs();
        double longest = Collections.max(cycles) / period + leadTimes.longest();
        rules.require(
                        costs.backorder() == 0
                                || !hasDemand()
                                || !item.policies().stream().allMatch(Policy.Type.NONE::equals),
                        "policies lists only none, under which backorders and their cost grow without end. Add minMax.")
                .require(
                        longest <= 1e9 && Collections.min(cycles) >= 1e-6 * period,
                        "leadTime and reviewCycles must lie between a millionth of the demand's period and a billion periods. Check their units.")
                .check();
    }

    InvalidInputException invalid(String problem) {
        return InvalidInputException.forItem(item.id(), problem);
    }

    /** The policy with its review cycle, which is the item's first unless it names one. */
    Policy complete(Policy policy) {
        if (policy.type() == Policy.Type.ORDER_UP_TO) {
            throw invalid(
                    "the policy orderUpTo does not apply to the periodic model. Use minMax, or the model safetyFactor.");
        }
        if (policy.type() == Policy.Type.CAPPED && !losesSales()) {
            throw invalid("the policy capped needs lost sales. Use minMax, or set shortage to lostSales.");
        }
        return policy.reviewCycle() > 0 ? policy : policy.withReviewCycle(cycles.get(0));
    }

    boolean hasDemand() {
        return perPeriod > 0;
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

    /** Whether never ordering is among the choices. */
    boolean mayNeverOrder() {
        return Unstocked.isAllowed(item);
    }

    /** Whether neither a cost nor a target keeps a backlog short, so that ever lower reorder points would pay. */
    boolean waitsForFree() {
        return !hasTargets() && item.costs().backorder() == 0;
    }

    /** The highest S, or s + Q, that keeps the ceiling of the guard rails, however an order is rounded up. */
    double highestTop(Policy.Type type) {
        return rails.highestPosition()
                - (type == Policy.Type.FIXED_QUANTITY ? 0 : OrderRule.overshoot(item.packSize(), quantum));
    }

    /** Whether some orders of a min-max rule must be raised to the minimum. */
    boolean isRaised(OrderRule rule) {
        return !rule.isFixed() && rule.leastOrder() > 0 && !OrderRule.reachesMinimum(item, rule.lot());
    }

    /** Whether receipts, reviews and counts of the stock all fall between periods. */
    boolean keepsWholePeriods(List<Double> lengths) {
        return tick == 1
                && !leadTimes.isRandom()
                && Decimals.isWhole(leadTimes.periods[0])
                && lengths.stream().allMatch(length -> Decimals.isWhole(LeadTimes.inPeriods(length, period)));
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
        return perPeriod / period * settings.timeUnit().convert(1, TimeUnit.YEAR);
    }

    OrderRule rule(Policy policy) {
        return OrderRule.of(item, policy);
    }

    /** Whether shared limits will have the item searched again and again, so that each search must be brief. */
    boolean isRepriced() {
        return !settings.measures().isEmpty();
    }

    /** The costs and service that follow from mean stock and the shares of reviews that order and of shortages. */
    Performance.Builder performance(
            Method method, Cycle cycle, double orders, double stock, double unfilled, double stockouts) {
        return Performance.builder(method)
                .orderingCost(item.costs().order() * orders / cycle.length)
                .holdingCost(item.holdingCost() * stock)
                .shortageCost(costPerUnitShort() * unfilled * cycle.demand() / cycle.length)
                .service(Service.builder()
                        .fillRate(level(unfilled))
                        .cycleService(level(stockouts))
                        .build())
                .meanStock(stock)
                .orderRate(orders / cycle.length);
    }

    /** A service level from its shortfall, kept visibly below 1 where finite stock cannot reach that. */
    private double level(double shortfall) {
        return Math.max(0, 1 - Math.max(shortfall, unbounded ? 1e-11 : 0));
    }
}
