package org.stockfold.model.production;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.model.internal.DistributionForms;
import org.stockfold.model.internal.Tabulation;
import org.stockfold.probability.Distribution;
import org.stockfold.probability.internal.Masses;
import org.stockfold.support.internal.Words;

/**
 * Poisson orders for one or more whole units.
 *
 * <p>Orders for nothing change no stock, so they are left out of the rate and the sizes.
 */
final class OrderStream {
    /** The most units of demand that are followed through one stretch of time. */
    static final int MOST_UNITS = 20_000;

    private final String itemId;
    private final double rateWithEmpty;
    private final double rate;
    private final double[] sizes;
    private final boolean exact;

    OrderStream(Item item) {
        Distribution size = Distribution.constant(1);
        double orders = item.demand().mean();
        if (item.demand() instanceof Demand.Orders given) {
            size = given.size();
            orders = given.rate();
        }
        itemId = item.id();
        if (size.survival(MOST_UNITS) > 1e-6) {
            throw tooLarge("demand.size reaches more than " + Words.number(MOST_UNITS) + " units");
        }
        sizes = Tabulation.onGrid(size, 1, MOST_UNITS + 1).clone();
        sizes[0] = 0;
        double notEmpty = Arrays.stream(sizes).sum();
        Arrays.setAll(sizes, units -> notEmpty == 0 ? 0 : sizes[units] / notEmpty);
        rateWithEmpty = orders;
        rate = orders * notEmpty;
        exact = size.hasWholeValues() && size.survival(MOST_UNITS) < 1e-12;
    }

    /** Whether a demand is of this kind. A Poisson quantity per period is a stream of orders for one unit. */
    static boolean describes(Demand demand) {
        return demand.mean() == 0
                || (demand instanceof Demand.Orders orders && orders.isPoisson())
                || (demand instanceof Demand.PerPeriod given && DistributionForms.isPoisson(given.quantity()));
    }

    /** Orders per time unit. */
    double rate() {
        return rate;
    }

    /** Orders per time unit, with those for nothing. */
    double rateWithEmpty() {
        return rateWithEmpty;
    }

    /** The probability of each size. */
    double[] sizes() {
        return sizes;
    }

    /** Units per time unit. */
    double units() {
        return rate * Masses.mean(sizes);
    }

    /** E[size^2] / E[size], which by Lorden's inequality bounds how far an order overshoots any level on average. */
    double overshoot() {
        return IntStream.range(0, sizes.length)
                        .mapToDouble(k -> sizes[k] * k * k)
                        .sum()
                / Masses.mean(sizes);
    }

    /** Whether the sizes are the item's own, not rounded. */
    boolean isExact() {
        return exact;
    }

    InvalidInputException tooLarge(String cause) {
        return InvalidInputException.forItem(
                itemId, cause + ", which is too many to follow one by one. Count in larger units, such as pallets.");
    }
}
