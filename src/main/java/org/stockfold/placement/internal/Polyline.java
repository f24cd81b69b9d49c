package org.stockfold.placement.internal;

import java.util.Arrays;

/** A function of time that is linear between its points and constant beyond them. It never changes its arrays. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Polyline(double[] times, double[] values) {
    static final Polyline ZERO = new Polyline(new double[1], new double[1]);

    /** The function through these points, without those inside a level stretch. */
    static Polyline through(double[] times, double[] values) {
        int last = times.length - 1;
        int count = 0;
        for (int k = 0; k <= last; k++) {
            count += isCorner(values, k, last) ? 1 : 0;
        }
        if (count == 0) {
            return values[0] == 0 ? ZERO : new Polyline(new double[1], new double[] {values[0]});
        }
        Polyline line = new Polyline(new double[count], new double[count]);
        for (int k = last; k >= 0; k--) {
            if (isCorner(values, k, last)) {
                line.times[--count] = times[k];
                line.values[count] = values[k];
            }
        }
        return line;
    }

    private static boolean isCorner(double[] values, int point, int last) {
        return (point > 0 && values[point - 1] != values[point])
                || (point < last && values[point + 1] != values[point]);
    }

    /** How much the function changes along the segment that has {@code time} strictly inside it; 0 if none has. */
    double changeAround(double time) {
        int next = -Arrays.binarySearch(times, time) - 1;
        return next <= 0 || next == times.length ? 0 : Math.abs(values[next] - values[next - 1]);
    }

    double at(double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? values[found] : before(-found - 1, time);
    }

    /** The value at a time between point {@code next} and the one before it. */
    private double before(int next, double time) {
        if (next == 0 || next == times.length) {
            return values[next == 0 ? 0 : next - 1];
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }

    /** Adds the value at each of the ascending {@code samples}, times {@code factor}, to {@code sums}. */
    void addTo(double[] sums, double[] samples, double factor) {
        int k = 0;
        for (; k < samples.length && samples[k] < times[0]; k++) {
            sums[k] += factor * values[0];
        }
        for (int point = 1; point < times.length && k < samples.length; point++) {
            if (samples[k] < times[point]) {
                double slope = slopeBefore(point);
                for (; k < samples.length && samples[k] < times[point]; k++) {
                    sums[k] += factor * (values[point - 1] + slope * (samples[k] - times[point - 1]));
                }
            }
        }
        for (double last = factor * values[values.length - 1]; k < samples.length; k++) {
            sums[k] += last;
        }
    }

    /** Whether the slope rises at a point. Only there can a sum with concave functions have its minimum. */
    boolean bendsUp(int point) {
        return slopeBefore(point + 1) > slopeBefore(point);
    }

    private double slopeBefore(int point) {
        return point == 0 || point == times.length
                ? 0
                : (values[point] - values[point - 1]) / (times[point] - times[point - 1]);
    }
}
