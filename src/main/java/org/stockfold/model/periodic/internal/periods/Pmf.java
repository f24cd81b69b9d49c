package org.stockfold.model.periodic.internal.periods;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.stockfold.probability.internal.Masses;
import org.stockfold.support.internal.Decimals;

/** A quantity's mass function on the multiples of a unit, stored from its least value so that size costs nothing. */
final class Pmf {
    /** A sum or mixture that would need more points moves to a coarser unit. */
    static final int MOST_POINTS = 16_384;

    final double unit;
    /** The least value, in multiples of the unit. */
    final long first;

    final double[] mass;
    /** Whether this is the true distribution, but for negligible tails. */
    final boolean exact;

    private Pmf(double unit, long first, double[] mass, boolean exact) {
        this.unit = unit;
        this.first = first;
        this.mass = mass;
        this.exact = exact;
    }

    /** Scales the weights to sum to 1 and drops negligible tails. */
    static Pmf of(double unit, long first, double[] weights, boolean exact) {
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

    static Pmf zero(double unit) {
        return new Pmf(unit, 0, new double[] {1}, true);
    }

    /** Rising values with their probabilities. One between two points is shared between them, which keeps the mean. */
    static Pmf ofValues(double unit, IntToDoubleFunction value, double[] probabilities, boolean exact) {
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

    /** Each part with the weight at the same index. */
    static Pmf mixture(List<Pmf> parts, double[] weights) {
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
    static double unitFor(double range, double unit) {
        double points = range / unit;
        return points <= MOST_POINTS ? unit : unit * Decimals.roundUp125(2 * points / MOST_POINTS);
    }

    /** The sum of this quantity and an independent one. */
    Pmf plus(Pmf other) {
        double common = Math.max(unit, other.unit);
        common = Math.max(common, 1e-14 * (value(0) + other.value(0)));
        Pmf left = onto(common);
        Pmf right = other.onto(common);
        Pmf sum =
                of(common, left.first + right.first, Masses.convolve(left.mass, right.mass), left.exact && right.exact);
        // Once exactness is lost, fewer points lose nothing more that matters.
        return sum.onto(unitFor(sum.mass.length * common * (sum.exact ? 1 : 2), common));
    }

    Pmf onto(double newUnit) {
        return newUnit == unit ? this : ofValues(newUnit, this::value, mass, exact);
    }

    /** This quantity times {@code factor}, on the same unit. */
    Pmf times(double factor) {
        return ofValues(unit, k -> factor * value(k), mass, exact && mass.length == 1);
    }

    Pmf approximate() {
        return new Pmf(unit, first, mass, false);
    }

    /** The quantity that {@code mass[index]} stands for. */
    double value(int index) {
        return (double) (first + index) * unit;
    }

    /** The greatest value, in multiples of the unit. */
    long last() {
        return first + mass.length - 1;
    }

    /** The probability of so many multiples of the unit. */
    double at(long points) {
        return points < first || points > last() ? 0 : mass[(int) (points - first)];
    }

    /** The mean, in multiples of the unit. */
    double mean() {
        return (double) first + Masses.mean(mass);
    }

    /** The variance, in squared multiples of the unit. */
    double variance() {
        double centre = Masses.mean(mass);
        double sum = 0;
        for (int k = 0; k < mass.length; k++) {
            sum += mass[k] * (k - centre) * (k - centre);
        }
        return sum;
    }

    /** The standard deviation, in units of stock. */
    double sd() {
        return Math.sqrt(variance()) * unit;
    }

    /** The probability of more than 0. */
    double positive() {
        double sum = 0;
        for (int k = mass.length - 1; k > 0; k--) {
            sum += mass[k];
        }
        return first > 0 ? 1 : Math.min(1, sum);
    }

    /** The distance from the least value to the one that is exceeded with at most this probability, in units of stock. */
    double range(double tail) {
        int last = mass.length - 1;
        for (double above = mass[last]; last > 0 && above <= tail; above += mass[last]) {
            last--;
        }
        return last * unit;
    }

    /** The greatest number of points of which every value is a multiple. */
    long lattice() {
        double common = 0;
        for (int k = 0; k < mass.length && common != 1; k++) {
            if (mass[k] > 0) {
                common = Decimals.gcd(common, (double) (first + k));
            }
        }
        return Math.max(1, (long) common);
    }
}
