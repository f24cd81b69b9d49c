package org.stockfold.model.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;

/** Decides when an item may have the policy none. */
public final class Unstocked {
    private Unstocked() {}

    /**
     * An item with a target is stocked, and so is one that must reorder at 0 or above. With backorders, never ordering
     * leaves a backlog that grows for ever, so the item must list the policy, and the backlog must cost nothing.
     */
    public static boolean isAllowed(Item item) {
        if (item.demand().mean() == 0) {
            return true;
        }
        Double floor = item.minReorderPoint();
        if (hasTarget(item) || (floor != null && floor >= 0)) {
            return false;
        }
        return item.shortage() == Item.Shortage.LOST_SALES
                || (item.policies().contains(Policy.Type.NONE) && item.costs().backorder() == 0)
                || Models.traits(item.model()).subject() != ModelTraits.Subject.STOCK;
    }

    /** Whether the item has a service target that asks for anything. */
    public static boolean hasTarget(Item item) {
        return isSet(item.service().fillRate())
                || isSet(item.service().cycleService())
                || isSet(item.service().servedAtOnce())
                || item.service().meanWait() != null;
    }

    private static boolean isSet(@Nullable Double share) {
        return share != null && share > 0;
    }
}
