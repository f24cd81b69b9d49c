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

    private final Shortlist<Entry> best;
    private long work;

    BestPolicies(int count) {
        best = new Shortlist<>(count);
    }

    /** A priced cost must be below this to count. The hair that is taken off lets the bounds dismiss ties. */
    double threshold() {
        return best.threshold() * (1 - 1e-14);
    }

    void offer(double pricedCost, @Nullable Choices choices, long top, long lot) {
        if (pricedCost < threshold()) {
            best.offer(pricedCost, new Entry(choices, top, lot));
        }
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
