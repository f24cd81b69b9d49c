package org.stockfold.planning.internal.search;

import java.util.List;
import org.stockfold.planning.internal.limits.Load;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.limits.RowPrices;
import org.stockfold.planning.internal.limits.SharedLimits;

/**
 * The best plan over the options at hand if items could mix policies, with the shadow prices that support it.
 *
 * @param value the Lagrangian dual at {@code prices}
 * @param parts the plans that are mixed, each given by the prices at which every item takes its cheapest option
 * @param load the load of the mix
 */
public record Relaxation(RowPrices prices, double value, List<Part> parts, Load load) {
    public record Part(RowPrices prices, double weight) {}

    /** The plan in which every item takes its cheapest option, whatever the limits. */
    public static Relaxation free(SharedLimits limits, Option[][] menus) {
        RowPrices zero = RowPrices.zero(limits);
        Load load = Load.of(limits, zero.cheapest(menus));
        return new Relaxation(zero, load.cost, List.of(new Part(zero, 1)), load);
    }
}
