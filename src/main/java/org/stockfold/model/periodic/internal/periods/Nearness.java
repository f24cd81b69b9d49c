package org.stockfold.model.periodic.internal.periods;

import java.util.Comparator;
import org.stockfold.catalog.Candidate;
import org.stockfold.model.Prices;

/** The order in which to prefer candidates when some miss the item's targets. */
final class Nearness {
    private Nearness() {}

    /** Nearest to the targets first, and then cheapest. */
    static Comparator<Candidate> order(Terms terms, Prices prices) {
        return Comparator.<Candidate>comparingDouble(
                        candidate -> candidate.performance().service().shortfall(terms.item.service()))
                .thenComparingDouble(prices::pricedCost);
    }
}
