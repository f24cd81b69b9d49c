package org.stockfold.model.periodic.internal.orders;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.probability.internal.Masses;
import org.stockfold.probability.internal.Renewal;
import org.stockfold.support.internal.Decimals;

/**
 * Scores rules exactly for Poisson orders, a fixed lead time and backorders served in order of arrival. It averages
 * the {@link PositionTable} over the position after a review. Under min-max that position follows the renewal masses
 * of a cycle's demand down from S; under a fixed quantity it is uniform over (s, s + Q].
 */
final class RenewalScorer {
    private record Lot(boolean fixed, double units) {}

    private static final int MOST_OFFSETS = 64;
    private static final int LARGEST_PACK = 100;
    private static final int LARGEST_MINIMUM = 2048;

    final PositionTable positions;
    final PoissonDemand demand;

    private final Product product;
    private final double cycle;
    private final double grace;
    /** Grid points to which a min-max order is rounded up. */
    private final int pack;

    /** Grid points to which a min-max order is raised; 0 if that is no whole number of them, or too many. */
    private final int leastOrder;

    private final double[] cycleDemand;
    private final Map<Integer, PackedCycle> packed = new HashMap<>();
    private final Map<Lot, Figures> byLot = new HashMap<>();
    private final Map<Integer, Tables> tables = new HashMap<>();

    RenewalScorer(Product product, PoissonDemand demand, double cycle) {
        this.product = product;
        this.demand = demand;
        this.cycle = cycle;
        // No lot that the tables hold keeps an order waiting longer than this.
        double longestWait =
                product.leadTime() + cycle + 4.0 * PoissonDemand.LONGEST_LOT * demand.unit / product.flow();
        grace = product.item.costs().late() == 0
                ? 0
                : Math.min(longestWait, product.item.costs().lateAfter());
        pack = product.roundsToPacks() && !demand.rounded ? (int) Math.rint(product.item.packSize() / demand.unit) : 1;
        double minimum = product.item.minOrder() == 0 ? 0 : OrderRule.orderable(product.item, 0) / demand.unit;
        leastOrder = !demand.rounded && Decimals.isWhole(minimum) && minimum <= LARGEST_MINIMUM
                ? (int) Math.rint(minimum)
                : 0;
        cycleDemand = demand.over(cycle);
        positions = new PositionTable(demand, product.leadTime(), cycle, grace);
    }

    /** Whether a min-max rule's packs are few enough whole size units for a {@link PackedCycle}. */
    static boolean suitsPacks(Product product, PolicyGrid grid) {
        double unit = product.sizeUnit;
        return product.item.packSize() <= LARGEST_PACK * unit
                && grid.scale <= 1000 * unit
                && Decimals.isMultiple(product.item.packSize(), unit);
    }

    /** Whether the tables can hold this lot, and a backlog as deep as the rule allows. */
    boolean holds(OrderRule rule) {
        return rule.lot() - Math.min(0, rule.top()) < (PoissonDemand.LONGEST_LOT - 4 - pack) * demand.unit;
    }

    /** Whether the tables follow orders that are raised to the minimum. */
    boolean raisesOrders() {
        return leastOrder > 0;
    }

    /** Whether a min-max order can pass S, for a lot in grid points. */
    private boolean passesTop(int lot) {
        return pack > 1 || lot < leastOrder;
    }

    Score score(OrderRule rule) {
        double lot = rule.lot() / demand.unit;
        double top = rule.top() / demand.unit;
        boolean exact = !demand.rounded;
        Figures figures;
        if (demand.rounded) {
            int shorter = (int) Decimals.floor(lot);
            figures = between(rule.isFixed(), shorter, top);
            if (lot - shorter > Decimals.ROUNDING) {
                figures = figures.towards(between(rule.isFixed(), shorter + 1, top), lot - shorter);
            }
        } else if (rule.isFixed()) {
            // From its top, the position moves in multiples of the common divisor of Q and the sizes.
            double needed = Math.rint(demand.unit / Decimals.gcd(rule.lot(), demand.unit));
            int offsets = (int) Math.max(1, Math.min(MOST_OFFSETS, needed));
            exact = needed <= MOST_OFFSETS;
            figures = new Figures();
            double count = (double) Math.max(1, Decimals.ceil(lot * offsets));
            for (int offset = 0; offset < Math.min(offsets, count); offset++) {
                int points = (int) Math.ceil((count - offset) / offsets);
                figures.add(between(true, points, top - (double) offset / offsets), points / count);
            }
        } else {
            int points = (int) Math.max(1, Decimals.ceil(lot));
            figures = between(false, points, top);
            exact = (top >= lot - 1 || demand.rate * cycle <= CarriedWaits.ORDERS_RESOLVED)
                    && (!passesTop(points) || packed(points).settled);
        }
        figures.add(replenishments(rule.isFixed(), rule.lot()), 1);
        positions.setPeak(figures, product.highestPosition(rule));
        return Score.computed(exact ? Method.EXACT : Method.APPROXIMATE, figures);
    }

    /** The figures that depend on the lot alone. The caller must not change them. */
    Figures replenishments(boolean fixed, double lotUnits) {
        return byLot.computeIfAbsent(new Lot(fixed, lotUnits), key -> {
            Figures figures = withoutPacks(fixed, lotUnits);
            int points = (int) Math.max(1, Decimals.ceil(lotUnits / demand.unit));
            if (!fixed && passesTop(points)) {
                PackedCycle rounded = packed(points);
                double square = rounded.meanSquare(cycleDemand) * demand.unit * demand.unit;
                figures.set(Figure.ORDER_RATE, 1 / (rounded.reviews() * cycle));
                figures.set(Figure.ORDER_VARIANCE, Math.max(0, square - Math.pow(product.flow() * cycle, 2)));
            }
            return figures;
        });
    }

    /** The least range over which this lot, or a larger one, spreads the position: Q, or the mean min-max order. */
    double span(boolean fixed, double lotUnits) {
        return fixed ? lotUnits : product.flow() / withoutPacks(false, lotUnits).get(Figure.ORDER_RATE);
    }

    /** Neither this lot nor a smaller one orders less often. An order in packs starts its cycle up to a pack above S. */
    double leastOrderRate(boolean fixed, double lotUnits) {
        return withoutPacks(fixed, fixed ? lotUnits : lotUnits + (pack - 1) * demand.unit)
                .get(Figure.ORDER_RATE);
    }

    private PackedCycle packed(int lot) {
        return packed.computeIfAbsent(
                lot,
                key -> Decimals.roundUp(lot, pack) < leastOrder
                        ? PackedCycle.raised(steps(), lot, pack, leastOrder)
                        : PackedCycle.rounded(tables(lot + pack).renewals, lot, pack));
    }

    /** A cycle's demand, with at least one order in it however rare that is. */
    private double[] steps() {
        return cycleDemand.length > 1 ? cycleDemand : demand.over(cycle, 2 * demand.size.length);
    }

    private Figures withoutPacks(boolean fixed, double lotUnits) {
        double lot = lotUnits / demand.unit;
        double mean = product.flow() * cycle;
        double ordering = 0;
        double variance = product.rate * cycle * product.meanSquare;
        if (fixed) {
            for (int d = 1; d < cycleDemand.length; d++) {
                double part = d / lot - Math.floor(d / lot);
                ordering += cycleDemand[d] * Math.min(1, d / lot);
                variance += cycleDemand[d] * part * (1 - part) * lotUnits * lotUnits;
            }
        } else {
            // On a rounded grid the point d covers d - 1/2 to d + 1/2, and is visited in part.
            double points = demand.rounded ? lot + 0.5 : (double) Math.max(1, Decimals.ceil(lot));
            int whole = (int) points;
            Visits visits = tables(whole).renewals;
            double last = (points - whole) * visits.at(whole);
            double reviews = Math.max(visits.total(whole) + last, 1 / product.chanceOfAnOrder(cycle));
            ordering = 1 / reviews;
            // The square of an order is the sum of (D^2 + 2 D deficit) over the cycles that led to it.
            variance += 2 * mean * demand.unit * (visits.moment(whole) + whole * last) / reviews;
        }
        Figures figures = new Figures();
        figures.set(Figure.ORDER_RATE, ordering / cycle);
        figures.set(Figure.ORDER_MEAN, mean);
        figures.set(Figure.ORDER_VARIANCE, variance);
        return figures;
    }

    /** For a top that may lie between two grid points. */
    private Figures between(boolean fixed, int lot, double top) {
        long lower = Decimals.floor(top);
        Figures figures = onGrid(fixed, lot, lower);
        if (top - lower < Decimals.ROUNDING) {
            return figures;
        }
        Figures mixed = figures.towards(onGrid(fixed, lot, lower + 1), top - lower);
        if (demand.rounded) {
            return mixed;
        }
        // Part of a size unit completes no order.
        for (Figure linear : List.of(Figure.STOCK, Figure.BACKLOG, Figure.UNFILLED)) {
            figures.set(linear, mixed.get(linear));
        }
        return figures;
    }

    private Figures inPacks(int lot, long top) {
        PackedCycle rounded = packed(lot);
        Figures sum = new Figures();
        int heights = rounded.starts.length;
        positions.add(sum, rounded.visits, rounded.positions, top + heights - 1);
        for (int start = 0; start < heights && top < lot; start++) {
            if (rounded.starts[start] > Masses.NEGLIGIBLE) {
                Figures waits = new Figures();
                tables(lot + heights).carried().add(waits, lot + start, (int) top + start);
                sum.add(waits, rounded.starts[start]);
            }
        }
        return new Figures().add(sum, 1 / rounded.reviews());
    }

    private Figures onGrid(boolean fixed, int lot, long top) {
        if (!fixed && passesTop(lot)) {
            return inPacks(lot, top);
        }
        Tables held = tables(lot + (int) Math.max(0, -top));
        Visits visits = fixed ? held.even : held.renewals;
        Figures sum = new Figures();
        positions.add(sum, visits, lot, top);
        // On a rounded grid the reorder point counts half, and so does the top of a uniform position.
        double bottom = lot == 0 ? 1 : demand.tie() * visits.at(lot);
        double excess = fixed && lot > 0 ? demand.tie() : 0;
        if (demand.rounded) {
            positions.add(sum, bottom, top - lot);
            positions.add(sum, -excess, top);
        }
        if (fixed) {
            for (long d = Math.max(0, top); d <= lot && top < lot; d++) {
                held.addBacklog(sum, d == lot ? bottom : d == 0 && top < 0 ? 1 - excess : 1, (int) (d - top));
            }
        } else if (top < lot) {
            held.carried().add(sum, lot, (int) top);
        }
        if (demand.rounded && (top == 0 || top == lot)) {
            // A cycle without any order ends short just below position 0 and not above it. The table takes the mean
            // of the two, which is wrong where the positions end at 0, or where S puts them exactly there.
            double quiet = 1 - product.chanceOfAnOrder(cycle + product.leadTime());
            double resting = fixed ? -excess : 1 / product.chanceOfAnOrder(cycle);
            sum.add(Figure.SHORT_CYCLES, -quiet / 2 * (top == lot ? bottom : resting));
        }
        return new Figures().add(sum, 1 / (visits.total(lot) + bottom - excess));
    }

    /** A lot always reads tables of the same length, so that no figure depends on the calls before it. */
    private Tables tables(int lot) {
        return tables.computeIfAbsent(Math.max(64, 2 * Integer.highestOneBit(lot + 1)), Tables::new);
    }

    /** The tables that grow with the lot. */
    private final class Tables {
        final Visits renewals;
        final Visits even;
        private final int length;
        private @Nullable CarriedWaits carried;
        private double[] backlogOrders = new double[0];
        private double[] backlogLate = new double[0];

        Tables(int length) {
            this.length = length;
            renewals = new Visits(Renewal.visits(steps(), length));
            double[] ones = new double[length];
            Arrays.fill(ones, 1);
            even = new Visits(ones);
        }

        CarriedWaits carried() {
            if (carried == null) {
                carried = new CarriedWaits(demand, renewals.masses(), cycle, product.leadTime() - grace);
            }
            return carried;
        }

        /**
         * Adds the waiting of the orders in a backlog of {@code depth} that a review leaves under a fixed quantity.
         * That position is independent of past demand, and an order is in it if less than the depth came after it.
         */
        void addBacklog(Figures sum, double weight, int depth) {
            if (backlogOrders.length == 0) {
                double[] all = Renewal.visits(demand.size, length);
                double[] early = demand.ordersBefore(grace - product.leadTime(), cycle);
                double[] late = new double[length];
                Arrays.setAll(late, k -> Math.max(0, all[k] - PoissonDemand.at(early, k)));
                backlogOrders = demand.below(all);
                backlogLate = demand.below(late);
            }
            sum.add(Figure.WAIT, weight * backlogOrders[depth] / demand.rate);
            sum.add(Figure.LATE_UNITS, weight * backlogLate[depth] * product.meanSize);
        }
    }
}
