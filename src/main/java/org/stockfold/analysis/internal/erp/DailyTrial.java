package org.stockfold.analysis.internal.erp;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.probability.internal.RandomStreams;
import org.stockfold.support.internal.Bisection;
import org.stockfold.support.internal.Decimals;

/**
 * Measures what it changes that ERPNext tops up to its level, where a fixed-quantity policy orders several lots. No model
 * has that rule, so both run on the same simulated days, and the difference is added to the model's figures.
 *
 * <p>Each day has a review, then receipts, then demand. Days without demand are skipped.
 */
final class DailyTrial {
    /** The rules differ only after a day's demand passes the quantity. This share of demand beyond it is too little. */
    private static final double NEGLIGIBLE = 0.001;

    /** Up to so many customer orders a day, two on one day are rare. */
    private static final double FEW_LUMPS = 0.2;

    private static final int BATCHES = 20;
    private static final int FIRST_DEMANDS = 4_000;
    private static final int MOST_DEMANDS = 64_000;
    private static final double WANTED_HALF_WIDTH = 0.003;

    private final Item item;
    private final double day;
    private final long seed;
    private final Pmf daily;

    /** The days with demand, their demand, and the lead time in days of an order that follows each. */
    private record Days(double[] day, double[] demand, double[] leadTime) {}

    /** Units served in each batch of days, and mean units on hand. */
    private record Run(double[] served, double meanStock) {}

    private record Receipt(double day, double units) {}

    private Days days = new Days(new double[0], new double[0], new double[0]);

    /** {@code day} is a day in the item's time unit. */
    DailyTrial(Item item, double day, long seed) {
        this.item = item;
        this.day = day;
        this.seed = seed;
        daily = daily(item.demand(), day);
    }

    /** Rare lumps keep their sizes. Other demand that is not given by day keeps its mean and variance. */
    private static Pmf daily(Demand demand, double day) {
        if (demand.mean() <= 0) {
            return Pmf.zero(1);
        }
        Distribution size;
        boolean lumps = true;
        if (demand instanceof Demand.PerPeriod given) {
            if (Decimals.snap(given.period() / day) == 1) {
                return Tabulation.of(given.quantity());
            }
            size = DistributionForms.size(given.quantity());
            lumps = DistributionForms.isIntermittent(given.quantity());
        } else {
            size = ((Demand.Orders) demand).size();
        }
        double mean = demand.mean() * day;
        double variance = demand.sd() * demand.sd() * day;
        if (lumps && mean <= FEW_LUMPS * size.mean()) {
            return Tabulation.sometimes(Tabulation.of(size), mean / size.mean());
        }
        if (size.hasWholeValues() && variance >= mean * (1 - 1e-9)) {
            return Tabulation.of(Distribution.negativeBinomial(mean, Math.sqrt(Math.max(mean, variance))));
        }
        return Tabulation.of(
                variance > 0
                        ? Distribution.gamma(mean * mean / variance, variance / mean)
                        : Distribution.constant(mean));
    }

    /** Whether a day's demand passes {@code quantity} often enough for the two rules to differ. */
    boolean oftenExceeds(double quantity) {
        double beyond = 0;
        for (int k = 0; k < daily.mass.length; k++) {
            beyond += daily.mass[k] * Math.max(0, daily.value(k) - quantity);
        }
        return beyond > NEGLIGIBLE * daily.mean();
    }

    /** ERPNext's figures, from those of the fixed-quantity rule with the same level and quantity. */
    ErpFigures adjust(ErpFigures inLots, OrderRule rule) {
        double level = rule.reorderPoint();
        DoubleUnaryOperator erpNext = position -> rule.isDue(position) ? Math.max(rule.lot(), level - position) : 0;
        for (int count = Math.max(FIRST_DEMANDS, days.day.length); ; count *= 4) {
            if (days.day.length != count) {
                days = draw(count);
            }
            Run planned = run(rule::order, rule.top());
            Run actual = run(erpNext, rule.top());
            double[] gained = new double[BATCHES];
            Arrays.setAll(gained, batch -> actual.served[batch] - planned.served[batch]);
            double[] demanded = new double[BATCHES];
            for (int i = 0; i < count; i++) {
                demanded[i * BATCHES / count] += days.demand[i];
            }
            Estimate gain = Estimate.ratio(gained, demanded);
            if (gain.halfWidth() <= WANTED_HALF_WIDTH || count >= MOST_DEMANDS) {
                return new ErpFigures(
                        Math.max(0, Math.min(1, inLots.fillRate() + gain.mean())),
                        gain.halfWidth(),
                        Math.max(0, inLots.meanStock() + actual.meanStock - planned.meanStock),
                        Method.SIMULATED);
            }
        }
    }

    private Days draw(int count) {
        double[] atMost = new double[daily.mass.length];
        double busy = 0;
        for (int k = 0; k < atMost.length; k++) {
            busy += daily.value(k) > 0 ? daily.mass[k] : 0;
            atMost[k] = busy;
        }
        SplittableRandom random = RandomStreams.of(seed, item.id(), "export demand", 0);
        SplittableRandom leadTimes = RandomStreams.of(seed, item.id(), "export lead time", 0);
        Days drawn = new Days(new double[count], new double[count], new double[count]);
        double today = 0;
        for (int i = 0; i < count; i++) {
            today += 1 + (busy < 1 ? Math.floor(random.nextExponential() / -Math.log1p(-busy)) : 0);
            double share = busy * random.nextDouble();
            drawn.day[i] = today;
            drawn.demand[i] =
                    daily.value((int) Bisection.firstWhere(0, atMost.length - 1, k -> atMost[(int) k] > share));
            drawn.leadTime[i] = Decimals.snap(Math.max(0, item.leadTime().sample(leadTimes)) / day);
        }
        return drawn;
    }

    private Run run(DoubleUnaryOperator order, double start) {
        int count = days.day.length;
        double[] served = new double[BATCHES];
        Deque<Receipt> due = new ArrayDeque<>();
        double net = Math.max(0, start);
        double position = net;
        double stockDays = 0;
        double now = 0;
        for (int i = 0; i < count; i++) {
            double next = days.day[i];
            for (double review = now + 1; review <= next; review++) {
                double units = order.applyAsDouble(position);
                if (units == 0) {
                    break;
                }
                position += units;
                double arrival = Math.ceil(review + days.leadTime[i]);
                due.add(new Receipt(due.isEmpty() ? arrival : Math.max(arrival, due.getLast().day), units));
            }
            while (!due.isEmpty() && due.getFirst().day <= next) {
                stockDays += Math.max(0, net) * (due.getFirst().day - now);
                now = due.getFirst().day;
                net += due.removeFirst().units;
            }
            stockDays += Math.max(0, net) * (next - now);
            now = next;
            double fromStock = Math.min(days.demand[i], Math.max(0, net));
            double taken = item.shortage() == Item.Shortage.LOST_SALES ? fromStock : days.demand[i];
            served[i * BATCHES / count] += fromStock;
            net -= taken;
            position -= taken;
        }
        return new Run(served, stockDays / now);
    }
}
