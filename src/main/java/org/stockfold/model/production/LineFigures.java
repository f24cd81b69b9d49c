package org.stockfold.model.production;

import java.util.Objects;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Service;
import org.stockfold.model.Prices;

/** Reads a cycle's long-run figures for one item, as a line or as a queue, without allocating. */
final class LineFigures {
    /** Half the rounding error that {@link Service#shortfall} forgives. */
    private static final double ROUNDING = 5e-13;

    private final Item item;
    private final boolean queue;
    private final OrderStream orders;
    private final double units;
    private final double processing;
    private final double leastFillRate;
    private final double leastServedAtOnce;
    private final double longestWait;

    LineFigures(Item item, boolean queue, OrderStream orders, Line line) {
        this.item = item;
        this.queue = queue;
        this.orders = orders;
        units = orders.units();
        processing = line.processingTime().loss(0);
        leastFillRate = Objects.requireNonNullElse(item.service().fillRate(), 0.0);
        leastServedAtOnce = Objects.requireNonNullElse(item.service().servedAtOnce(), 0.0);
        longestWait = Objects.requireNonNullElse(item.service().meanWait(), Double.POSITIVE_INFINITY);
    }

    boolean isQueue() {
        return queue;
    }

    OrderStream orders() {
        return orders;
    }

    double longestWait() {
        return longestWait;
    }

    /** The mean time to make one unit. */
    double processing() {
        return processing;
    }

    /** The mean of what holding is charged on: stock, or a queue's customers. */
    double held(LineCycle cycle) {
        double stock = cycle.stock() / cycle.time();
        return Math.max(0, queue ? cycle.orderUpTo() - stock : stock);
    }

    double shareLost(LineCycle cycle) {
        return Math.min(1, cycle.lost() / (units * cycle.time()));
    }

    private double servedAtOnce(LineCycle cycle) {
        return Math.max(0, 1 - cycle.uncovered() / (orders.rateWithEmpty() * cycle.time()));
    }

    /** The mean time from an admitted customer's arrival to the start of service, by Little's law. */
    private double meanWait(LineCycle cycle) {
        double admitted = units * Math.max(1e-16, 1 - shareLost(cycle));
        double wait = held(cycle) / admitted - processing;
        return wait > 1e-12 * cycle.orderUpTo() / admitted ? wait : 0;
    }

    /** How far the cycle misses the item's targets, as {@link Service#shortfall} counts it. */
    double shortfall(LineCycle cycle) {
        double missing = leastFillRate == 0 ? 0 : beyondRounding(leastFillRate - 1 + shareLost(cycle));
        if (leastServedAtOnce > 0) {
            missing += beyondRounding(leastServedAtOnce - servedAtOnce(cycle));
        }
        if (longestWait < Double.POSITIVE_INFINITY && meanWait(cycle) > longestWait) {
            missing += beyondRounding(1 - longestWait / meanWait(cycle));
        }
        return missing;
    }

    private static double beyondRounding(double miss) {
        return miss > ROUNDING ? miss : 0;
    }

    Performance performance(LineCycle cycle) {
        double time = cycle.time();
        Service.Builder service = Service.builder().fillRate(1 - shareLost(cycle));
        return common(held(cycle), cycle.orderUpTo(), shareLost(cycle))
                .orderingCost(item.costs().order() / time)
                .operatingCost(
                        (item.costs().running() * cycle.busy() + item.costs().idle() * cycle.idle()) / time)
                .orderRate(1 / time)
                .service(
                        (queue ? service.meanWait(meanWait(cycle)) : service.servedAtOnce(servedAtOnce(cycle))).build())
                .build();
    }

    /** A line that never starts. Only one without demand keeps any of the {@code level} that it began with. */
    Performance atRest(double level) {
        boolean unasked = orders.rate() == 0;
        Service.Builder service = Service.builder().fillRate(unasked ? 1.0 : 0.0);
        double emptyOrders = unasked ? 1 : Math.max(0, 1 - orders.rate() / orders.rateWithEmpty());
        double kept = unasked && !queue ? level : 0;
        return common(kept, kept, 1)
                .operatingCost(item.costs().idle())
                .service((queue ? service.meanWait(0.0) : service.servedAtOnce(emptyOrders)).build())
                .build();
    }

    private Performance.Builder common(double held, double peak, double shareLost) {
        return Performance.builder(orders.isExact() ? Method.EXACT : Method.APPROXIMATE)
                .holdingCost(item.holdingCost() * held)
                .shortageCost(perUnitLost() * units * shareLost)
                .meanStock(held)
                .peakMean(peak);
    }

    private double perUnitLost() {
        return item.costs().lostSale() + item.costs().perUnitShort();
    }

    Rates rates(Prices prices) {
        return new Rates(
                item.costs().order() + prices.orderRate(),
                item.holdingCost() + prices.meanStock(),
                perUnitLost() + prices.unfilled() / units,
                item.costs().running(),
                item.costs().idle(),
                prices.peakMean() + prices.topStock());
    }

    /** The priced cost per time unit. */
    double cost(LineCycle cycle, Rates rates) {
        double perCycle = rates.order()
                + rates.lost() * cycle.lost()
                + rates.running() * cycle.busy()
                + rates.idle() * cycle.idle();
        return perCycle / cycle.time() + rates.holding() * held(cycle) + rates.peak() * cycle.orderUpTo();
    }
}
