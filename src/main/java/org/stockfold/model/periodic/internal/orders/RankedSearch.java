package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.support.internal.Bisection;

/**
 * Lists the cheapest rules of families that are scored by formula, and proves that none was missed. It always works
 * on the lot, or range of lots, whose lower bound is least, and splits a range only then.
 *
 * <p>Where lots {@linkplain PolicyGrid#nests nest}, the lot below a range bounds it closely. At the same top, a larger
 * lot pays all that the smaller one pays in a cycle, serves no better, and spreads that cost over a longer cycle. So
 * stock and shortage cost it at least the smaller lot's best, times the ratio of the two cycles.
 */
final class RankedSearch {
    /** Lots that one search opens at most, and that it reaches at least. */
    private static final int MOST_LOTS = 4096;

    /** A family with the lots that have been opened. The tables reach up to the lot {@code reach}. */
    private record Ladder(
            Family family,
            RenewalScorer scorer,
            LotBound bound,
            boolean nests,
            int reach,
            Map<Integer, LevelRanking> lots) {
        LevelRanking ranking(int lot) {
            return lots.computeIfAbsent(lot, key -> new LevelRanking(family.product(), family, scorer, key));
        }
    }

    /** The level of one rank in one lot or, if {@code last} is above {@code lot}, the lots after it up to that one. */
    private record Cursor(int ladder, int lot, int last, int rank, double ownCost, double pricedCost) {
        /** Own costs decide where an enormous price has rounded them away. */
        static final Comparator<Cursor> BEST_FIRST = Comparator.comparingDouble(Cursor::pricedCost)
                .thenComparingDouble(Cursor::ownCost)
                .thenComparingInt(Cursor::ladder)
                .thenComparingInt(Cursor::lot)
                .thenComparingInt(Cursor::last);
    }

    private final Product product;
    private final PolicyGrid grid;
    private final List<Ladder> ladders = new ArrayList<>();

    RankedSearch(Product product, PolicyGrid grid) {
        this.product = product;
        this.grid = grid;
    }

    void add(Family family, RenewalScorer scorer) {
        long beyond = Bisection.firstWhere(
                1,
                family.lots() - 1,
                lot -> (lot >= MOST_LOTS && family.lot((int) lot) > 20 * grid.scale)
                        || !scorer.holds(family.rule((int) lot, 0)));
        LotBound bound = new LotBound(product, family, scorer);
        ladders.add(new Ladder(family, scorer, bound, grid.nests(family.fixed()), (int) beyond - 1, new HashMap<>()));
    }

    boolean isEmpty() {
        return ladders.isEmpty();
    }

    Proposal propose(Prices prices, int count) {
        return new Run(prices).propose(count);
    }

    /** The furthest lot that the search opens next after this one, so that its tables grow no faster than needed. */
    private static int stride(int lot) {
        return lot + lot / 2 + 8;
    }

    /** One search, at one set of prices. */
    private final class Run {
        private final Prices prices;
        private final LevelPrices levelPrices;
        private final double perOrder;
        private final PriorityQueue<Cursor> queue = new PriorityQueue<>(Cursor.BEST_FIRST);
        private final List<LevelRanking> opened = new ArrayList<>();
        private final List<Candidate> found = new ArrayList<>();
        private boolean proved = true;

        Run(Prices prices) {
            this.prices = prices;
            levelPrices = LevelPrices.of(product, prices);
            perOrder = product.item.costs().order() + prices.orderRate();
        }

        Proposal propose(int count) {
            for (int ladder = 0; ladder < ladders.size(); ladder++) {
                open(ladder, 0, ladders.get(ladder).family().lots() - 1);
            }
            while (found.size() < count && !queue.isEmpty()) {
                Cursor cursor = queue.remove();
                // A lot and the range above it share one ranking, so either may have raised the other's bound.
                if (cursor(cursor.ladder(), cursor.lot(), cursor.last(), cursor.rank())
                                .ownCost()
                        > cursor.ownCost()) {
                    enqueue(cursor.ladder(), cursor.lot(), cursor.last(), cursor.rank());
                } else if (cursor.last() > cursor.lot()) {
                    split(cursor.ladder(), cursor.lot(), cursor.last());
                } else {
                    advance(cursor.ladder(), cursor.lot(), cursor.rank());
                }
            }
            Proposal.Claim claim = proved
                    ? grid.claim(ladders.stream().map(Ladder::family).toList(), prices)
                    : Proposal.Claim.SEARCHED;
            return found.isEmpty()
                    ? Proposal.of(
                            List.of(nearest()), claim == Proposal.Claim.SEARCHED ? claim : Proposal.Claim.COMPLETE)
                    : Proposal.of(found, claim);
        }

        private void advance(int ladder, int lot, int rank) {
            ScoredRule next = ladders.get(ladder).ranking(lot).advance(rank);
            if (next != null) {
                found.add(next.candidate());
            }
            enqueue(ladder, lot, lot, next == null ? rank : rank + 1);
        }

        private void split(int index, int lot, int last) {
            Ladder ladder = ladders.get(index);
            LevelRanking below = ladder.ranking(lot);
            if (ladder.nests() && !below.knowsBest()) {
                below.advance(0);
                enqueue(index, lot, last, 0);
            } else if (lot == ladder.reach() || opened.size() >= MOST_LOTS) {
                proved = false;
            } else {
                int middle = Math.min(Math.min(ladder.reach(), stride(lot)), lot + (last - lot + 1) / 2);
                if (middle - 1 > lot) {
                    enqueue(index, lot, middle - 1, 0);
                }
                open(index, middle, last);
            }
        }

        private void open(int index, int lot, int last) {
            Ladder ladder = ladders.get(index);
            LevelRanking ranking = ladder.ranking(lot);
            ranking.price(levelPrices, ladder.bound());
            opened.add(ranking);
            enqueue(index, lot, lot, 0);
            // Without stock, a larger lot only serves worse.
            boolean hopeless = ladder.family().type() == Policy.Type.MAKE_TO_ORDER && ranking.highest().shortfall > 0;
            if (last > lot && !hopeless) {
                enqueue(index, lot, last, 0);
            }
        }

        private void enqueue(int ladder, int lot, int last, int rank) {
            Cursor cursor = cursor(ladder, lot, last, rank);
            if (cursor.ownCost() < Double.POSITIVE_INFINITY) {
                queue.add(cursor);
            }
        }

        private Cursor cursor(int index, int lot, int last, int rank) {
            Ladder ladder = ladders.get(index);
            LevelRanking ranking = ladder.ranking(lot);
            double cost =
                    last > lot ? rangeCost(ladder, lot, last) : perOrder * ranking.orderRate + ranking.bound(rank);
            double cycle = ladder.family().cycle();
            double variance = last > lot ? ranking.leastVariance() : ranking.orderVariance;
            return new Cursor(
                    index, lot, last, rank, cost, cost + prices.orders(cycle).charge(product.flow() * cycle, variance));
        }

        /** No lot after {@code lot}, up to {@code last}, costs less than this. */
        private double rangeCost(Ladder ladder, int lot, int last) {
            LevelRanking below = ladder.ranking(lot);
            if (ladder.nests() && Double.isInfinite(below.bound(0))) {
                return Double.POSITIVE_INFINITY;
            }
            if (last > Math.min(ladder.reach(), stride(lot))) {
                return below.floor();
            }
            boolean fixed = ladder.family().fixed();
            double largest = ladder.family().lot(last);
            double levels = ladder.nests()
                    ? below.bound(0) * below.span / ladder.scorer().span(fixed, largest)
                    : 0;
            return perOrder * ladder.scorer().leastOrderRate(fixed, largest) + Math.max(below.floor(), levels);
        }

        private Candidate nearest() {
            return opened.stream()
                    .filter(LevelRanking::hasLevels)
                    .map(LevelRanking::highest)
                    .min(Comparator.comparingDouble(rule -> rule.shortfall))
                    .orElseThrow()
                    .candidate();
        }
    }
}
