package org.stockfold.model.periodic.internal.orders;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.Unstocked;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.support.internal.Decimals;

/** An item whose demand is customer orders, with the figures that every evaluation derives from it. */
final class Product {
    final Item item;
    final ModelSettings settings;
    final Demand.Orders demand;
    final List<Double> cycles;
    /** Orders per time unit. An order for nothing, or for a negative amount, is no order. */
    final double rate;

    final double meanSize;
    /** The mean of the squared size. */
    final double meanSquare;
    /** The quantity of which every size is a multiple, or 0 if there is none. */
    final double sizeUnit;

    final GuardRails rails;

    private final OrderRule anyRule;

    Product(Item item, Demand.Orders demand, ModelSettings settings) {
        this.item = item;
        this.settings = settings;
        this.demand = demand;
        Policy current = item.current();
        double usual = current != null && current.reviewCycle() > 0
                ? current.reviewCycle()
                : settings.timeUnit().convert(1, TimeUnit.WEEK);
        cycles = item.reviewCycles().isEmpty()
                ? List.of(usual)
                : item.reviewCycles().stream().distinct().sorted().toList();
        Distribution size = demand.size();
        double positive = size.survival(0);
        rate = demand.rate() * positive;
        meanSize = positive == 0 ? 0 : size.loss(0) / positive;
        // The second form is E[X^2; X > 0] of a normal, the one family that has negative values.
        double square = size.min() >= 0
                ? size.variance() + size.mean() * size.mean()
                : size.variance() * positive + size.mean() * size.loss(0);
        meanSquare = positive == 0 ? 0 : square / positive;
        sizeUnit = unitOf(DistributionForms.size(size));
        rails = GuardRails.of(item);
        anyRule = rule(Policy.none());
    }

    private static double unitOf(Distribution size) {
        double unit = size.hasWholeValues() ? 1 : 0;
        if (size.min() == size.max()) {
            return size.max();
        }
        double common = DistributionForms.commonDivisor(size);
        return Math.max(unit, common > 1e-6 * size.max() ? common : 0);
    }

    /** Units demanded per time unit. */
    double flow() {
        return rate * meanSize;
    }

    double leadTime() {
        return item.leadTime().loss(0);
    }

    /** A lead time that is seldom exceeded. */
    double longLeadTime() {
        return leadTime() + 5 * item.leadTime().sd();
    }

    boolean hasFixedLeadTime() {
        return item.leadTime().min() == item.leadTime().max();
    }

    boolean losesSales() {
        return item.shortage() == Item.Shortage.LOST_SALES;
    }

    double longestCycle() {
        return cycles.get(cycles.size() - 1);
    }

    /** The standard deviation of the demand over a review cycle and the lead time, by the long-run variance. */
    double riskSd(double cycle) {
        return Math.sqrt(demand.sd() * demand.sd() * (cycle + leadTime())
                + flow() * flow() * item.leadTime().variance());
    }

    /** The cost per unit and time unit of a long wait. */
    double waitingCost() {
        return item.costs().backorder() + item.costs().late();
    }

    /** The cost per time unit of serving nothing from stock, waiting aside. */
    double unfilledCost() {
        return (item.costs().perUnitShort() + item.costs().lostSale()) * flow();
    }

    /** Whether neither a cost nor a target keeps customers from waiting for ever. */
    boolean waitingIsFree() {
        return waitingCost() == 0 && !Unstocked.hasTarget(item);
    }

    /** Whether the policy none is on offer. */
    boolean mayNeverOrder() {
        return waitingIsFree() && Unstocked.isAllowed(item);
    }

    /** Whether the first backorder must cause an order, because nothing else says how long it may wait. */
    boolean ordersOnDemand() {
        return waitingIsFree() && !losesSales() && !rails.hasFloor();
    }

    /** The lowest reorder point on offer, where levels are multiples of {@code step}; may be infinite. */
    double lowestReorderPoint(double step) {
        if (losesSales()) {
            // Stock between the reorder point and the smallest order would never move again.
            return Math.max(
                    rails.lowestReorderPoint(),
                    Math.max(0, DistributionForms.size(demand.size()).min() - sizeUnit));
        }
        if (!ordersOnDemand()) {
            return rails.lowestReorderPoint();
        }
        // The highest negative position that such a rule can meet.
        return sizeUnit == 0 ? 0 : -Decimals.gcd(Decimals.gcd(sizeUnit, step), item.packSize());
    }

    /** Whether one size is so frequent that it matters whether it lands just above a level or just below. */
    boolean hasLumps() {
        Distribution size = DistributionForms.size(demand.size());
        double[] values = DistributionForms.values(size);
        double[] probabilities = DistributionForms.probabilities(size);
        return IntStream.range(0, values.length)
                .anyMatch(i -> values[i] > 0 && probabilities[i] >= 0.1 * size.survival(0));
    }

    /** The highest of the targets that are shares, or 0. */
    double leastShare() {
        Service targets = item.service();
        return Stream.of(targets.fillRate(), targets.cycleService(), targets.servedAtOnce())
                .filter(Objects::nonNull)
                .reduce(0.0, Math::max);
    }

    /** Whether rounding to packs can change what a min-max rule orders. */
    boolean roundsToPacks() {
        return item.packSize() > 0 && !(sizeUnit > 0 && Decimals.isMultiple(sizeUnit, item.packSize()));
    }

    boolean ordersOneBatch() {
        return item.batches() == Item.Batches.ONE;
    }

    /** Quantities that differ by less than this are equal. It covers the rounding error of a path's running sums. */
    double noise() {
        return 1e-6 * (sizeUnit > 0 ? Math.max(sizeUnit, 1e-3 * meanSize) : meanSize);
    }

    /** The policy with its review cycle, which is the item's first unless it names one. */
    Policy complete(Policy policy) {
        if (policy.type() == Policy.Type.ORDER_UP_TO) {
            throw refusal("the policy orderUpTo has no meaning in the model periodic. Use minMax, or the model"
                    + " safetyFactor.");
        }
        if (policy.type() == Policy.Type.CAPPED) {
            throw refusal("the policy capped needs lost sales and demand per period. Use minMax.");
        }
        List<Double> listed = item.reviewCycles().isEmpty() ? cycles : item.reviewCycles();
        return policy.reviewCycle() > 0 ? policy : policy.withReviewCycle(listed.get(0));
    }

    OrderRule rule(Policy policy) {
        return OrderRule.of(item, policy).withTolerance(noise());
    }

    /** The rule with this lot and top. With backorders, the orders depend on the lot alone, and the top shifts the stock. */
    OrderRule rule(boolean fixed, double lot, double top) {
        return anyRule.withLevels(fixed, lot, top);
    }

    /** Whether some min-max orders fall short of the minimum even in whole packs, and so are raised to it. */
    boolean raisesOrders(OrderRule rule) {
        double leastDeficit = sizeUnit == 0 ? rule.lot() : sizeUnit * Math.max(1, Decimals.ceil(rule.lot() / sizeUnit));
        return !rule.isFixed() && !OrderRule.reachesMinimum(item, leastDeficit);
    }

    double highestPosition(OrderRule rule) {
        if (raisesOrders(rule)) {
            return rule.highestPosition(sizeUnit);
        }
        boolean rounds = roundsToPacks() && !rule.isFixed();
        return rule.top()
                + (rounds ? item.packSize() - (sizeUnit == 0 ? 0 : Decimals.gcd(item.packSize(), sizeUnit)) : 0);
    }

    /** The chance of at least one customer order in a span of time, were the arrivals Poisson. */
    double chanceOfAnOrder(double time) {
        return -Math.expm1(-rate * time);
    }

    SplittableRandom random(String source, int replication) {
        return RandomStreams.of(settings.seed(), item.id(), source, replication);
    }

    double shortageCost(Figures figures) {
        return item.costs().backorder() * figures.get(Figure.BACKLOG)
                + item.costs().late() * figures.get(Figure.LATE_UNITS)
                + unfilledCost() * figures.get(Figure.UNFILLED);
    }

    double cost(Figures figures) {
        return item.costs().order() * figures.get(Figure.ORDER_RATE)
                + item.holdingCost() * figures.get(Figure.STOCK)
                + shortageCost(figures);
    }

    Service service(Figures figures) {
        double wait = figures.get(Figure.WAIT);
        return Service.builder()
                .fillRate(served(figures.get(Figure.UNFILLED)))
                .cycleService(served(figures.get(Figure.SHORT_CYCLES)))
                .servedAtOnce(served(figures.get(Figure.NOT_AT_ONCE)))
                .meanWait(losesSales() || Double.isInfinite(wait) ? null : Math.max(0, wait))
                .build();
    }

    private static double served(double missed) {
        return Math.max(0, Math.min(1, 1 - missed));
    }

    InvalidInputException refusal(String problem) {
        return InvalidInputException.forItem(item.id(), problem);
    }
}
