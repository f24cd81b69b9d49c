package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Policy;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;

/**
 * Lists the cheapest rules of families that are scored by formula, and proves that none was missed. It always works
 * on the lot whose lower bound is least, and opens the next larger lot only when the bound on all of those is.
 */
final class RankedSearch {
    private static final int MOST_LOTS = 4096;

    /** A family with the lots that have been opened. */
    private record Ladder(Family family, RenewalScorer scorer, LotBound bound, List<LevelRanking> lots) {}

    /** The next level of one lot or, while {@code rank} is -1, that lot and all larger ones. */
    private static final class Cursor implements Comparable<Cursor> {
        final int ladder;
        final int lot;
        int rank = -1;
        double ownCost;
        double pricedCost;

        Cursor(int ladder, int lot) {
            this.ladder = ladder;
            this.lot = lot;
        }

        @Override
        public int compareTo(Cursor other) {
            // Own costs decide where an enormous price has rounded them away.
            int order = Double.compare(pricedCost, other.pricedCost);
            order = order != 0 ? order : Double.compare(ownCost, other.ownCost);
            order = order != 0 ? order : Integer.compare(ladder, other.ladder);
            return order != 0 ? order : Integer.compare(lot, other.lot);
        }
    }

    private final Product product;
    private final List<Ladder> ladders = new ArrayList<>();

    RankedSearch(Product product) {
        this.product = product;
    }

    void add(Family family, RenewalScorer scorer) {
        ladders.add(new Ladder(family, scorer, new LotBound(product, family, scorer), new ArrayList<>()));
    }

    boolean isEmpty() {
        return ladders.isEmpty();
    }

    Proposal propose(Prices prices, int count) {
        return new Run(prices).propose(count);
    }

    /** One search, at one set of prices. */
    private final class Run {
        private final LevelPrices levelPrices;
        private final List<Prices.OrderPrices> orderPrices = new ArrayList<>();
        private final PriorityQueue<Cursor> queue = new PriorityQueue<>();
        private final double perOrder;
        private boolean proved = true;

        Run(Prices prices) {
            levelPrices = LevelPrices.of(product, prices);
            perOrder = product.item.costs().order() + prices.orderRate();
            ladders.forEach(
                    ladder -> orderPrices.add(prices.orders(ladder.family().cycle())));
        }

        Proposal propose(int count) {
            for (int ladder = 0; ladder < ladders.size(); ladder++) {
                open(ladder, 0);
            }
            List<Candidate> found = new ArrayList<>();
            while (found.size() < count && !queue.isEmpty()) {
                Cursor cursor = queue.remove();
                if (cursor.rank < 0) {
                    cursor.rank = 0;
                    open(cursor.ladder, cursor.lot + 1);
                } else {
                    ScoredRule next = ranking(cursor.ladder, cursor.lot).advance(cursor.rank);
                    if (next != null) {
                        found.add(next.candidate());
                        cursor.rank++;
                    }
                }
                enqueue(cursor);
            }
            if (found.isEmpty()) {
                return Proposal.of(List.of(nearest()), Proposal.Claim.COMPLETE);
            }
            return Proposal.of(found, proved ? Proposal.Claim.RANKED : Proposal.Claim.SEARCHED);
        }

        private void open(int index, int lot) {
            Ladder ladder = ladders.get(index);
            Family family = ladder.family();
            if (lot == family.lots()) {
                return;
            }
            if (lot == ladder.lots().size()) {
                if (lot == MOST_LOTS || !ladder.scorer().holds(family.rule(lot, 0))) {
                    proved = false;
                    return;
                }
                ladder.lots().add(new LevelRanking(product, family, ladder.scorer(), lot));
            }
            LevelRanking ranking = ranking(index, lot);
            // Without stock, a larger lot only serves worse.
            if (family.type() != Policy.Type.MAKE_TO_ORDER || ranking.highest().shortfall == 0) {
                ranking.price(levelPrices, ladder.bound());
                enqueue(new Cursor(index, lot));
            }
        }

        private void enqueue(Cursor cursor) {
            LevelRanking ranking = ranking(cursor.ladder, cursor.lot);
            boolean beyond = cursor.rank < 0;
            cursor.ownCost = beyond ? ranking.floor() : perOrder * ranking.orderRate + ranking.bound(cursor.rank);
            if (cursor.ownCost < Double.POSITIVE_INFINITY) {
                double mean =
                        product.flow() * ladders.get(cursor.ladder).family().cycle();
                double variance = beyond ? ranking.leastVariance() : ranking.orderVariance;
                cursor.pricedCost =
                        cursor.ownCost + orderPrices.get(cursor.ladder).charge(mean, variance);
                queue.add(cursor);
            }
        }

        private LevelRanking ranking(int ladder, int lot) {
            return ladders.get(ladder).lots().get(lot);
        }

        private Candidate nearest() {
            return ladders.stream()
                    .map(ladder -> ladder.lots().get(0).highest())
                    .min(Comparator.comparingDouble(rule -> rule.shortfall))
                    .orElseThrow()
                    .candidate();
        }
    }
}
