package org.stockfold.model.continuous;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Service;
import org.stockfold.model.Prices;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.probability.internal.RandomSums;

/**
 * Scores policies by their {@link Positions} and highest position, given the number of demands in a lead time.
 *
 * <p>While orders arrive in the sequence of their placing, net stock is the position one lead time ago less the demand
 * since, however many orders are outstanding. The position depends on earlier sizes alone, so the two are independent.
 * Every figure is therefore the mean of a {@link Curve} over the {@link Positions}.
 */
final class Scorer {
    /** max(0, -y): the backlog that no order covers yet. */
    private static final Curve NEGATIVE = Curve.excess(Pmf.zero(1));

    private final Item item;
    private final Sizes sizes;
    private final Counts counts;
    /** Customer orders above 0 per time unit. */
    private final double rate;

    private final double holdingCost;
    private final double unitsShortCost;
    private final Pmf overTime;
    private final Pmf beforeCustomer;
    private final Pmf withCustomer;
    private final Curve stock;
    private final Curve chargedStock;
    private final Curve chargedBacklog;
    private final Curve unfilled;
    private final Curve notAtOnce;
    private final Curve shortAtReceipt;
    private final Curve firstShort;
    private final Curve peak;
    private @Nullable Curve waiting;

    Scorer(Item item, double demandRate, Sizes sizes, Counts counts) {
        this.item = item;
        this.sizes = sizes;
        this.counts = counts;
        rate = demandRate * sizes.share();
        holdingCost = item.holdingCost();
        unitsShortCost = item.costs().perUnitShort() * rate * sizes.mean();
        beforeCustomer = RandomSums.compound(sizes.withZeros(), counts.afterDemand());
        overTime = counts.afterInstant().equals(counts.afterDemand())
                ? beforeCustomer
                : RandomSums.compound(sizes.withZeros(), counts.afterInstant());
        withCustomer = RandomSums.plus(beforeCustomer, sizes.positive());
        Pmf charged = item.costTiming() == Item.CostTiming.AFTER_DEMAND
                ? RandomSums.plus(beforeCustomer, sizes.withZeros())
                : overTime;
        stock = Curve.surplus(overTime);
        chargedStock = Curve.surplus(charged);
        chargedBacklog = Curve.excess(charged);
        unfilled = Curve.excess(withCustomer).minus(Curve.excess(beforeCustomer), sizes.mean());
        notAtOnce = Curve.above(withCustomer);
        shortAtReceipt = Curve.above(beforeCustomer);
        firstShort = notAtOnce.minus(shortAtReceipt, 1);
        peak = Curve.surplus(beforeCustomer);
    }

    Sizes sizes() {
        return sizes;
    }

    /** Units demanded per time unit. */
    double demand() {
        return rate * sizes.mean();
    }

    /** The mean of the demand in a lead time. */
    double leadTimeDemand() {
        return overTime.meanValue();
    }

    /** The scale on which service responds to the reorder point, in units. */
    double spread() {
        return Math.max(withCustomer.sd(), sizes.mean());
    }

    /** A reorder point at which nothing is ever short, to the precision of the tables. */
    double safeLevel() {
        return Math.max(overTime.top(), notAtOnce.end());
    }

    /** Whether the tables come from formulas, with no rounding to a grid. */
    boolean isExact() {
        return !counts.isSimulated() && overTime.exact && withCustomer.exact;
    }

    /** The cost per time unit of ordering after every demand. */
    double orderingCost() {
        return item.costs().order() * rate;
    }

    /** The same with the price on orders. */
    double orderingCost(Prices prices) {
        return orderingCost() + prices.orderRate() * rate;
    }

    /** The cost per time unit of stock and shortage that follows from a position: G(y). */
    double levelCost(double position) {
        return holdingCost * chargedStock.at(position)
                + item.costs().backorder() * chargedBacklog.at(position)
                + unitsShortCost * unfilled.at(position);
    }

    /** G'(y), taken across one step of the tables. */
    double levelSlope(double position) {
        double step = chargedStock.step();
        return (levelCost(position + step / 2) - levelCost(position - step / 2)) / step;
    }

    /** G(y) with the prices on stock and on the fill rate. */
    double levelCost(double position, Prices prices) {
        return levelCost(position)
                + prices.meanStock() * stock.at(position)
                + prices.unfilled() * unfilled.at(position);
    }

    /** The charges that depend on the highest position alone, and rise with it. */
    double topCharge(double top, Prices prices) {
        return prices.topStock() * top + prices.peakMean() * peak.at(top) + prices.peakVariance() * peakVariance(top);
    }

    private double peakVariance(double top) {
        double level = Math.min(top, peak.end());
        double mean = peak.at(level);
        return Math.max(0, 2 * peak.area(level) - mean * mean);
    }

    /** {@link Prices#pricedCost} without the figures that it does not need. */
    double pricedCost(Positions positions, double top, Prices prices) {
        return orderingCost(prices) / positions.demands()
                + charge(holdingCost, chargedStock, positions, top)
                + charge(item.costs().backorder(), chargedBacklog, positions, top)
                + charge(unitsShortCost + prices.unfilled(), unfilled, positions, top)
                + charge(prices.meanStock(), stock, positions, top)
                + topCharge(top, prices);
    }

    private static double charge(double price, Curve curve, Positions positions, double top) {
        return price == 0 ? 0 : price * positions.mean(curve, top);
    }

    boolean meetsTargets(Positions positions, double top) {
        Service targets = item.service();
        return service(positions, top, targets).shortfall(targets) == 0;
    }

    /**
     * A share of the time for which any policy that meets the targets keeps the position above this level. Lower
     * positions serve no better than the level itself, so they can be only so frequent (Markov's inequality).
     */
    double shareAbove(double level) {
        Service targets = item.service();
        Double fillRate = targets.fillRate();
        Double servedAtOnce = targets.servedAtOnce();
        Double meanWait = targets.meanWait();
        Double cycleService = targets.cycleService();
        if (cycleService != null && shortAtReceipt.at(level - sizes.unit()) > 1 - cycleService + 1e-9) {
            return 1; // The reorder point itself must be at least this level.
        }
        double below = Math.min(
                fillRate == null ? 1 : (1 + 1e-12 - fillRate) / Math.max(1e-12, unfilled.at(level)),
                servedAtOnce == null ? 1 : (1 + 1e-12 - servedAtOnce) / Math.max(1e-12, notAtOnce.at(level)));
        double wait = meanWait == null ? 0 : waitInLeadTime(Depths.TOP, level, sizes.unit());
        return 1 - Math.min(Math.min(1, below), meanWait != null && wait > 0 ? meanWait / wait : 1);
    }

    /** The levels that are set in {@code wanted}, or all if it is null. */
    private Service service(Positions positions, double top, @Nullable Service wanted) {
        // A fraction of a unit covers no further order.
        double unit = sizes.isExact() ? sizes.unit() : 0;
        Depths held = positions.held();
        Service.Builder service = Service.builder();
        if (wanted == null || wanted.fillRate() != null) {
            service.fillRate(Math.max(0, 1 - positions.mean(unfilled, top)));
        }
        if (wanted == null || wanted.servedAtOnce() != null) {
            service.servedAtOnce(Math.max(0, 1 - held.mean(notAtOnce, top, unit)));
        }
        if (wanted == null || wanted.cycleService() != null) {
            // A cycle ends short if it would from its first position, or if one of its demands is the first to make it
            // so.
            double ending = positions.afterOrder().mean(shortAtReceipt, top, unit)
                    + positions.demands() * held.mean(firstShort, top, unit);
            service.cycleService(Math.max(0, Math.min(1, 1 - ending)));
        }
        if (wanted == null || wanted.meanWait() != null) {
            // A customer who leaves the position negative waits for an order that later demands have yet to cause.
            double untilOrdered = held.meanBeyond(top, depth -> sizes.demands(sizes.depth(positions.span() - depth)));
            service.meanWait(waitInLeadTime(held, top, unit) + untilOrdered / rate);
        }
        return service.build();
    }

    /** By Little's law: the k-th demand since one lead time ago is waiting if the first k exceed the position then. */
    private double waitInLeadTime(Depths held, double top, double unit) {
        Pmf count = counts.afterInstant();
        if (count.top() == 0) {
            return 0;
        }
        if (waitIsPerUnit()) {
            waiting = waiting == null ? Curve.excess(overTime) : waiting;
            return Math.max(0, held.mean(waiting, top) - held.mean(NEGATIVE, top)) / demand();
        }
        if (waiting == null) {
            double[] ahead = new double[(int) count.top()];
            for (int i = 0; i < count.mass.length; i++) {
                if (count.value(i) > 0) {
                    ahead[(int) count.value(i) - 1] = count.mass[i];
                }
            }
            for (int k = ahead.length - 2; k >= 0; k--) {
                ahead[k] += ahead[k + 1];
            }
            waiting = Curve.above(RandomSums.plus(
                    RandomSums.compound(sizes.withZeros(), Pmf.of(1, 0, ahead, true)), sizes.positive()));
        }
        return count.meanValue() * sizes.share() / rate * held.mean(waiting, top, unit);
    }

    /** With thousands of demands in a lead time, the mean wait of a unit stands in for that of a customer order. */
    boolean waitIsPerUnit() {
        return counts.afterInstant().top() > 2 * Counts.POINTS;
    }

    Performance.Builder performance(Positions positions, double top) {
        Method formula = isExact() && !positions.held().hasCells() ? Method.EXACT : Method.APPROXIMATE;
        return Performance.builder(counts.isSimulated() ? Method.SIMULATED : formula)
                .orderingCost(orderingCost() / positions.demands())
                .holdingCost(charge(holdingCost, chargedStock, positions, top))
                .shortageCost(charge(item.costs().backorder(), chargedBacklog, positions, top)
                        + charge(unitsShortCost, unfilled, positions, top))
                .service(service(positions, top, null))
                .meanStock(positions.mean(stock, top))
                .orderRate(rate / positions.demands())
                .peakMean(peak.at(top))
                .peakVariance(peakVariance(top));
    }
}
