package org.stockfold.model.periodic.internal.orders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.internal.OrderRule;

/**
 * Ranks the levels of one lot that meet the targets, cheapest first and only as far as it is asked.
 *
 * <p>It needs no convexity. A higher level improves every service figure and adds stock, so no level of a range costs
 * less than the rising costs just below the range plus the falling costs just above it.
 */
final class LevelRanking {
    /** The levels strictly between two others, or with {@code scored} the single level {@code below}. */
    private record Range(
            double bound, int below, int above, @Nullable ScoredRule scored) implements Comparable<Range> {
        @Override
        public int compareTo(Range other) {
            int order = Double.compare(bound, other.bound);
            return order != 0 ? order : Integer.compare(below + above, other.below + other.above);
        }
    }

    /** Orders per time unit, and the variance of the quantity at a review. */
    final double orderRate;

    final double orderVariance;

    /** See {@link RenewalScorer#span}. */
    final double span;

    private final Product product;
    private final Family family;
    private final RenewalScorer scorer;
    private final int lot;
    private final int lowest;

    /** One above the highest level. */
    private final int levels;

    private final Map<Integer, ScoredRule> scored = new HashMap<>();
    private final PriorityQueue<Range> open = new PriorityQueue<>();
    private final List<Range> ranked = new ArrayList<>();
    private LevelPrices prices = new LevelPrices(Double.NaN, 0, 0, 0, 0);
    private double floor;
    private double floorBeyond;

    LevelRanking(Product product, Family family, RenewalScorer scorer, int lot) {
        this.product = product;
        this.family = family;
        this.scorer = scorer;
        this.lot = lot;
        Figures replenishments = scorer.replenishments(family.fixed(), family.lot(lot));
        orderRate = replenishments.get(Figure.ORDER_RATE);
        orderVariance = replenishments.get(Figure.ORDER_VARIANCE);
        double unit = scorer.demand.unit;
        int neverShort = family.levelReaching(family.lot(lot) + (scorer.positions.length + 2) * unit);
        lowest = family.lowestLevel(lot);
        levels = 1 + Math.min(family.highestLevel(lot), Math.max(lowest, neverShort));
        span = scorer.span(family.fixed(), family.lot(lot));
    }

    /** Starts the ranking again, unless these are the prices that it has. */
    void price(LevelPrices given, LotBound bound) {
        if (!given.equals(prices)) {
            prices = given;
            floor = bound.levelCost(given, span);
            floorBeyond = bound.orderVariance(span, orderVariance);
            ranked.clear();
            open.clear();
            if (hasLevels()) {
                open.add(new Range(0, lowest - 1, levels, null));
            }
        }
    }

    /** No level of this lot or of a larger one costs less than this, ordering aside. */
    double floor() {
        return floor;
    }

    /** Neither this lot nor a larger one has a lower variance of the quantity at a review. */
    double leastVariance() {
        return floorBeyond;
    }

    boolean hasLevels() {
        return lowest < levels;
    }

    /** Whether the best level is known, or known not to exist. */
    boolean knowsBest() {
        return !ranked.isEmpty() || open.isEmpty();
    }

    /** The cost of the level of this rank if it is known, else a lower bound; infinite if there is none. */
    double bound(int rank) {
        if (rank < ranked.size()) {
            return Math.max(floor, ranked.get(rank).bound());
        }
        return open.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(floor, open.element().bound());
    }

    /** The level of this rank, or null after one more step of the search for it. */
    @Nullable
    ScoredRule advance(int rank) {
        if (rank < ranked.size()) {
            return ranked.get(rank).scored();
        }
        Range range = open.remove();
        if (range.scored() != null) {
            ranked.add(range);
            return null;
        }
        // The first cut is at a reorder point of 0: the levels below it take longer to score, and often need not be.
        boolean whole = range.below() < lowest && range.above() == levels;
        int middle = whole
                ? Math.max(lowest, Math.min(levels - 1, family.levelReaching(family.lot(lot))))
                : (range.below() + range.above()) >> 1;
        ScoredRule rule = at(middle);
        if (rule.shortfall == 0) {
            open.add(new Range(Math.max(range.bound(), rising(middle) + falling(middle)), middle, middle, rule));
            offer(range, range.below(), middle);
        }
        offer(range, middle, range.above());
        return null;
    }

    private void offer(Range parent, int below, int above) {
        if (above - below > 1) {
            open.add(new Range(Math.max(parent.bound(), rising(below) + falling(above)), below, above, null));
        }
    }

    private double rising(int level) {
        return level < lowest ? 0 : prices.rising(at(level));
    }

    private double falling(int level) {
        return level == levels ? 0 : prices.falling(product, at(level).score.figures());
    }

    /** The level that serves best. */
    ScoredRule highest() {
        return at(levels - 1);
    }

    private ScoredRule at(int level) {
        return scored.computeIfAbsent(level, key -> {
            OrderRule rule = family.rule(lot, key);
            return new ScoredRule(product, family, rule, scorer.score(rule));
        });
    }
}
