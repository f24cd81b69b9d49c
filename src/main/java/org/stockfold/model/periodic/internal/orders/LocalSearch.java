package org.stockfold.model.periodic.internal.orders;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.Prices;
import org.stockfold.probability.Distribution;

/**
 * Searches one family where no bound is known: a pattern search over lots from the economic order quantity, and within
 * each lot over levels from the reorder point of the best rule so far. Every call starts from the same guess.
 */
final class LocalSearch {
    /** Lots on either side of the best that are also tried, since whole levels make the cost jagged in the lot. */
    private static final int NEIGHBOURS = 3;

    /** Scores the rule of a lot and a level. */
    interface Scorer {
        Score score(int lot, int level);
    }

    /** A rule at one set of prices. */
    record Priced(ScoredRule scored, int lot, int level, double ownCost, double pricedCost) {
        static final Comparator<Priced> BEST_FIRST = Comparator.<Priced>comparingDouble(rule -> rule.scored.shortfall)
                // Where nothing is served, the smaller lot is the nearer to a target.
                .thenComparingInt(rule -> rule.scored.shortfall > 0 ? rule.lot : 0)
                .thenComparingDouble(Priced::pricedCost)
                .thenComparingDouble(Priced::ownCost)
                .thenComparingInt(Priced::lot)
                .thenComparingInt(Priced::level);
    }

    private final Product product;
    private final Family family;
    private final Scorer scorer;
    private final double guessedLot;
    private final @Nullable OrderRule pilot;
    private final int lastLot;
    private final double sd;

    private final double highestPoint;
    private final Map<Long, ScoredRule> scored = new HashMap<>();

    /** @param pilot the best rule of a cheaper search to start from, if there was one */
    LocalSearch(Product product, PolicyGrid grid, Family family, Scorer scorer, @Nullable OrderRule pilot) {
        this.pilot = pilot;
        this.product = product;
        this.family = family;
        this.scorer = scorer;
        guessedLot = Math.min(grid.scale, grid.economicLot());
        lastLot = family.nearestLot(Simulator.largestLot(product, grid.scale) - family.spacing());
        sd = Math.max(product.riskSd(family.cycle()), product.meanSize);
        Distribution size = product.demand.size();

        highestPoint =
                product.flow() * (product.longLeadTime() + family.cycle()) + 12 * sd + 2 * size.quantile(1 - 1e-6);
    }

    /** Every rule that the search met, best first. */
    List<Priced> run(Prices prices) {
        return new Run(prices).search();
    }

    /** Moves while a stride either way gains, doubling the stride after a gain and halving it otherwise. */
    private static Priced descend(
            IntFunction<Priced> at, Comparator<Priced> order, int start, int firstStride, int lowest, int highest) {
        int index = Math.max(lowest, Math.min(highest, start));
        Priced best = at.apply(index);
        long stride = Math.max(1, firstStride);
        int direction = 1;
        int failures = 0;
        boolean widening = true;
        while (stride > 0) {
            int next = (int) Math.max(lowest, Math.min(highest, index + direction * stride));
            Priced there = at.apply(next);
            if (order.compare(there, best) < 0) {
                best = there;
                index = next;
                failures = 0;
                stride *= widening ? 2 : 1;
            } else if (++failures == 2) {
                failures = 0;
                stride /= 2;
                widening = false;
            } else {
                direction = -direction;
            }
        }
        return best;
    }

    /** One search, at one set of prices. */
    private final class Run {
        private final LevelPrices levelPrices;
        private final Prices.OrderPrices orderPrices;
        private final double perOrder;
        private final Map<Long, Priced> met = new HashMap<>();
        private final TreeMap<Integer, Priced> bestOfLot = new TreeMap<>();

        Run(Prices prices) {
            levelPrices = LevelPrices.of(product, prices);
            perOrder = product.item.costs().order() + prices.orderRate();
            orderPrices = prices.orders(family.cycle());
        }

        List<Priced> search() {
            // Lots below a cycle's demand all act alike, so a search from one start could stall among them.
            double cycleDemand = product.flow() * family.cycle();
            double[] starts = pilot != null
                    ? new double[] {pilot.lot()}
                    : new double[] {guessedLot, guessedLot - cycleDemand / 2, guessedLot + cycleDemand, 0};
            for (double lot : starts) {
                best(Math.min(lastLot, family.nearestLot(lot)));
            }
            // One batch a review must also refill after a burst, which can take far more than the economic quantity.
            if (pilot == null && family.fixed() && product.ordersOneBatch()) {
                best(Math.min(lastLot, family.nearestLot(sd)));
                best(Math.min(lastLot, family.nearestLot(3 * sd)));
            }
            int start = leader().lot();
            double reach = Math.max(family.lot(start), cycleDemand) / (pilot == null ? 4 : 10);
            int stride = (int) Math.min(1 << 20, reach / family.spacing());
            descend(this::best, Priced.BEST_FIRST, start, stride, 0, lastLot);
            for (int centre = -1; centre != leader().lot(); ) {
                centre = leader().lot();
                for (int lot = Math.max(0, centre - NEIGHBOURS); lot <= centre + NEIGHBOURS && lot <= lastLot; lot++) {
                    best(lot);
                }
            }
            return met.values().stream().sorted(Priced.BEST_FIRST).toList();
        }

        private Priced leader() {
            return Collections.min(bestOfLot.values(), Priced.BEST_FIRST);
        }

        private Priced best(int lot) {
            Priced known = bestOfLot.get(lot);
            if (known != null) {
                return known;
            }
            if (!family.hasRoom(lot)) {
                return best(lot - 1);
            }
            double units = family.lot(lot);
            double point = product.flow() * (product.leadTime() + family.cycle() / 2);
            double stride = sd / 2;
            OrderRule leader = bestOfLot.isEmpty() ? pilot : leader().scored().rule;
            if (leader != null) {
                point = leader.top() - leader.lot();
                stride = Math.abs(units - leader.lot()) / 8;
            }
            // The top of a fixed quantity may lie part of a step above its level.
            double offset = family.rule(lot, 0).top();
            int lowest = family.lowestLevel(lot);
            Priced best = descend(
                    level -> at(lot, level),
                    Run::compareLevels,
                    family.levelReaching(units + point - offset),
                    (int) Math.min(1 << 20, stride / family.step()),
                    lowest,
                    Math.min(family.highestLevel(lot), Math.max(lowest, family.levelReaching(units + highestPoint))));
            bestOfLot.put(lot, best);
            return best;
        }

        /** Of two levels that miss the targets the higher is nearer, even where neither serves anything. */
        private static int compareLevels(Priced first, Priced second) {
            return first.scored().shortfall > 0 && second.scored().shortfall > 0
                    ? Integer.compare(second.level(), first.level())
                    : Priced.BEST_FIRST.compare(first, second);
        }

        private Priced at(int lot, int level) {
            // The odd multiplier spreads the hash codes of neighbouring rules.
            return met.computeIfAbsent(lot * 0x1_9E37_79B9L + level, key -> {
                ScoredRule rule = scored.computeIfAbsent(
                        key,
                        same -> new ScoredRule(product, family, family.rule(lot, level), scorer.score(lot, level)));
                Figures figures = rule.score.figures();
                double own = perOrder * figures.get(Figure.ORDER_RATE)
                        + levelPrices.rising(rule)
                        + levelPrices.falling(product, figures);
                double charge = orderPrices.charge(
                        figures.get(Figure.ORDER_MEAN), Math.max(0, figures.get(Figure.ORDER_VARIANCE)));
                return new Priced(rule, lot, level, own, own + charge);
            });
        }
    }
}
