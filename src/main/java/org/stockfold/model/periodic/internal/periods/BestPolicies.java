package org.stockfold.model.periodic.internal.periods;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.model.internal.Shortlist;

/** The best policies that the searches have met, over all review cycles, families and grids. */
final class BestPolicies {
    /** A policy on a grid, or never ordering. */
    record Entry(@Nullable Choices choices, long top, long lot) {}

    /** Steps of arithmetic after which a search gives up its proof. Only degenerate input gets that far. */
    private static final long MOST_WORK = 1_000_000_000;

    /** Rounding a policy onto a thinned grid, whose lots span 64 points or more, raises its cost by less than this factor. */
    private static final double ROUNDING_LOSS = 1.06;

    private final Shortlist<Entry> best;
    private long work;
    private boolean onThinned;
    private boolean metThinned;
    private boolean gaveUp;
    private double leastThinned = Double.POSITIVE_INFINITY;

    BestPolicies(int count) {
        best = new Shortlist<>(count);
    }

    /** Says whether the policies to come are only some of those that the item allows. */
    void setThinned(boolean thinned) {
        onThinned = thinned;
        metThinned |= thinned;
    }

    /**
     * A priced cost must be below this to count. The hair that is taken off lets the bounds dismiss ties. On a thinned
     * grid the nearest miss counts too, since a policy between its points might have entered.
     */
    double threshold() {
        double entry = best.threshold() * (1 - 1e-14);
        return onThinned ? Math.max(entry, Math.min(entry * ROUNDING_LOSS, leastThinned * (1 - 1e-14))) : entry;
    }

    void offer(double pricedCost, @Nullable Choices choices, long top, long lot) {
        if (onThinned) {
            leastThinned = Math.min(leastThinned, pricedCost);
        }
        if (pricedCost < best.threshold() * (1 - 1e-14)) {
            best.offer(pricedCost, new Entry(choices, top, lot));
        }
    }

    /** Says that a search has left policies untried. */
    void giveUp() {
        gaveUp = true;
    }

    /** Whether a policy that the item allows may cost less than the worst entry. */
    boolean isUnproved() {
        return gaveUp
                || isExhausted()
                || leastThinned < best.threshold() * ROUNDING_LOSS
                || (metThinned && best.isEmpty());
    }

    void spend(long steps) {
        work += steps;
    }

    boolean isExhausted() {
        return work > MOST_WORK && !best.isEmpty();
    }

    List<Entry> entries() {
        return best.toList();
    }
}
