package org.stockfold.planning.internal.search;

import java.util.List;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.SharedLimits;

/** What the solver works on: each item's options, the rows, their prices and a lower bound. It never changes. */
public final class Assignment {
    /** A bound of this many times the problem's typical cost is taken as proof that no plan keeps the limits. */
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

    /** Whether the limits are out of reach of every plan. */
    public boolean limitsOutOfReach() {
        return isUnpayable(bound, scales, relaxation);
    }

    public static boolean isUnpayable(double bound, Scales scales, Relaxation relaxation) {
        return bound > UNPAYABLE * scales.cost() + 1.5 * relaxation.load().cost;
    }

    /** Whether some item has no option that meets its own targets. */
    public boolean targetsOutOfReach() {
        return pools.stream().anyMatch(pool -> pool.menu[0].shortfall > 0);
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
