package org.stockfold.planning.internal.limits;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;

/**
 * A scored policy as one item would run it: all that a limit can measure.
 *
 * @param offset the time of the first review under a calendar; otherwise null
 * @param changed whether the item has a policy in use, and this is another
 */
public record ItemPolicy(
        Item item, Candidate candidate, @Nullable Double offset, boolean changed) {
    public Performance performance() {
        return candidate.performance();
    }
}
