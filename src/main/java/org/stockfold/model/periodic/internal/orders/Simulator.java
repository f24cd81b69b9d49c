package org.stockfold.model.periodic.internal.orders;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.Measure;
import org.stockfold.support.internal.Words;

/** Runs rules on independent paths, each with a warm-up, that are long enough for lots of a given size. */
final class Simulator {
    static final int LEAST_REPLICATIONS = 8;
    /** Paths also serve for lots up to this many times the one that they were made for. */
    static final int LOT_RANGE = 4;

    /** Customer orders: at most in one path, in all the paths of a search, and in those of a report. */
    private static final int LONGEST_PATH = 500_000;

    private static final int SEARCH_ORDERS = 800_000;
    private static final int REPORT_ORDERS = 10_000_000;

    /** Customer orders in the largest lot that a search tries beyond the common paths. */
    private static final int LARGEST_LOT_ORDERS = 2_000;

    private final Product product;
    private final double warmUp;
    private final double length;
    /** A path can be drawn again, so a large catalogue may drop it. */
    private final Map<Integer, SoftReference<OrderPath>> paths = new HashMap<>();

    private @Nullable PeakSample peaks;

    /** For rules that replenish at least once in about {@code turn} time units. */
    Simulator(Product product, double turn) {
        this.product = product;
        double memory = Math.max(turn, product.demand.month());
        // A random lead time must drift slowly, or its fall would hold many orders back.
        double drift = Math.min(1000 * product.item.leadTime().sd(), 50_000 / product.rate);
        length = Math.max(Math.max(20 * memory, 5 * product.longLeadTime()), Math.max(drift, 2000 / product.rate));
        warmUp = Math.max(2 * memory + 1.5 * product.longLeadTime(), length / 20);
    }

    double ordersPerPath() {
        return product.demand.rate() * (1.5 * warmUp + length);
    }

    /** Path by path, the numbers that every policy meets in a search. */
    private OrderPath common(int replication) {
        SoftReference<OrderPath> kept = paths.get(replication);
        OrderPath path = kept == null ? null : kept.get();
        if (path == null) {
            path = path("search", replication);
            paths.put(replication, new SoftReference<>(path));
        }
        return path;
    }

    private OrderPath path(String purpose, int replication) {
        if (ordersPerPath() > LONGEST_PATH) {
            throw product.refusal("demand must be simulated for this item, and one run over its lots and lead time"
                    + " would take " + Words.number(ordersPerPath(), 2) + " customer orders, more than "
                    + Words.number(LONGEST_PATH) + ". Give the demand per period, or check the units of the costs.");
        }
        return new OrderPath(product, purpose, replication, warmUp, length);
    }

    /** The largest lot that a search tries: far above the usual one, unless its paths would take too long. */
    static double largestLot(Product product, double usual) {
        return Math.max(LOT_RANGE * usual, Math.min(LARGEST_LOT_ORDERS * product.meanSize, 256 * usual));
    }

    /** Whether one path scores every level of this rule's lot. */
    boolean sweeps(OrderRule rule) {
        return !product.losesSales()
                && !(rule.ordersOneBatch() && product.item.costs().late() > 0);
    }

    /** On the common paths: a rule and, if it {@link #sweeps}, the further levels above it. */
    FigureMeans[] tally(double cycle, OrderRule lowest, double step, int levels, int replications) {
        FigureMeans[] tallies = new FigureMeans[levels];
        Arrays.setAll(tallies, level -> new FigureMeans(product));
        for (int replication = 0; replication < replications; replication++) {
            Figures[] figures = run(common(replication), cycle, lowest, step, levels);
            for (int level = 0; level < levels; level++) {
                tallies[level].add(figures[level]);
            }
        }
        return tallies;
    }

    /** How many common paths it takes to know this rule to the precision asked for. */
    int replicationsFor(double cycle, OrderRule rule) {
        // Serving by priority takes a run for each level, and each is slow.
        int orders = sweeps(rule) || product.losesSales() ? SEARCH_ORDERS : SEARCH_ORDERS / 4;
        return until(cycle, rule, this::common, LEAST_REPLICATIONS, orders, product.settings.precision())
                .count();
    }

    /** Scores a rule on numbers that no search has seen, and more closely, so that a search's margin covers both. */
    Score scoreAfresh(double cycle, OrderRule rule) {
        double precision = product.settings.precision() / Math.sqrt(2);
        IntFunction<OrderPath> fresh = replication -> path("report", replication);
        return complete(cycle, rule, until(cycle, rule, fresh, 2 * LEAST_REPLICATIONS, REPORT_ORDERS, precision));
    }

    private FigureMeans until(
            double cycle, OrderRule rule, IntFunction<OrderPath> source, int least, int orders, double share) {
        FigureMeans tally = new FigureMeans(product);
        // One batch a review can take many replenishments to make up for one customer order, and each is work.
        double batches =
                rule.ordersOneBatch() ? Math.min(product.meanSize / rule.lot(), 1 / (product.rate * cycle)) : 0;
        double work = ordersPerPath() * Math.max(1, batches);
        while (tally.count() < least || (tally.count() * work < orders && !tally.isKnownTo(share))) {
            tally.add(run(source.apply(tally.count()), cycle, rule, 1, 1)[0]);
        }
        return tally;
    }

    private Figures[] run(OrderPath path, double cycle, OrderRule rule, double step, int levels) {
        if (product.losesSales()) {
            return new Figures[] {new LostSalesRun(product, path, cycle, rule).figures()};
        }
        Supply supply = Supply.withBackorders(path, cycle, rule);
        Figures[] figures = new LevelSweep(product, path, supply, rule.top(), step, levels).figures();
        if (!sweeps(rule)) {
            PriorityWaits.apply(product, path, supply, rule.top(), figures[0]);
        }
        return figures;
    }

    /** The score of a rule on the common paths, for a search. */
    Score finish(double cycle, OrderRule rule, FigureMeans tally) {
        Score score = complete(cycle, rule, tally);
        RareShortages.estimate(product, cycle, rule, tally.count() * product.rate * length, score.figures());
        return score;
    }

    /** Adds what needs no replications. */
    private Score complete(double cycle, OrderRule rule, FigureMeans tally) {
        Score score = tally.score();
        if (!product.losesSales()) {
            score.figures().set(Figure.ORDER_MEAN, product.flow() * cycle);
        }
        if (product.settings.measures().contains(Measure.PEAK_STOCK)) {
            if (peaks == null) {
                peaks = new PeakSample(IntStream.range(0, LEAST_REPLICATIONS)
                        .mapToObj(this::common)
                        .toList());
            }
            peaks.setPeak(score.figures(), product.highestPosition(rule));
        }
        return score;
    }

    /** The units ordered at successive reviews; none if that would take too many customer orders. */
    double[] quantities(double cycle, OrderRule rule, int reviews) {
        double span = (reviews + 1.0) * cycle;
        if (product.demand.rate() * (2 * warmUp + span) > 8 * LONGEST_PATH) {
            return product.losesSales() || product.rate * cycle < 100 ? new double[0] : inBulk(cycle, rule, reviews);
        }
        OrderPath path = new OrderPath(product, "capacity", 0, warmUp, span);
        Supply supply = product.losesSales()
                ? new LostSalesRun(product, path, cycle, rule).supply
                : Supply.withBackorders(path, cycle, rule);
        return supply.quantities(reviews);
    }

    /** The demand of a cycle with hundreds of orders is nearly normal, and is drawn in one piece. */
    private double[] inBulk(double cycle, OrderRule rule, int reviews) {
        SplittableRandom random = product.random("capacity in bulk", 0);
        double[] quantities = new double[reviews];
        double deficit = rule.lot() * random.nextDouble();
        for (int review = -100; review < reviews; review++) {
            deficit += Math.max(0, random.nextGaussian(product.flow() * cycle, product.demand.sd() * Math.sqrt(cycle)));
            double units = rule.orderAtDeficit(deficit);
            deficit -= units;
            quantities[Math.max(0, review)] = units;
        }
        return quantities;
    }
}
