package org.stockfold.model.continuous;

import org.stockfold.probability.internal.Pmf;

/** A piecewise linear function of the position: a table, continued by a straight line on each side. */
final class Curve {
    private final double origin;
    private final double step;
    private final double[] values;
    private final double[] areas;
    /** The value just left of the origin, where the curve may jump. */
    private final double leftValue;

    private final double leftSlope;
    private final double rightSlope;

    private Curve(double origin, double step, double[] values, double leftValue, double leftSlope, double rightSlope) {
        this.origin = origin;
        this.step = step;
        this.values = values;
        this.leftValue = leftValue;
        this.leftSlope = leftSlope;
        this.rightSlope = rightSlope;
        areas = new double[values.length];
        for (int i = 1; i < values.length; i++) {
            areas[i] = areas[i - 1] + step * (values[i - 1] + values[i]) / 2;
        }
    }

    /** E[max(0, y - X)]. */
    static Curve surplus(Pmf demand) {
        double[] values = new double[demand.mass.length];
        double below = 0;
        for (int i = 1; i < values.length; i++) {
            below += demand.mass[i - 1];
            values[i] = values[i - 1] + below * demand.unit;
        }
        return new Curve(demand.value(0), demand.unit, values, 0, 0, 1);
    }

    /** E[max(0, X - y)]. */
    static Curve excess(Pmf demand) {
        double[] values = new double[demand.mass.length];
        double above = 0;
        for (int i = values.length - 2; i >= 0; i--) {
            above += demand.mass[i + 1];
            values[i] = values[i + 1] + above * demand.unit;
        }
        return new Curve(demand.value(0), demand.unit, values, values[0], -1, 0);
    }

    /** P(X &gt; y). For an exact lattice it holds at the grid points only. */
    static Curve above(Pmf demand) {
        int last = demand.mass.length - 1;
        int padding = demand.exact ? 1 : 0;
        double[] values = new double[last + 2 + padding];
        values[0] = 1;
        double above = 0;
        for (int i = last; i >= 0; i--) {
            // A rounded mass stands for values on both sides of its point. The first may also hold a true atom.
            double own = i > 0 || last == 0 ? demand.mass[i] / 2 : Math.min(demand.mass[0], demand.mass[1] / 2);
            values[i + padding] = demand.exact || last == 0 ? above : above + own;
            above += demand.mass[i];
        }
        return new Curve(demand.value(-padding), demand.unit, values, 1, 0, 0);
    }

    /** This curve less another on the same grid, divided by {@code divisor}. */
    Curve minus(Curve other, double divisor) {
        double start = Math.min(origin, other.origin);
        double[] difference = new double[(int) Math.round((Math.max(end(), other.end()) - start) / step) + 1];
        for (int i = 0; i < difference.length; i++) {
            difference[i] = (at(start + i * step) - other.at(start + i * step)) / divisor;
        }
        double left = (at(start - step) - other.at(start - step)) / divisor;
        return new Curve(start, step, difference, left, 0, 0);
    }

    double step() {
        return step;
    }

    /** Where the table ends. */
    double end() {
        return origin + (values.length - 1) * step;
    }

    double at(double position) {
        double place = (position - origin) / step;
        int last = values.length - 1;
        if (place < -1e-9) {
            return leftValue + leftSlope * (position - origin);
        }
        if (place >= last) {
            return values[last] + rightSlope * (place - last) * step;
        }
        int below = (int) place;
        return last == 0 ? values[0] : values[below] + (place - below) * (values[below + 1] - values[below]);
    }

    /** The integral from the table's origin. */
    double area(double position) {
        double distance = position - origin;
        if (distance <= 0) {
            return distance * (leftValue + leftSlope * distance / 2);
        }
        int below = (int) Math.min(values.length - 1, distance / step);
        return areas[below] + (distance - below * step) * (values[below] + at(position)) / 2;
    }
}
