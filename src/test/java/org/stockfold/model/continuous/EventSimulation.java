package org.stockfold.model.continuous;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.SplittableRandom;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.probability.Distribution;

/** A plain simulation of stock, orders in transit and waiting customers, which shares no formula with the model. */
final class EventSimulation {
    private record Receipt(double time, double units) {}

    /** A customer is served once receipts reach the demand up to and including theirs. */
    private record Customer(double time, double demandSoFar) {}

    private final Item item;
    private final Deque<Receipt> inTransit = new ArrayDeque<>();
    private final Deque<Customer> waiting = new ArrayDeque<>();
    private double now;
    private double supplied;
    private double demanded;
    private double stockTime;
    private double chargedTime;
    private double wait;
    private double receipts;
    private double shortReceipts;

    private EventSimulation(Item item) {
        this.item = item;
    }

    /** The lead time must be fixed. An item that lists fixedQuantity orders multiples of S - s. */
    static Performance run(Item item, double reorderPoint, double orderUpTo, int demands, long seed) {
        return new EventSimulation(item).run(reorderPoint, orderUpTo, demands, new SplittableRandom(seed));
    }

    private Performance run(double reorderPoint, double orderUpTo, int demands, SplittableRandom random) {
        Demand.Orders demand = ContinuousModel.orders(item);
        Distribution gaps =
                Objects.requireNonNullElse(demand.interarrival(), Distribution.exponential(1 / demand.rate()));
        supplied = orderUpTo;
        double position = orderUpTo;
        double chargedAfter = 0;
        double unfilled = 0;
        double customers = 0;
        double delayed = 0;
        double orders = 0;
        for (int n = 0; n < demands; n++) {
            double size = Math.max(0, demand.size().sample(random));
            unfilled += Math.max(0, size - Math.max(0, supplied - demanded));
            demanded += size;
            customers += size > 0 ? 1 : 0;
            if (size > 0 && demanded > supplied) {
                delayed++;
                waiting.add(new Customer(now, demanded));
            }
            position -= size;
            if (position <= reorderPoint && position < orderUpTo && size > 0) {
                double span = orderUpTo - reorderPoint;
                double units = item.policies().contains(Policy.Type.FIXED_QUANTITY)
                        ? span * Math.floor((orderUpTo - position) / span)
                        : Math.max(item.minOrder(), orderUpTo - position);
                inTransit.add(new Receipt(now + item.leadTime().mean(), units));
                position += units;
                orders++;
            }
            double gap = gaps.sample(random);
            chargedAfter += gap * costRate();
            advanceTo(now + gap);
        }
        double charged = item.costTiming() == Item.CostTiming.CONTINUOUS ? chargedTime : chargedAfter;
        return Performance.builder(Method.SIMULATED)
                .orderingCost(item.costs().order() * orders / now)
                .holdingCost(charged / now)
                .shortageCost(item.costs().perUnitShort() * unfilled / now)
                .meanStock(stockTime / now)
                .service(Service.builder()
                        .fillRate(1 - unfilled / demanded)
                        .servedAtOnce(1 - delayed / customers)
                        .cycleService(1 - shortReceipts / receipts)
                        .meanWait(wait / customers)
                        .build())
                .build();
    }

    private double costRate() {
        double net = supplied - demanded;
        return net > 0 ? item.holdingCost() * net : -item.costs().backorder() * net;
    }

    private void advanceTo(double time) {
        while (!inTransit.isEmpty() && inTransit.peek().time() <= time) {
            Receipt receipt = inTransit.remove();
            accrue(receipt.time());
            receipts++;
            shortReceipts += demanded > supplied ? 1 : 0;
            supplied += receipt.units();
            while (!waiting.isEmpty() && waiting.peek().demandSoFar() <= supplied + 1e-6) {
                wait += now - waiting.remove().time();
            }
        }
        accrue(time);
    }

    private void accrue(double time) {
        stockTime += Math.max(0, supplied - demanded) * (time - now);
        chargedTime += costRate() * (time - now);
        now = time;
    }
}
