package org.stockfold.model.periodic.internal.orders;

import java.util.List;

/**
 * Scores many levels of one lot from one path, with backorders served in order of arrival.
 *
 * <p>Net stock is the top less the gap between all demand and all receipts so far, and that gap is the same for every
 * top. So each event is entered once, in the bin of the lowest level that covers its gap, and a level's figures are
 * sums over the bins above it.
 */
final class LevelSweep {
    private final OrderPath path;
    private final Supply supply;
    private final double lowestTop;
    private final double step;
    private final double noise;
    private final int levels;

    private final double[] time;
    private final double[] timeGap;
    private final double[] cycleEnds;
    private final double[] orders;
    /** An order enters with its gap after it and, negated, with its gap before it: the difference is unfilled. */
    private final double[] edges;

    private final double[] edgeGap;
    private final double[] waits;
    private final double[] lateUnits;

    /** For the tops {@code lowestTop + i * step}, with i below {@code levels}. */
    LevelSweep(Product product, OrderPath path, Supply supply, double lowestTop, double step, int levels) {
        this.path = path;
        this.supply = supply;
        this.lowestTop = lowestTop;
        this.step = step;
        this.levels = levels;
        noise = product.noise();
        time = new double[levels + 1];
        timeGap = new double[levels + 1];
        cycleEnds = new double[levels + 1];
        orders = new double[levels + 1];
        edges = new double[levels + 1];
        edgeGap = new double[levels + 1];
        waits = new double[levels + 1];
        lateUnits = new double[levels + 1];
        enterEvents();
        enterWaits(product.item.costs().lateAfter());
    }

    private int bin(double gap) {
        double level = Math.ceil((gap - noise - lowestTop) / step);
        return level <= 0 ? 0 : level >= levels ? levels : (int) level;
    }

    private void enterEvents() {
        int order = path.before(path.start);
        int received = 0;
        while (supply.arrival(received) < path.start) {
            received++;
        }
        double now = path.start;
        double ended = supply.cyclesEnded(now);
        double gap = path.demanded[order] - supply.supplied(received);
        int bin = bin(gap);
        while (now < path.end) {
            double nextOrder = order < path.count ? path.times[order] : path.end;
            double next = Math.min(nextOrder, supply.arrival(received));
            double endedNext = supply.cyclesEnded(next);
            time[bin] += next - now;
            timeGap[bin] += (next - now) * gap;
            cycleEnds[bin] += endedNext - ended;
            now = next;
            ended = endedNext;
            boolean arrives = next == nextOrder && order < path.count;
            if (arrives) {
                edges[bin]--;
                edgeGap[bin] -= gap;
                order++;
            } else if (next < path.end) {
                received++;
            }
            gap = path.demanded[order] - supply.supplied(received);
            bin = bin(gap);
            if (arrives) {
                orders[bin]++;
                edges[bin]++;
                edgeGap[bin] += gap;
            }
        }
    }

    /** An order waits, from receipt to receipt, at every level below its own demand less what has been received. */
    private void enterWaits(double grace) {
        int received = 0;
        int covering = 0;
        for (int order = 0; order < path.count; order++) {
            double arrival = path.times[order];
            double needed = path.demanded[order + 1];
            while (supply.arrival(received) < arrival) {
                received++;
            }
            while (covering < supply.count && bin(needed - supply.supplied(covering + 1)) == levels) {
                covering++;
            }
            double from = arrival;
            // The receipts that release no level of this sweep are passed in one stride.
            for (int k = Math.max(received, covering); from < path.end; k++) {
                int bin = bin(needed - supply.supplied(k));
                if (bin == 0) {
                    break;
                }
                double until = supply.arrival(k);
                waits[bin] += path.measured(from, until);
                lateUnits[bin] += path.size(order) * path.measured(Math.max(from, arrival + grace), until);
                from = until;
            }
        }
    }

    /** The figures of each level, lowest first. */
    Figures[] figures() {
        for (double[] bins : List.of(cycleEnds, orders, edges, edgeGap, waits, lateUnits)) {
            for (int bin = levels - 1; bin >= 0; bin--) {
                bins[bin] += bins[bin + 1];
            }
        }
        Figures common = supply.figures();
        Figures[] figures = new Figures[levels];
        double span = 0;
        double gaps = 0;
        for (int level = 0; level < levels; level++) {
            double top = lowestTop + level * step;
            span += time[level];
            gaps += timeGap[level];
            Figures sums = new Figures().add(common, 1);
            sums.set(Figure.STOCK, Math.max(0, top * span - gaps));
            sums.set(Figure.UNFILLED, Math.max(0, edgeGap[level + 1] - top * edges[level + 1]));
            sums.set(Figure.NOT_AT_ONCE, orders[level + 1]);
            sums.set(Figure.SHORT_CYCLES, cycleEnds[level + 1] / supply.cyclesMeasured());
            sums.set(Figure.WAIT, waits[level + 1]);
            sums.set(Figure.LATE_UNITS, lateUnits[level + 1]);
            figures[level] = sums;
        }
        span = 0;
        gaps = 0;
        for (int level = levels - 1; level >= 0; level--) {
            span += time[level + 1];
            gaps += timeGap[level + 1];
            figures[level].set(Figure.BACKLOG, Math.max(0, gaps - (lowestTop + level * step) * span));
            path.average(figures[level]);
        }
        return figures;
    }
}
