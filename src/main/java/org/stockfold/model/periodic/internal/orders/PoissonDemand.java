package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Masses;
import org.stockfold.support.internal.Decimals;

/** Compound Poisson demand as mass functions on a grid of quantities. */
final class PoissonDemand {
    /** The longest lot that the tables hold, in grid points. */
    static final int LONGEST_LOT = 1 << 16;

    private static final int LONGEST_SIZE = 2048;

    /** Units between two grid points. */
    final double unit;
    /** Whether sizes were rounded to the grid, so that a grid point stands for the quantities around it. */
    final boolean rounded;

    final double rate;
    final double[] size;
    /** Each size's probability times that size in units. */
    final double[] sizeUnits;

    private final double moving;

    /** A grid for lots of about {@code scale} units that, if it can, holds the multiples of {@code step}. */
    PoissonDemand(Product product, double scale, double step) {
        Distribution sizes = product.demand.size();
        double positive = sizes.survival(0);
        double largest = Math.min(sizes.max(), sizes.quantile(1 - Math.max(1e-15, 1e-7 * positive)));
        double reach = product.flow() * (product.leadTime() + product.longestCycle());
        double finest = Math.max(Math.max(scale / 8192, reach / 65536), largest / (LONGEST_SIZE / 2));
        // Rounding adds about unit^2 / 6 to the mean square of a size: at this unit, about 0.1%.
        double rms = Math.sqrt(product.meanSquare);
        double enough = Math.max(rms / 40, Math.min(rms / 12, sizes.sd() / 5));
        rounded = product.sizeUnit < Math.max(finest, Math.min(enough, scale / 2048));
        double wanted = Math.max(finest, enough);
        if (rounded) {
            unit = step >= wanted ? step / Decimals.ceil(step / wanted) : step * Decimals.floor(wanted / step);
        } else {
            unit = product.sizeUnit;
        }
        rate = product.rate;
        double[] mass = Tabulation.onGrid(sizes, unit, rounded ? (int) (largest / unit) + 3 : 2 * LONGEST_SIZE);
        mass[0] = rounded ? Math.max(0, mass[0] - (1 - positive)) : 0;
        size = normalized(mass);
        sizeUnits = new double[size.length];
        Arrays.setAll(sizeUnits, k -> size[k] * k * unit);
        moving = Arrays.stream(size, 1, size.length).sum();
    }

    /** The weight of a tie between a demand and a level, as a demand above that level. */
    double tie() {
        return rounded ? 0.5 : 0;
    }

    /** The demand in a span of time. */
    double[] over(double time) {
        return Masses.compoundPoisson(rate * time, size);
    }

    /** The first {@code length} masses of the demand in a span of time. */
    double[] over(double time, int length) {
        return Masses.compoundPoisson(rate * time, size, length);
    }

    /** The demand up to a moment drawn evenly from a span of time. */
    double[] within(double time) {
        return earlier(over(time));
    }

    /**
     * The expected number of orders that find each amount demanded before them, an order at time t counting with the
     * weight min(1, (end - t) / ramp) until {@code end}.
     */
    double[] ordersBefore(double end, double ramp) {
        if (end <= 0) {
            return new double[1];
        }
        double flat = Math.max(0, end - ramp);
        double slope = end - flat;
        double[] start = over(flat);
        double[] first = earlier(start);
        double[] second = Masses.convolve(start, earlier(within(slope)));
        double[] orders = new double[Math.max(first.length, second.length)];
        Arrays.setAll(orders, k -> rate * (flat * at(first, k) + slope * slope / (2 * ramp) * at(second, k)));
        return orders;
    }

    /**
     * From the demand up to a random time T, the demand up to a time of density P(T &gt; t) / E[T]. Integrating the
     * forward equation dp/dt = rate (size * p - p) shows that this is proportional to the x that solves
     * x = size * x + (nothing - mass), where "nothing" has all its probability at 0.
     */
    private double[] earlier(double[] mass) {
        double any = Arrays.stream(mass, 1, mass.length).sum();
        if (any < 1e-8) {
            return new double[] {1};
        }
        double[] result = new double[mass.length];
        for (int n = 0; n < mass.length; n++) {
            double sum = n == 0 ? any : -mass[n];
            for (int j = Math.min(n, size.length - 1); j > 0; j--) {
                sum += size[j] * result[n - j];
            }
            result[n] = sum / moving;
        }
        return normalized(result);
    }

    static double[] normalized(double[] weights) {
        double total = Arrays.stream(weights).filter(weight -> weight > 0).sum();
        return Arrays.stream(weights).map(weight -> Math.max(0, weight) / total).toArray();
    }

    static double at(double[] values, int index) {
        return index < values.length ? values[index] : 0;
    }

    /** Element k is the mass below k; one element longer than the masses. */
    double[] below(double[] mass) {
        double[] below = new double[mass.length + 1];
        double sum = 0;
        for (int k = 0; k <= mass.length; k++) {
            below[k] = sum + tie() * at(mass, k);
            sum += at(mass, k);
        }
        return below;
    }
}
