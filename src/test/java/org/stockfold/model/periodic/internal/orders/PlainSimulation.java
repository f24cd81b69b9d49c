package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.probability.Distribution;

/** The rules of the model played out event by event, sharing no code with the evaluators. */
final class PlainSimulation {
    private final Item item;
    private final Policy policy;
    private final SplittableRandom random;
    private final Figures sums = new Figures();
    /** Each a time and a quantity. */
    private final ArrayDeque<double[]> inTransit = new ArrayDeque<>();

    private final List<double[]> waiting = new ArrayList<>();
    private double now;
    private double net;
    private double position;
    /** Goods that are physically there, those that wait for the rest of an order included. */
    private double yard;

    private double orders;
    private double units;
    private boolean lostInCycle;

    private PlainSimulation(Item item, Policy policy, long seed) {
        this.item = item;
        this.policy = policy;
        random = new SplittableRandom(seed);
        net = policy.orderQuantity() > 0
                ? policy.reorderPoint() + orderable(policy.orderQuantity())
                : policy.orderUpTo();
        position = net;
        yard = net;
    }

    /** Twenty runs, for arrivals by rate or by gaps. */
    static Score run(Item item, Policy policy, int reviews) {
        FigureMeans tally = new FigureMeans(OrderFixtures.product(item));
        for (int seed = 0; seed < 20; seed++) {
            tally.add(new PlainSimulation(item, policy, seed).play(reviews));
        }
        return tally.score();
    }

    private Figures play(int reviews) {
        Demand.Orders demand = (Demand.Orders) item.demand();
        Distribution gaps =
                demand.interarrival() == null ? Distribution.exponential(1 / demand.rate()) : demand.interarrival();
        double cycle = item.reviewCycles().get(0);
        double nextOrder = gaps.sample(random);
        int review = 1;
        int closing = 1;
        while (review <= reviews) {
            double receipt =
                    inTransit.isEmpty() ? Double.POSITIVE_INFINITY : inTransit.peek()[0];
            double close = closing * cycle + item.leadTime().mean();
            double next = Math.min(Math.min(nextOrder, review * cycle), Math.min(receipt, close));
            sums.add(net > 0 ? Figure.STOCK : Figure.BACKLOG, Math.abs(net) * (next - now));
            now = next;
            if (now == close) {
                sums.add(Figure.SHORT_CYCLES, net < -1e-9 || lostInCycle ? 1 : 0);
                lostInCycle = false;
                closing++;
            } else if (now == review * cycle) {
                review();
                review++;
            } else if (now == receipt) {
                receive(inTransit.remove()[1]);
            } else {
                arrive(demand.size().sample(random));
                nextOrder += gaps.sample(random);
            }
        }
        List.of(Figure.STOCK, Figure.BACKLOG, Figure.LATE_UNITS, Figure.ORDER_RATE)
                .forEach(each -> divide(each, now));
        List.of(Figure.SHORT_CYCLES, Figure.ORDER_MEAN, Figure.ORDER_VARIANCE).forEach(each -> divide(each, reviews));
        List.of(Figure.WAIT, Figure.NOT_AT_ONCE).forEach(each -> divide(each, orders));
        divide(Figure.UNFILLED, units);
        sums.add(Figure.ORDER_VARIANCE, -Math.pow(sums.get(Figure.ORDER_MEAN), 2));
        return sums;
    }

    private void divide(Figure figure, double by) {
        sums.set(figure, sums.get(figure) / by);
    }

    private double orderable(double wanted) {
        double quantity = Math.max(wanted, item.minOrder());
        return item.packSize() == 0 ? quantity : item.packSize() * Math.ceil(quantity / item.packSize());
    }

    private void review() {
        double quantity = 0;
        if (policy.orderQuantity() > 0) {
            while (position + quantity <= policy.reorderPoint()
                    && (quantity == 0 || item.batches() == Item.Batches.AS_NEEDED)) {
                quantity += orderable(policy.orderQuantity());
            }
        } else if (position <= policy.reorderPoint() && position < policy.orderUpTo()) {
            quantity = orderable(policy.orderUpTo() - position);
        }
        if (quantity > 1e-9) {
            position += quantity;
            double arrival = now + item.leadTime().sample(random);
            inTransit.add(new double[] {
                Math.max(arrival, inTransit.isEmpty() ? 0 : inTransit.getLast()[0]), quantity
            });
            sums.add(Figure.ORDER_RATE, 1);
            sums.add(Figure.ORDER_MEAN, quantity);
            sums.add(Figure.ORDER_VARIANCE, quantity * quantity);
        }
    }

    private void receive(double quantity) {
        net += quantity;
        yard += quantity;
        if (item.batches() == Item.Batches.ONE) {
            waiting.sort(Comparator.<double[]>comparingDouble(order -> -lateUnits(order))
                    .thenComparingDouble(order -> order[0]));
        }
        while (!waiting.isEmpty() && waiting.get(0)[1] <= yard + 1e-7) {
            double[] order = waiting.remove(0);
            yard -= order[1];
            sums.add(Figure.WAIT, now - order[0]);
            sums.add(Figure.LATE_UNITS, lateUnits(order));
        }
    }

    private double lateUnits(double[] order) {
        return order[1] * Math.max(0, now - order[0] - item.costs().lateAfter());
    }

    private void arrive(double size) {
        if (size <= 0) {
            return;
        }
        orders++;
        units += size;
        if (size <= net) {
            yard -= size;
        } else if (item.shortage() == Item.Shortage.LOST_SALES) {
            sums.add(Figure.NOT_AT_ONCE, 1);
            sums.add(Figure.UNFILLED, size);
            lostInCycle = true;
            return;
        } else {
            sums.add(Figure.NOT_AT_ONCE, 1);
            sums.add(Figure.UNFILLED, size - Math.max(0, net));
            waiting.add(new double[] {now, size});
        }
        net -= size;
        position -= size;
    }
}
