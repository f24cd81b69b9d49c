package org.stockfold.model.production;

import org.stockfold.catalog.Item;
import org.stockfold.catalog.internal.GuardRails;
import org.stockfold.model.internal.Unstocked;
import org.stockfold.support.internal.Decimals;

/**
 * The policies that a line or a queue is offered, in units. All levels are multiples of {@code step}.
 *
 * @param leastLot the least S - s
 * @param lowestPoint the lowest s
 * @param highest the highest S; may be infinite, or below {@link #least} if never producing is all that is left
 * @param offersNone whether never producing is on offer
 */
record Levels(double step, double leastLot, double lowestPoint, double highest, boolean offersNone) {
    /** Where the guard rails leave no policy, the ceiling gives way as far as it must. */
    static Levels of(Item item) {
        GuardRails rails = GuardRails.of(item);
        double step = Math.max(1, Math.rint(item.step()));
        double leastLot = step * Math.max(1, Decimals.ceil(item.minOrder() / step));
        double lowestPoint = step * Decimals.ceil(Math.max(0, rails.lowestReorderPoint()) / step);
        double highest = step * Math.floor(Decimals.snap(rails.highestPosition() / step));
        boolean offersNone = Unstocked.isAllowed(item);
        return new Levels(
                step,
                leastLot,
                lowestPoint,
                offersNone ? highest : Math.max(highest, lowestPoint + leastLot),
                offersNone);
    }

    /** The lowest S. */
    double least() {
        return lowestPoint + leastLot;
    }
}
