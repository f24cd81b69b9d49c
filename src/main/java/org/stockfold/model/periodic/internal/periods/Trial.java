package org.stockfold.model.periodic.internal.periods;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.stockfold.catalog.Candidate;
import org.stockfold.model.Prices;

/** A scored policy: how far it misses the targets, and its priced cost. */
record Trial(Candidate candidate, double shortfall, double cost) {
    static final Comparator<Trial> BEST_FIRST =
            Comparator.comparingDouble(Trial::shortfall).thenComparingDouble(Trial::cost);

    /** {@code unfilled} and {@code stockouts} are the shares to hold against the targets, with any margin. */
    static Trial of(Terms terms, Prices prices, Candidate candidate, double unfilled, double stockouts) {
        double tieBreak = Objective.stockPrice(terms, prices) - terms.item.holdingCost() - prices.meanStock();
        return new Trial(
                candidate,
                beyond(unfilled, terms.mostUnfilled) + beyond(stockouts, terms.mostStockouts),
                prices.pricedCost(candidate)
                        + Math.max(0, tieBreak) * candidate.performance().meanStock());
    }

    private static double beyond(double share, double most) {
        return most == 1 ? 0 : Math.max(0, share - most);
    }

    /** The {@code count} cheapest that meet the targets, or else the one that comes nearest. */
    static List<Candidate> best(Collection<Trial> trials, int count) {
        List<Trial> ranked = trials.stream().sorted(BEST_FIRST).toList();
        return ranked.stream()
                .limit(ranked.get(0).shortfall > 0 ? 1 : count)
                .filter(trial -> trial.shortfall == ranked.get(0).shortfall)
                .map(Trial::candidate)
                .toList();
    }
}
