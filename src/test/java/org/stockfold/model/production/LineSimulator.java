package org.stockfold.model.production;

import java.util.ArrayDeque;
import java.util.SplittableRandom;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.probability.Distribution;

/** Runs a line event by event, sharing no code with the formulas. It also follows each customer of the mirror queue. */
final class LineSimulator {
    private final Item item;
    private final Demand.Orders demand;
    private final int reorderPoint;
    private final int orderUpTo;
    private final SplittableRandom random;
    private final ArrayDeque<Double> arrivals = new ArrayDeque<>();
    private double now;
    private double nextOrder;
    private int stock;
    private Totals totals = new Totals();

    static final class Totals {
        double time, busy, held, setups, units, lost, orders, covered, served, waited;

        double cost(Item item) {
            Costs costs = item.costs();
            return (costs.order() * setups
                            + item.holdingCost() * held
                            + costs.lostSale() * lost
                            + costs.running() * busy
                            + costs.idle() * (time - busy))
                    / time;
        }
    }

    LineSimulator(Item item, int reorderPoint, int orderUpTo, long seed) {
        this.item = item;
        this.demand = (Demand.Orders) item.demand();
        this.reorderPoint = reorderPoint;
        this.orderUpTo = orderUpTo;
        random = new SplittableRandom(seed);
        stock = orderUpTo;
        nextOrder = random.nextExponential() / demand.rate();
    }

    /** Continues for at least this long, and returns what happened meanwhile. */
    Totals run(double length) {
        totals = new Totals();
        Line line = item.line();
        while (totals.time < length) {
            if (stock == orderUpTo) {
                while (stock > reorderPoint) {
                    Distribution inspection = line.inspectionInterval();
                    passUntil(inspection == null ? nextOrder : now + inspection.sample(random));
                }
                totals.setups++;
                work(line.setupTime());
            }
            totals.served++;
            totals.waited += now - arrivals.remove();
            work(line.processingTime());
            stock++;
        }
        return totals;
    }

    private void work(Distribution duration) {
        double time = Math.max(0, duration.sample(random));
        totals.busy += time;
        passUntil(now + time);
    }

    private void passUntil(double end) {
        while (nextOrder <= end) {
            hold(nextOrder);
            int size = (int) demand.size().sample(random);
            int taken = Math.min(size, stock);
            stock -= taken;
            for (int i = 0; i < taken; i++) {
                arrivals.add(now);
            }
            totals.orders++;
            totals.covered += taken == size ? 1 : 0;
            totals.units += size;
            totals.lost += size - taken;
            nextOrder += random.nextExponential() / demand.rate();
        }
        hold(end);
    }

    private void hold(double until) {
        totals.held += (until - now) * (item.model().equals("queue") ? orderUpTo - stock : stock);
        totals.time += until - now;
        now = until;
    }
}
