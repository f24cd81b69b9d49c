package org.stockfold.model.periodic.internal.orders;

import org.stockfold.catalog.internal.OrderRule;

/** One rule on one path, where an order that stock cannot cover in full is lost whole. */
final class LostSalesRun {
    final Supply supply;

    private final OrderPath path;
    private final OrderRule rule;
    private final double cycle;
    private final Figures sums = new Figures();
    private double now;
    private double stock;
    /** Units by which the position is below the rule's top. */
    private double deficit;

    private int received;
    /** The next review that will order, or -1 while the position is above the reorder point. */
    private long review = -1;

    LostSalesRun(Product product, OrderPath path, double cycle, OrderRule rule) {
        this.path = path;
        this.rule = rule;
        this.cycle = cycle;
        supply = new Supply(path, cycle);
        stock = rule.top();
        double lastShortCycle = supply.cyclesEnded(path.start) - 1;
        for (int order = 0; order < path.count; order++) {
            advanceTo(path.times[order]);
            double size = path.size(order);
            if (size <= stock + product.noise()) {
                stock -= size;
                deficit += size;
                if (review < 0 && rule.isDueAtDeficit(deficit)) {
                    review = supply.reviewAfter(now);
                }
            } else if (now >= path.start) {
                sums.add(Figure.UNFILLED, size);
                sums.add(Figure.NOT_AT_ONCE, 1);
                double current = supply.cyclesEnded(now);
                if (current > lastShortCycle && current < supply.cyclesEnded(path.end)) {
                    sums.add(Figure.SHORT_CYCLES, 1 / supply.cyclesMeasured());
                    lastShortCycle = current;
                }
            }
        }
        advanceTo(path.end);
    }

    private void advanceTo(double time) {
        while (review >= 0 && review * cycle < time) {
            double units = rule.orderAtDeficit(deficit);
            supply.place(review, units);
            deficit -= units;
            review = rule.isDueAtDeficit(deficit) ? review + 1 : -1;
        }
        while (supply.arrival(received) < time) {
            hold(supply.arrival(received));
            stock += supply.supplied(received + 1) - supply.supplied(received);
            received++;
        }
        hold(time);
    }

    private void hold(double until) {
        sums.add(Figure.STOCK, Math.max(0, stock) * path.measured(now, until));
        now = until;
    }

    Figures figures() {
        Figures figures = supply.figures().add(sums, 1);
        path.average(figures);
        return figures;
    }
}
