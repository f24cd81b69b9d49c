package org.stockfold.model.periodic.internal.periods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.probability.internal.Pmf;
import org.stockfold.support.internal.Decimals;

/**
 * Lost sales as a Markov chain from one receipt to the next. A state is the stock on hand and each order under way, all
 * in points, packed as the digits of one number with the stock lowest and the oldest order next.
 */
final class PipelineChain {
    private static final int MOST_SWEEPS = 400;

    /** What the chain needs of one review cycle, whatever the policy. */
    static final class Tables {
        private final double unit;
        private final long underWay;
        private final Pmf beforeReview;
        private final Pmf afterReview;
        private final LossTable wholeCycle;
        private final LossTable closing;
        private final boolean exact;

        /** For a fixed lead time, and a unit on whose multiples all demand falls. */
        Tables(Cycle cycle, DemandOverTime demand, double unit) {
            this.unit = unit;
            double review = cycle.terms.leadTimes.untilReview(cycle.periods);
            underWay = Decimals.floor(cycle.terms.leadTimes.periods[0] / cycle.periods);
            beforeReview = demand.over(review).onto(unit);
            afterReview = demand.over(cycle.periods - review).onto(unit);
            Pmf closings = Closings.of(cycle.terms, demand, 0, cycle.periods).onto(unit);
            wholeCycle = new LossTable(cycle.review.onto(unit));
            closing = new LossTable(closings);
            exact = beforeReview.exact && afterReview.exact && closings.exact;
        }
    }

    private final Tables tables;
    private final OrderRule rule;
    private final long radix;
    private final Map<Long, Integer> indexes = new HashMap<>();
    private final List<State> states = new ArrayList<>();
    private int[] targets = new int[256];
    private double[] chances = new double[256];
    private int edges;

    private static final class State {
        final long code;
        int firstEdge;
        int endEdge;
        double stay;
        double orders;
        double orderSquare;

        State(long code) {
            this.code = code;
        }
    }

    private PipelineChain(Tables tables, OrderRule rule, long radix) {
        this.tables = tables;
        this.rule = rule;
        this.radix = radix;
    }

    /**
     * The policy's figures, or null if it is off the points or its chain has more transitions than allowed. No position passes {@code highest} points.
     */
    static @Nullable Flows solve(Tables tables, OrderRule rule, long highest, int mostEdges) {
        double top = (double) highest;
        if (!ordersWholePoints(rule, tables.unit)
                || (double) (tables.underWay + 2) * Math.log(top + 1) > 43
                || edgesAtMost(tables, rule, top) > mostEdges) {
            return null;
        }
        PipelineChain chain = new PipelineChain(tables, rule, highest + 1);
        chain.indexOf(Math.round(rule.top() / tables.unit));
        for (int i = 0; i < chain.states.size(); i++) {
            chain.expand(i);
            if (chain.edges > 2 * mostEdges) {
                return null;
            }
        }
        double[] visits = chain.visits();
        return visits == null ? null : chain.flows(visits);
    }

    /** The least and the greatest order are enough to tell. */
    private static boolean ordersWholePoints(OrderRule rule, double unit) {
        return Decimals.isMultiple(rule.top(), unit)
                && Decimals.isMultiple(rule.order(0), unit)
                && Decimals.isMultiple(rule.order(Math.floor(rule.reorderPoint() / unit) * unit), unit);
    }

    /** Counts the ways to place k orders in time, to size them, and to split the rest into sold, left and absent. */
    private static double edgesAtMost(Tables tables, OrderRule rule, double top) {
        double least = Math.max(
                1, Math.rint(rule.order(Math.floor(rule.reorderPoint() / tables.unit) * tables.unit) / tables.unit));
        double sum = 0;
        for (int k = 0; k <= tables.underWay && k * least <= top; k++) {
            int parts = (rule.isFixed() ? 0 : k) + (tables.afterReview.last() > 0 ? 3 : 2);
            sum += choose((double) tables.underWay, k) * choose(top - k * least + parts, parts);
        }
        return sum;
    }

    private static double choose(double from, int count) {
        double ways = 1;
        for (int i = 0; i < count; i++) {
            ways *= (from - i) / (i + 1);
        }
        return ways;
    }

    private int indexOf(long code) {
        Integer known = indexes.putIfAbsent(code, states.size());
        if (known != null) {
            return known;
        }
        states.add(new State(code));
        return states.size() - 1;
    }

    private void expand(int index) {
        State state = states.get(index);
        state.firstEdge = edges;
        long onHand = state.code % radix;
        long pipeline = state.code / radix;
        long onOrder = 0;
        long newestPlace = 1;
        for (int i = 0; i < tables.underWay; i++) {
            onOrder += pipeline / newestPlace % radix;
            newestPlace *= radix;
        }
        double rest = 1;
        for (long left = onHand; left >= 0 && rest > 1e-15; left--) {
            double chance = left == 0 ? rest : tables.beforeReview.at(onHand - left);
            rest -= chance;
            double order = rule.order((double) (left + onOrder) * tables.unit);
            state.orders += order > 0 ? chance : 0;
            state.orderSquare += chance * order * order;
            // The oldest order lands in the lowest digit, where it joins the stock.
            long shifted = pipeline + Math.round(order / tables.unit) * newestPlace;
            double later = chance > 0 ? 1 : 0;
            for (long last = left; last >= 0 && later > 1e-15; last--) {
                double then = last == 0 ? later : tables.afterReview.at(left - last);
                later -= then;
                if (then > 0) {
                    link(index, indexOf(shifted + last), chance * then);
                }
            }
        }
        state.endEdge = edges;
    }

    private void link(int from, int to, double chance) {
        if (from == to) {
            states.get(from).stay += chance;
            return;
        }
        if (edges == targets.length) {
            targets = Arrays.copyOf(targets, 2 * edges);
            chances = Arrays.copyOf(chances, 2 * edges);
        }
        targets[edges] = to;
        chances[edges++] = chance;
    }

    /**
     * The stationary distribution by Gauss-Seidel: each state in turn passes its probability on. It keeps a little back,
     * or a chain that moves in a fixed round would never settle.
     */
    private double @Nullable [] visits() {
        double[] held = new double[states.size()];
        double[] visits = new double[held.length];
        held[0] = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            double change = 0;
            double total = 0;
            for (int i = 0; i < held.length; i++) {
                State state = states.get(i);
                boolean absorbing = state.firstEdge == state.endEdge;
                double visit = absorbing ? held[i] : 0.9 * held[i] / (1 - state.stay);
                held[i] *= absorbing ? 1 : 0.1;
                for (int edge = state.firstEdge; edge < state.endEdge; edge++) {
                    held[targets[edge]] += visit * chances[edge];
                }
                change += Math.abs(visit - visits[i]);
                total += visit;
                visits[i] = visit;
            }
            if (change < 1e-11 * total) {
                for (int i = 0; i < visits.length; i++) {
                    visits[i] /= total;
                }
                return visits;
            }
        }
        return null;
    }

    private Flows flows(double[] visits) {
        double stock = 0;
        double lost = 0;
        double stockouts = 0;
        double orders = 0;
        double orderSquare = 0;
        for (int i = 0; i < visits.length; i++) {
            State state = states.get(i);
            long onHand = state.code % radix;
            stock += visits[i] * tables.closing.leftAt(onHand);
            lost += visits[i] * tables.wholeCycle.shortAt(onHand);
            stockouts += visits[i] * tables.wholeCycle.exceeds(onHand);
            orders += visits[i] * state.orders;
            orderSquare += visits[i] * state.orderSquare;
        }
        Method method = tables.exact ? Method.EXACT : Method.APPROXIMATE;
        return Flows.computed(
                method, stock * tables.unit, lost / tables.wholeCycle.mean, stockouts, orders, orderSquare);
    }
}
