package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The waits under one batch a review. A receipt that cannot clear the backlog serves whole orders, those with the
 * largest late cost so far first and of equal ones the oldest, and keeps what is left for the first that it cannot.
 */
final class PriorityWaits {
    private final OrderPath path;
    private final double grace;
    private final double noise;
    private final List<Integer> waiting = new ArrayList<>();
    private final Figures sums = new Figures();
    /** Units in the waiting orders. */
    private double owed;

    private PriorityWaits(Product product, OrderPath path) {
        this.path = path;
        grace = product.item.costs().lateAfter();
        noise = product.noise();
    }

    /** Replaces the waits in figures that were found for service in order of arrival. Net stock is the same. */
    static void apply(Product product, OrderPath path, Supply supply, double top, Figures figures) {
        PriorityWaits queue = new PriorityWaits(product, path);
        int received = 0;
        for (int order = 0; order <= path.count; order++) {
            double now = order < path.count ? path.times[order] : path.end;
            while (supply.arrival(received) < now) {
                double time = supply.arrival(received++);
                queue.serve(time, top + supply.supplied(received) - path.demanded[order]);
            }
            if (order < path.count && top + supply.supplied(received) - path.demanded[order + 1] < -queue.noise) {
                queue.waiting.add(order);
                queue.owed += path.size(order);
            }
        }
        queue.serve(path.end, 0);
        path.average(queue.sums);
        figures.set(Figure.WAIT, queue.sums.get(Figure.WAIT));
        figures.set(Figure.LATE_UNITS, queue.sums.get(Figure.LATE_UNITS));
    }

    private void serve(double now, double netStock) {
        if (netStock < -noise) {
            waiting.sort(Comparator.<Integer>comparingDouble(
                            order -> -path.size(order) * Math.max(0, now - path.times[order] - grace))
                    .thenComparingInt(order -> order));
        }
        int served = 0;
        // The goods in the yard are net stock plus what is owed.
        while (served < waiting.size()
                && (netStock >= -noise || path.size(waiting.get(served)) <= netStock + owed + noise)) {
            int order = waiting.get(served++);
            owed -= path.size(order);
            sums.add(Figure.WAIT, path.measured(path.times[order], now));
            sums.add(Figure.LATE_UNITS, path.size(order) * path.measured(path.times[order] + grace, now));
        }
        waiting.subList(0, served).clear();
    }
}
