package org.stockfold.planning.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/** What the solver works on: each item's options, the rows, their prices and a lower bound. It never changes. */
public final class Assignment {
    /** Beyond a bound of this many times the typical cost, the search seeks the nearest plan. See {@link Impossibility}. */
    public static final double UNPAYABLE = 1e3;

    public final SharedLimits limits;
    public final Scales scales;
    public final Relaxation relaxation;
    public final Certificate certificate;
    public final double bound;
    /** In the order of their ids, so that the order of rows in a file changes nothing. */
    public final List<ItemPool> pools;

    public final Option[][] menus;
    /** No choice from the menus costs less. It may exceed the bound, which covers other policies too. */
    public final double menuBound;

    public Assignment(
            List<ItemPool> pools,
            SharedLimits limits,
            Scales scales,
            Relaxation relaxation,
            Certificate certificate,
            double bound) {
        this(pools, limits, scales, relaxation, certificate, bound, bound);
    }

    private Assignment(
            List<ItemPool> pools,
            SharedLimits limits,
            Scales scales,
            Relaxation relaxation,
            Certificate certificate,
            double bound,
            double menuBound) {
        this.menuBound = Math.max(0, menuBound);
        this.pools = pools;
        this.limits = limits;
        this.scales = scales;
        this.relaxation = relaxation;
        this.certificate = certificate;
        this.bound = Math.max(0, bound);
        menus = ItemPool.menus(pools);
    }

    public Assignment withBounds(double onAll, double onMenus) {
        double higher = Math.max(bound, onAll);
        return new Assignment(pools, limits, scales, relaxation, certificate, higher, Math.max(higher, onMenus));
    }

    public List<ItemPool> pools() {
        return pools;
    }

    /** Whether any plan that keeps the limits, if there is one, costs a thousand times the usual or more. */
    public boolean limitsOutOfReach() {
        return isUnpayable(bound, scales, relaxation);
    }

    public static boolean isUnpayable(double bound, Scales scales, Relaxation relaxation) {
        return bound > UNPAYABLE * scales.cost() + 1.5 * relaxation.load().cost;
    }

    /**
     * A lower bound over the policies at hand and those of {@code choice} together, from the certificate alone. It is
     * for a choice that the models never offered, or that a local search found after the bound was drawn.
     */
    public double boundCovering(Option[] choice) {
        RowPrices prices = certificate.prices();
        double least = IntStream.range(0, choice.length)
                .mapToDouble(i -> Math.min(prices.of(choice[i]), prices.of(prices.cheapest(menus[i]))))
                .sum();
        return Math.max(0, new Certificate(prices, least).bound(limits, new double[limits.rows.length]));
    }

    /** The prices over the final options, from those that the candidate search left. */
    public Relaxation reprice() {
        if (relaxation.prices().isZero()
                && relaxation.parts().size() == 1
                && relaxation.load().keepsAll()) {
            return Relaxation.free(limits, menus);
        }
        return new Dual(limits, scales, menus)
                .solve(relaxation.prices().mean, relaxation.load().variance, scales::ceiling);
    }

    /** The option of an item to which the solver gave none. */
    public Option fallback(int item) {
        return relaxation.prices().cheapest(menus[item]);
    }
}
