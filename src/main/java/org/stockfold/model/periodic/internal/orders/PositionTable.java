package org.stockfold.model.periodic.internal.orders;

import org.stockfold.probability.internal.Masses;

/**
 * What follows from the position y just after a review, under Poisson orders and a fixed lead time L. That position
 * decides the net stock from L to L + R later: y less the demand since the review.
 */
final class PositionTable {
    private static final Figure[] COLUMNS = {
        Figure.STOCK,
        Figure.BACKLOG,
        Figure.UNFILLED,
        Figure.NOT_AT_ONCE,
        Figure.SHORT_CYCLES,
        Figure.WAIT,
        Figure.LATE_UNITS
    };
    private static final int WIDTH = COLUMNS.length;

    /** From this position on, in grid points, nothing is ever short. */
    final int length;
    /** Below this position, in grid points, the lead time's demand alone leaves nothing in stock. */
    final int starved;

    private final double unit;
    /** The columns for y = -1, 0, 1, ..., {@code length}, row after row. */
    private final double[] rows;

    private final double[] peakMean;
    private final double[] peakVariance;

    /** WAIT and LATE_UNITS count only the customer orders that arrive after the review. */
    PositionTable(PoissonDemand demand, double leadTime, double cycle, double grace) {
        unit = demand.unit;
        double[] lead = demand.over(leadTime);
        double[] seen = Masses.convolve(lead, demand.within(cycle));
        double[] closing = Masses.convolve(lead, demand.over(cycle));
        double[] waiting = demand.ordersBefore(leadTime + cycle, cycle);
        double[] late = demand.ordersBefore(leadTime + cycle - grace, cycle);
        length = Math.max(Math.max(seen.length, closing.length), Math.max(waiting.length, late.length))
                + demand.size.length;
        rows = new double[(length + 2) * WIDTH];
        fillStock(seen);
        fillAbove(2, Masses.convolve(unitsAhead(demand.size), seen, length), 1, 1);
        fillAbove(3, Masses.convolve(demand.size, seen, length), demand.tie(), 1);
        fillAbove(4, closing, demand.tie(), 1);
        fillAbove(5, Masses.convolve(demand.size, waiting, length), demand.tie(), 1 / demand.rate);
        fillAbove(6, Masses.convolve(demand.sizeUnits, late, length), demand.tie(), 1);
        // An empty shelf serves no order, however small.
        rows[WIDTH + 3] = rows[3];
        rows[WIDTH + 5] = rows[5];
        peakMean = new double[lead.length + 1];
        peakVariance = new double[lead.length + 1];
        int lowest = 0;
        double covered = 0;
        for (int y = 0; y < lead.length; y++) {
            covered = Math.min(1, covered + lead[y]);
            lowest = covered < Masses.NEGLIGIBLE ? y : lowest;
            peakMean[y + 1] = peakMean[y] + covered * unit;
            peakVariance[y + 1] = peakVariance[y] + (1 - covered) * unit * (2 * peakMean[y] + covered * unit);
        }
        starved = lowest;
    }

    /** For a unit drawn from all units demanded, the number ahead of it in its own order. */
    private static double[] unitsAhead(double[] size) {
        double mean = Masses.mean(size);
        double[] ahead = new double[size.length];
        for (int k = size.length - 2; k >= 0; k--) {
            ahead[k] = ahead[k + 1] + size[k + 1] / mean;
        }
        return ahead;
    }

    private void fillStock(double[] seen) {
        double covered = 0;
        for (int y = 1; y <= length; y++) {
            covered += PoissonDemand.at(seen, y - 1);
            rows[(y + 1) * WIDTH] = rows[y * WIDTH] + covered * unit;
        }
        double above = 0;
        for (int y = length - 1; y >= -1; y--) {
            above += PoissonDemand.at(seen, y + 1);
            rows[(y + 1) * WIDTH + 1] = rows[(y + 2) * WIDTH + 1] + above * unit;
        }
    }

    private void fillAbove(int column, double[] mass, double tie, double factor) {
        double above = 0;
        for (int y = length - 1; y >= 0; y--) {
            double here = PoissonDemand.at(mass, y);
            rows[(y + 1) * WIDTH + column] = factor * (above + tie * here);
            above += here;
        }
        rows[column] = factor * above;
    }

    /** Adds the figures of one position, times a weight. */
    void add(Figures sum, double weight, long position) {
        int row = (int) (Math.max(-1, Math.min(length, position)) + 1) * WIDTH;
        for (int column = 0; column < WIDTH; column++) {
            sum.add(COLUMNS[column], weight * rows[row + column]);
        }
        sum.add(Figure.STOCK, weight * unit * Math.max(0, position - length));
        sum.add(Figure.BACKLOG, weight * unit * Math.max(0, -1 - position));
    }

    /** Adds the figures of the positions {@code top - d} for d below {@code count}, each times its visits. */
    void add(Figures sum, Visits visits, int count, long top) {
        int from = (int) Math.max(0, Math.min(count, top - length));
        int to = (int) Math.max(0, Math.min(count, top + 1));
        // Outside the table the figures are linear in the position, so two sums of the visits suffice.
        add(sum, visits.total(from), length);
        sum.add(Figure.STOCK, unit * ((top - length) * visits.total(from) - visits.moment(from)));
        double negative = visits.total(count) - visits.total(to);
        add(sum, negative, -1);
        sum.add(Figure.BACKLOG, unit * (visits.moment(count) - visits.moment(to) - (top + 1) * negative));
        double[] totals = new double[WIDTH];
        for (int d = from; d < to; d++) {
            double weight = visits.at(d);
            int row = (int) (top - d + 1) * WIDTH;
            for (int column = 0; column < WIDTH; column++) {
                totals[column] += weight * rows[row + column];
            }
        }
        for (int column = 0; column < WIDTH; column++) {
            sum.add(COLUMNS[column], totals[column]);
        }
    }

    /** Sets the moments of max(0, highest position - lead-time demand), for a position in units. */
    void setPeak(Figures figures, double highest) {
        double points = Math.max(0, highest / unit);
        int y = (int) Math.min(peakMean.length - 2, points);
        double rest = (points - y) * unit;
        double covered = y == peakMean.length - 2 ? 1 : (peakMean[y + 1] - peakMean[y]) / unit;
        figures.set(Figure.PEAK_MEAN, peakMean[y] + covered * rest);
        figures.set(Figure.PEAK_VARIANCE, peakVariance[y] + (1 - covered) * rest * (2 * peakMean[y] + covered * rest));
    }
}
