package org.stockfold.history.internal;

import java.util.Comparator;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.random.RandomGenerator;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.StockClock;
import org.stockfold.probability.internal.RandomStreams;

/**
 * One policy run over one item's recorded demand. Time is in periods from the start of the history.
 *
 * <p>At any instant come review, then receipt, then demand; stock is counted on the item's {@link StockClock}. The run
 * starts with the history, so that the held-out periods open with the stock and orders that the policy itself left.
 */
public final class Replay {
    /** Instants closer than this, in periods, are the same one. */
    private static final double SAME_TIME = 1e-7;
    /** Reviews more frequent than this many a period are as good as continuous. */
    private static final double MOST_REVIEWS = 1000;

    /** The average over time is taken at the middles of so many parts of a period. */
    private static final int PARTS = 16;

    /** Held-out units demanded and served from stock, mean units on hand, and orders placed. */
    public record Tally(double demand, double served, double meanStock, long orders) {}

    private record Delivery(double time, double units) {}

    private final Item item;
    private final OrderRule rule;
    private final double period;
    private final double cycle;
    private final double firstReview;

    /** Stock is counted so many times a period, each time this share of a period before the end of its part. */
    private final int counts;

    private final double countLead;
    private final RandomGenerator leadTimes;
    private final RandomGenerator instants;
    /** The share of a period's demand that comes at one instant; the rest flows evenly. */
    private final double lumpShare;

    private final PriorityQueue<Delivery> due = new PriorityQueue<>(Comparator.comparingDouble(Delivery::time));

    private double netStock;
    private double position;
    private long reviews;
    private long orders;
    private double stockSum;
    private double lastOrdered = Double.NEGATIVE_INFINITY;
    private double lastLeadTime;

    private Replay(Item item, Policy policy, double period, long seed) {
        this.item = item;
        rule = OrderRule.of(item, policy);
        this.period = period;
        cycle = Math.max(1 / MOST_REVIEWS, reviewCycle(item, policy, period) / period);
        firstReview = Objects.requireNonNullElse(policy.offset(), 0.0) / period;
        double tick = StockClock.tick(item, period);
        counts = tick == 0 ? PARTS : (int) Math.min(MOST_REVIEWS, Math.rint(1 / tick));
        countLead = tick == 0 ? 0.5 / PARTS : 0;
        leadTimes = RandomStreams.of(seed, item.id(), "replay lead times", 0);
        instants = RandomStreams.of(seed, item.id(), "replay instants", 0);
        lumpShare = lumpShare(item.demand(), period);

        netStock = openingStock(1 - instants.nextDouble());
        position = netStock;
    }

    /**
     * Runs over all of {@code demand}, and counts from period {@code early} on.
     *
     * @param period the length of a period, in the item's time unit
     * @param seed with the item's id, the source of the opening stock, the lead times and the instants of demand
     */
    public static Tally run(Item item, Policy policy, double[] demand, int early, double period, long seed) {
        Replay replay = new Replay(item, policy, period, seed);
        for (int t = 0; t < early; t++) {
            replay.pass(t, demand[t]);
        }
        long earlyOrders = replay.orders;
        double demanded = 0;
        double served = 0;
        double earlyStock = replay.stockSum;
        for (int t = early; t < demand.length; t++) {
            demanded += demand[t];
            served += replay.pass(t, demand[t]);
        }
        double stock = replay.stockSum - earlyStock;
        return new Tally(
                demanded, Math.min(demanded, served), stock / (demand.length - early), replay.orders - earlyOrders);
    }

    /** The policy's review cycle, or else the item's first, or else one period; in time units. */
    public static double reviewCycle(Item item, Policy policy, double period) {
        if (policy.reviewCycle() > 0) {
            return policy.reviewCycle();
        }
        return item.reviewCycles().isEmpty() ? period : item.reviewCycles().get(0);
    }

    /**
     * The history does not say when in a period its demand came, which matters if a review or receipt falls inside one.
     * With a share c at a random instant, a part f of a period has variance f^2 v + c^2 f (1 - f) (v + m^2). The
     * periodic model takes that to be f v, and so c^2 = v / (v + m^2).
     */
    private static double lumpShare(Demand demand, double period) {
        double sd = demand.sd() * Math.sqrt(period);
        return sd > 0 ? sd / Math.hypot(sd, demand.mean() * period) : 0;
    }

    /**
     * Items start spread evenly over their order cycles. If all started full, those whose lot outlasts the history
     * would show more stock and better service than their policies give.
     */
    private double openingStock(double shareOfLot) {
        double lot = Math.max(rule.lot(), rule.leastOrder());
        double above = lot % 1 == 0 ? Math.ceil(shareOfLot * lot) : shareOfLot * lot;
        return Math.max(0, rule.reorderPoint() + above);
    }

    /** Runs through one period, and returns the units served from stock. */
    private double pass(int start, double demand) {
        double served = 0;
        double now = start;
        double soFar = 0;
        double instant = start + instants.nextDouble();
        int counted = 0;
        while (now < start + 1) {
            if (nextReview() <= now + SAME_TIME) {
                review(nextReview());
            }
            while (!due.isEmpty() && due.element().time() <= now + SAME_TIME) {
                netStock += due.remove().units();
            }
            double next = due.isEmpty()
                    ? nextReview()
                    : Math.min(nextReview(), due.element().time());
            double count = start + (counted + 1.0) / counts - countLead;
            next = Math.min(next, count);
            double until = next < start + 1 - SAME_TIME ? next : start + 1;
            double total = demand;
            if (until < start + 1) {
                total *= (1 - lumpShare) * (until - start) + (until > instant ? lumpShare : 0);
                total = demand % 1 == 0 ? Math.rint(total) : total;
            }
            served += serve(total - soFar);
            soFar = total;
            now = until;
            if (counted < counts && count <= now + SAME_TIME) {
                stockSum += Math.max(0, netStock) / counts;
                counted++;
            }
        }
        return served;
    }

    private double nextReview() {
        return firstReview + reviews * cycle;
    }

    private double serve(double demand) {
        double served = Math.min(demand, Math.max(0, netStock));
        double taken = item.shortage() == Item.Shortage.LOST_SALES ? served : demand;
        netStock -= taken;
        position -= taken;
        return served;
    }

    private void review(double time) {
        reviews++;
        double units = rule.order(position);
        if (units > 0) {
            position += units;
            orders++;
            due.add(new Delivery(time + leadTime(time), units));
        }
    }

    /**
     * A draw counts only if it differs from the last lead time by no more than the time since that order. So no order
     * overtakes another, and because the test treats longer and shorter draws alike, each value keeps its probability.
     */
    private double leadTime(double time) {
        double drawn = Math.max(0, item.leadTime().sample(leadTimes)) / period;
        if (Math.abs(drawn - lastLeadTime) <= time - lastOrdered + SAME_TIME) {
            lastLeadTime = drawn;
        }
        lastOrdered = time;
        return lastLeadTime;
    }
}
