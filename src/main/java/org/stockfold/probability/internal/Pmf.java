package org.stockfold.probability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stockfold.support.internal.Decimals;

/** A quantity's mass function on the multiples of a unit, stored from its least value so that size costs nothing. */
public final class Pmf {
    /** A sum or mixture that would need more points moves to a coarser unit. */
    public static final int MOST_POINTS = 16_384;

    public final double unit;
    /** The least value, in multiples of the unit. */
    public final long first;

    /** Shared with the loops that read it, which must not change it. */
    public final double[] mass;
    /** Whether this is the true distribution, but for negligible tails. */
    public final boolean exact;

    private Pmf(double unit, long first, double[] mass, boolean exact) {
        this.unit = unit;
        this.first = first;
        this.mass = mass;
        this.exact = exact;
    }

    /** Scales the weights to sum to 1 and drops negligible tails. */
    public static Pmf of(double unit, long first, double[] weights, boolean exact) {
        double total = 0;
        double largest = 0;
        for (double weight : weights) {
            total += weight;
            largest = Math.max(largest, weight);
        }
        // Relative to the mass off the mode, so that very rare demand keeps its shape.
        double negligible = 0.1 * Masses.NEGLIGIBLE * (total - largest);
        int from = 0;
        for (double tail = weights[0]; tail <= negligible; tail += weights[from]) {
            from++;
        }
        int to = weights.length - 1;
        for (double tail = weights[to]; tail <= negligible; tail += weights[to]) {
            to--;
        }
        double[] mass = Arrays.copyOfRange(weights, from, to + 1);
        double scale = 1 / total;
        for (int k = 0; k < mass.length; k++) {
            mass[k] *= scale;
        }
        return new Pmf(unit, first + from, mass, exact);
    }

    public static Pmf zero(double unit) {
        return new Pmf(unit, 0, new double[] {1}, true);
    }

    /** Rising values with their probabilities. One between two points is shared between them, which keeps the mean. */
    public static Pmf ofValues(double unit, IntToDoubleFunction value, double[] probabilities, boolean exact) {
        long first = Decimals.floor(value.applyAsDouble(0) / unit);
        long last = Decimals.ceil(value.applyAsDouble(probabilities.length - 1) / unit);
        double[] mass = new double[(int) (last - first) + 2];
        boolean onPoints = true;
        for (int k = 0; k < probabilities.length; k++) {
            double place = Decimals.snap(value.applyAsDouble(k) / unit) - (double) first;
            int below = (int) place;
            double share = place - below;
            mass[below] += (1 - share) * probabilities[k];
            mass[below + 1] += share * probabilities[k];
            onPoints &= share == 0 || probabilities[k] == 0;
        }
        return of(unit, first, mass, exact && onPoints);
    }

    /** Weighted whole numbers, on the least power of two that holds them in about {@code points} points. */
    public static Pmf ofCounts(double[] counts, double[] weights, int points) {
        double least = Arrays.stream(counts).min().orElseThrow();
        double most = Arrays.stream(counts).max().orElseThrow();
        double unit = 1;
        while (most - least > unit * points) {
            unit *= 2;
        }
        double first = Math.floor(least / unit);
        double[] mass = new double[(int) (most / unit - first) + 2];
        for (int i = 0; i < counts.length; i++) {
            double place = counts[i] / unit - first;
            int below = (int) place;
            mass[below] += weights[i] * (below + 1 - place);
            mass[below + 1] += weights[i] * (place - below);
        }
        return of(unit, (long) first, mass, unit == 1);
    }

    /** Each part with the weight at the same index. */
    public static Pmf mixture(List<Pmf> parts, double[] weights) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        double unit = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Pmf part : parts) {
            unit = Math.max(unit, part.unit);
            least = Math.min(least, part.value(0));
            most = Math.max(most, part.value(part.mass.length - 1));
        }
        unit = unitFor(most - least, unit);
        long first = Decimals.floor(least / unit);
        double[] mass = new double[(int) (Decimals.ceil(most / unit) - first) + 1];
        boolean exact = true;
        for (int i = 0; i < weights.length; i++) {
            Pmf part = parts.get(i).onto(unit);
            exact &= part.exact;
            for (int k = 0; k < part.mass.length; k++) {
                mass[(int) (part.first - first) + k] += weights[i] * part.mass[k];
            }
        }
        return of(unit, first, mass, exact);
    }

    /** The finest multiple of {@code unit} on which a range fits. */
    public static double unitFor(double range, double unit) {
        double points = range / unit;
        return points <= MOST_POINTS ? unit : unit * Decimals.roundUp125(2 * points / MOST_POINTS);
    }

    /** The sum of this quantity and an independent one. */
    public Pmf plus(Pmf other) {
        double common = Math.max(unit, other.unit);
        common = Math.max(common, 1e-14 * (value(0) + other.value(0)));
        Pmf sum = onto(common).convolve(other.onto(common));
        // Once exactness is lost, fewer points lose nothing more that matters.
        return sum.onto(unitFor(sum.mass.length * common * (sum.exact ? 1 : 2), common));
    }

    /** The sum with an independent quantity on the same unit, however many points it takes. */
    Pmf convolve(Pmf other) {
        return of(unit, first + other.first, Masses.convolve(mass, other.mass), exact && other.exact);
    }

    /** The same quantity on twice the unit, with the same mean. */
    Pmf coarser() {
        int odd = (int) (first % 2);
        double[] merged = new double[mass.length / 2 + 2];
        for (int i = 0; i < mass.length; i++) {
            merged[(i + odd) / 2] += mass[i] / 2;
            merged[(i + odd + 1) / 2] += mass[i] / 2;
        }
        return of(2 * unit, (first - odd) / 2, merged, false);
    }

    /** The same quantity in at most so many points, by doubling the unit. */
    public Pmf within(int points) {
        return mass.length <= points ? this : coarser().within(points);
    }

    /** Other weights on the same points. */
    public Pmf reweighted(double[] weights) {
        return of(unit, first, weights, exact);
    }

    /** The same quantity on another unit, with the same mean. */
    public Pmf onto(double newUnit) {
        return newUnit == unit ? this : ofValues(newUnit, this::value, mass, exact);
    }

    /** This quantity times {@code factor}, on the same unit. */
    public Pmf times(double factor) {
        return ofValues(unit, k -> factor * value(k), mass, exact && mass.length == 1);
    }

    public Pmf approximate() {
        return new Pmf(unit, first, mass, false);
    }

    /** The quantity that {@code mass[index]} stands for. */
    public double value(int index) {
        return (double) (first + index) * unit;
    }

    /** The greatest value, in units of stock. */
    public double top() {
        return value(mass.length - 1);
    }

    /** The mean, in units of stock. */
    public double meanValue() {
        return mean() * unit;
    }

    /** The greatest value, in multiples of the unit. */
    public long last() {
        return first + mass.length - 1;
    }

    /** The probability of so many multiples of the unit. */
    public double at(long points) {
        return points < first || points > last() ? 0 : mass[(int) (points - first)];
    }

    /** The mean, in multiples of the unit. */
    public double mean() {
        return (double) first + Masses.mean(mass);
    }

    /** The variance, in squared multiples of the unit. */
    public double variance() {
        double centre = Masses.mean(mass);
        double sum = 0;
        for (int k = 0; k < mass.length; k++) {
            sum += mass[k] * (k - centre) * (k - centre);
        }
        return sum;
    }

    /** The standard deviation, in units of stock. */
    public double sd() {
        return Math.sqrt(variance()) * unit;
    }

    /** The probability of more than 0. */
    public double positive() {
        double sum = 0;
        for (int k = mass.length - 1; k > 0; k--) {
            sum += mass[k];
        }
        return first > 0 ? 1 : Math.min(1, sum);
    }

    /** The distance from the least value to the one that is exceeded with at most this probability, in units of stock. */
    public double range(double tail) {
        int last = mass.length - 1;
        for (double above = mass[last]; last > 0 && above <= tail; above += mass[last]) {
            last--;
        }
        return last * unit;
    }

    /** The greatest number of points of which every value is a multiple. */
    public long lattice() {
        double common = 0;
        for (int k = 0; k < mass.length && common != 1; k++) {
            if (mass[k] > 0) {
                common = Decimals.gcd(common, (double) (first + k));
            }
        }
        return Math.max(1, (long) common);
    }
}
