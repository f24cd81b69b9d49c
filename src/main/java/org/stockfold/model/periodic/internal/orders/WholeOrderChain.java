package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Decimals;

/**
 * Scores lost sales exactly for Poisson orders of whole size units, where the lead time is fixed and at most a review
 * cycle. Nothing is then on order at a review, and the stock on hand there is a Markov chain.
 */
final class WholeOrderChain {
    private static final int MOST_STATES = 160;

    /** From one level of stock over a span of time: where it ends, and the sums of what happens on the way. */
    private record Passage(double[] ends, Figures sums) {}

    private final Product product;
    private final PoissonDemand demand;
    private final double cycle;
    private final double[] cycleCovered;
    private final double[] leadDemand;
    private final Map<Integer, Passage> untilReceipt = new HashMap<>();
    private final Map<Integer, Passage> untilReview = new HashMap<>();

    WholeOrderChain(Product product, PoissonDemand demand, double cycle) {
        this.product = product;
        this.demand = demand;
        this.cycle = cycle;
        cycleCovered = demand.below(demand.over(cycle, MOST_STATES + 1));
        leadDemand = demand.over(product.leadTime(), MOST_STATES + 1);
    }

    /** Whether the chain applies, and holds the rules around the best one. */
    static boolean suits(Product product, PolicyGrid grid, double cycle) {
        double likelyTop = grid.scale + product.flow() * product.leadTime() + 3 * product.riskSd(cycle);
        return product.demand.isPoisson()
                && product.hasFixedLeadTime()
                && product.leadTime() <= cycle * (1 + Decimals.ROUNDING)
                && likelyTop < 0.6 * MOST_STATES * product.sizeUnit
                && Decimals.isMultiple(grid.step, product.sizeUnit)
                && (!product.roundsToPacks() || Decimals.isMultiple(product.item.packSize(), product.sizeUnit));
    }

    boolean holds(OrderRule rule) {
        return !demand.rounded
                && product.highestPosition(rule) < MOST_STATES * demand.unit
                && Decimals.isMultiple(rule.top(), demand.unit)
                && (!product.raisesOrders(rule) || Decimals.isMultiple(rule.leastOrder(), demand.unit))
                && (!rule.isFixed() || Decimals.isMultiple(rule.lot(), demand.unit));
    }

    Score score(OrderRule rule) {
        int states = points(product.highestPosition(rule)) + 1;
        double[][] moves = new double[states][states];
        Figures[] rewards = new Figures[states];
        for (int stock = 0; stock < states; stock++) {
            double units = rule.order(stock * demand.unit);
            Passage first = untilReceipt.computeIfAbsent(stock, from -> pass(from, product.leadTime()));
            Figures reward = new Figures().add(first.sums(), 1);
            for (int left = 0; left <= stock; left++) {
                double chance = first.ends()[left];
                int restocked = left + points(units);
                if (chance > 0) {
                    Passage second =
                            untilReview.computeIfAbsent(restocked, from -> pass(from, cycle - product.leadTime()));
                    reward.add(second.sums(), chance);
                    // No sale is lost before the next receipt if the stock covers all of a cycle's demand.
                    reward.add(Figure.SHORT_CYCLES, chance * (1 - cycleCovered[restocked + 1]));
                    for (int end = 0; end <= restocked; end++) {
                        moves[stock][end] += chance * second.ends()[end];
                    }
                }
            }
            reward.set(Figure.ORDER_RATE, units > 0 ? 1 / cycle : 0);
            reward.set(Figure.ORDER_MEAN, units);
            reward.set(Figure.ORDER_VARIANCE, units * units);
            rewards[stock] = reward;
        }
        double[] shares = stationary(moves, 1e-14 * Math.min(1, demand.rate * cycle));
        Figures figures = new Figures();
        for (int stock = 0; stock < states; stock++) {
            figures.add(rewards[stock], shares[stock]);
            double peak = (states - 1 - stock) * demand.unit;
            figures.add(Figure.PEAK_MEAN, leadDemand[stock] * peak);
            figures.add(Figure.PEAK_VARIANCE, leadDemand[stock] * peak * peak);
        }
        figures.add(Figure.ORDER_VARIANCE, -Math.pow(figures.get(Figure.ORDER_MEAN), 2));
        figures.add(Figure.PEAK_VARIANCE, -Math.pow(figures.get(Figure.PEAK_MEAN), 2));
        return Score.computed(Method.EXACT, figures);
    }

    private int points(double units) {
        return (int) Math.rint(units / demand.unit);
    }

    /** Follows the stock from order to order. The n-th order arrives within the time with P(N &gt;= n). */
    private Passage pass(int from, double time) {
        Distribution arrivals = Distribution.poisson(demand.rate * Math.max(0, time));
        double[] ends = new double[from + 1];
        double[] stock = new double[from + 1];
        stock[from] = 1;
        Figures sums = new Figures();
        double reached = 1;
        for (int n = 0; reached > 1e-16 * Math.min(1, demand.rate * cycle); n++) {
            double another = arrivals.survival(n);
            double weight = another / (demand.rate * cycle);
            double[] next = new double[from + 1];
            for (int level = 0; level <= from; level++) {
                ends[level] += (reached - another) * stock[level];
                double sold = 0;
                double soldUnits = 0;
                for (int size = Math.min(level, demand.size.length - 1); size > 0; size--) {
                    next[level - size] += stock[level] * demand.size[size];
                    sold += demand.size[size];
                    soldUnits += demand.sizeUnits[size];
                }
                next[level] += stock[level] * Math.max(0, 1 - sold);
                sums.add(Figure.STOCK, weight * stock[level] * level * demand.unit);
                sums.add(Figure.NOT_AT_ONCE, weight * stock[level] * Math.max(0, 1 - sold));
                sums.add(Figure.UNFILLED, weight * stock[level] * Math.max(0, 1 - soldUnits / product.meanSize));
            }
            stock = next;
            reached = another;
        }
        return new Passage(ends, sums);
    }

    /**
     * The long-run shares, by the elimination of Grassmann, Taksar and Heyman. A tiny chance of starting again from the
     * last state settles chains in which stock can be stranded below the smallest order.
     */
    private static double[] stationary(double[][] moves, double restart) {
        int last = moves.length - 1;
        for (double[] row : moves) {
            row[last] += restart;
        }
        for (int gone = 0; gone < last; gone++) {
            double leaving = Arrays.stream(moves[gone], gone + 1, last + 1).sum();
            for (int from = gone + 1; from <= last; from++) {
                moves[from][gone] /= leaving;
                for (int to = gone + 1; to <= last; to++) {
                    moves[from][to] += moves[from][gone] * moves[gone][to];
                }
            }
        }
        double[] shares = new double[last + 1];
        shares[last] = 1;
        for (int state = last - 1; state >= 0; state--) {
            for (int from = state + 1; from <= last; from++) {
                shares[state] += shares[from] * moves[from][state];
            }
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }
}
