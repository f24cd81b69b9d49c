package org.stockfold.model.continuous;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stockfold.model.Prices;
import org.stockfold.model.continuous.PolicySpace.Point;
import org.stockfold.support.internal.Decimals;

/**
 * Follows the best policy as prices move it. From a starting S - s it climbs a fixed ladder in both directions while
 * that pays, taking the best S on each rung, then narrows down around each rung that is cheaper than its
 * neighbours and near the best, because the cost can have several dips.
 */
final class NearbySearch {
    private static final double RUNG = 1.25;
    /** Rungs without gain before giving up, because sizes that vary little make the cost ripple in S - s. */
    private static final int PATIENCE = 6;

    /** The most dips that are narrowed down, and how much dearer than the best rung theirs may be. */
    private static final int DIPS = 4;

    private static final double NEAR = 1.05;

    private record Scored(Point point, double cost) {}

    private final Scorer scorer;
    private final PolicySpace space;
    private final Prices prices;
    private final Map<Long, Scored> bySpan = new TreeMap<>();

    NearbySearch(Scorer scorer, PolicySpace space, Prices prices) {
        this.scorer = scorer;
        this.space = space;
        this.prices = prices;
    }

    /** The best policy found, then others around it. */
    List<Point> search(double startSpan, int count) {
        double widest = space.mostSpan() * space.step();
        double bestSpan = startSpan;
        for (double factor : new double[] {1 / RUNG, RUNG}) {
            double span = startSpan;
            for (int idle = 0; idle < PATIENCE; idle++) {
                span = Math.min(widest, factor < 1 ? span * factor : Math.max(span * factor, span + space.spanUnit()));
                if (bestAt(span).cost() < bestAt(bestSpan).cost() * (1 - 1e-12)) {
                    bestSpan = span;
                    idle = -1;
                } else if (factor > 1 && span < 2 * scorer.sizes().mean() && span < widest) {
                    idle = -1;
                    span *= 2;
                }
            }
        }
        bestAt(0);
        List<Scored> rungs = List.copyOf(bySpan.values());
        double near = NEAR * cheapest().cost();
        IntStream.range(0, rungs.size())
                .filter(i -> isDip(rungs, i) && rungs.get(i).cost() <= near)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> rungs.get(i).cost()))
                .limit(DIPS)
                .forEach(i -> narrowSpan(
                        rungs.get(Math.max(0, i - 1)), rungs.get(i), rungs.get(Math.min(rungs.size() - 1, i + 1))));
        if (scorer.sizes().isExact()) {
            tryNeighbours();
        }
        return around(cheapest().point(), count);
    }

    /** Whole sizes make the cost jagged in the span, and a fixed quantity that is a multiple of them a case apart. */
    private void tryNeighbours() {
        double centre = cheapest().point().span() * space.step();
        double lump = Decimals.lcm(scorer.sizes().divisor(), space.spanUnit());
        for (int i = -PATIENCE; i <= PATIENCE; i++) {
            bestAt(centre + i * space.spanUnit());
            bestAt(lump * (Math.rint(centre / lump) + i));
        }
    }

    /** Of spans that cost the same, the narrowest. */
    private Scored cheapest() {
        return Collections.min(bySpan.values(), Comparator.comparingDouble(Scored::cost));
    }

    private static boolean isDip(List<Scored> rungs, int i) {
        double cost = rungs.get(i).cost();
        return (i == 0 || cost < rungs.get(i - 1).cost())
                && (i == rungs.size() - 1 || cost <= rungs.get(i + 1).cost());
    }

    private void narrowSpan(Scored below, Scored dip, Scored above) {
        double unit = space.spanUnit();
        ToLongFunction<Scored> inUnits = rung -> Math.round(rung.point().span() * space.step() / unit);
        long high = inUnits.applyAsLong(above);
        narrow(
                inUnits.applyAsLong(below),
                inUnits.applyAsLong(dip),
                high,
                high / 500,
                units -> bestAt(units * unit).cost());
    }

    private Scored bestAt(double units) {
        return bySpan.computeIfAbsent(space.span(units), this::bestTop);
    }

    /** A cost per unit short makes the cost flat where stock is low, so a scan brackets the dip first. */
    private Scored bestTop(long span) {
        Positions positions = space.positions(span);
        double step = space.step();
        LongToDoubleFunction cost = top -> scorer.pricedCost(positions, top * step, prices);
        long floor = space.floor(span);
        long ceiling = space.ceiling(span);
        double usual = scorer.leadTimeDemand() / step;
        double spread = scorer.spread() / step;
        long[] tops = DoubleStream.of(
                        (double) floor,
                        usual - spread,
                        usual + span / 2.0,
                        usual + span,
                        usual + span + spread,
                        usual + span + 3 * spread,
                        (double) ceiling)
                .mapToLong(top -> Math.max(floor, Math.min(ceiling, Math.round(top))))
                .sorted()
                .distinct()
                .toArray();
        double[] costs = Arrays.stream(tops).mapToDouble(cost).toArray();
        int best = 0;
        for (int i = 1; i < tops.length; i++) {
            best = costs[i] < costs[best] ? i : best;
        }
        long top = narrow(
                tops[Math.max(0, best - 1)],
                tops[best],
                tops[Math.min(tops.length - 1, best + 1)],
                (long) (spread / 1000),
                cost);
        return new Scored(new Point(span, top), cost.applyAsDouble(top));
    }

    /** Golden-section search on whole numbers, from a point in the bracket that is no worse than its ends. */
    private static long narrow(long from, long start, long to, long tolerance, LongToDoubleFunction cost) {
        long low = from;
        long high = to;
        long best = start;
        double least = cost.applyAsDouble(best);
        while (Math.max(high - best, best - low) > Math.max(1, tolerance)) {
            boolean up = high - best > best - low;
            long trial = best + Math.round(0.382 * ((up ? high : low) - best));
            double value = cost.applyAsDouble(trial);
            long dropped = trial;
            if (value < least) {
                dropped = best;
                best = trial;
                least = value;
            }
            if (dropped < best) {
                low = dropped;
            } else {
                high = dropped;
            }
        }
        for (long end : new long[] {low, high}) {
            double value = cost.applyAsDouble(end);
            if (value < least) {
                best = end;
                least = value;
            }
        }
        return best;
    }

    /** Square rings around the best policy, further apart as they go out, moved up where they would miss a target. */
    private List<Point> around(Point best, int count) {
        Set<Point> points = new LinkedHashSet<>(List.of(best));
        double spanGap = Math.max(
                        space.spanUnit(),
                        (best.span() * space.step() + scorer.sizes().mean()) / 40)
                / space.step();
        double levelGap = Math.max(1, scorer.spread() / space.step() / 40);
        for (int ring = 1; points.size() < count && ring <= 2 * Math.sqrt(count); ring++) {
            for (int i = -ring; i <= ring; i++) {
                for (int j = -ring; j <= ring && points.size() < count; j += Math.abs(i) == ring ? 1 : 2 * ring) {
                    long span = space.span((best.span() + spanGap * stretch(i)) * space.step());
                    long top = best.top() - best.span() + span + Math.round(levelGap * stretch(j));
                    points.add(new Point(span, Math.max(space.floor(span), Math.min(space.ceiling(span), top))));
                }
            }
        }
        return List.copyOf(points);
    }

    private static double stretch(int ring) {
        return ring * (0.75 + 0.25 * Math.abs(ring));
    }
}
