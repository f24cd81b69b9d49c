package org.stockfold.analysis.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;

/**
 * Solves along a range of one limit, choosing the points as it goes.
 *
 * <p>An end that the user leaves open is probed. With ample room, the plan's use is where the price falls to 0. With
 * next to none, the nearest plan's use is about where plans stop existing. Most points then run evenly from loose to
 * tight, and the rest narrow down the last plan and fill in where the curve bends.
 */
public final class Sweeper {
    private static final int EDGE_HALVINGS = 3;

    /** With a fifth of the orders, lots are five times their best size. Nobody would choose to go further. */
    private static final double LEAST_SHARE_OF_ORDERS = 0.2;

    private final SweptLimit limit;
    private final int count;
    private final boolean even;
    private final boolean tightGiven;
    private final @Nullable Double loose;
    private @Nullable Double tight;
    private final List<SweepPoint> points = new ArrayList<>();
    private final Deque<Double> grid = new ArrayDeque<>();
    private @Nullable SweepPoint free;
    private boolean probing;
    private boolean laidOut;
    private int halvings;

    /**
     * @param from the lowest value, or null to find one
     * @param to the highest value, or null to find one
     */
    public Sweeper(SweptLimit limit, @Nullable Double from, @Nullable Double to, int count) {
        this.limit = limit;
        this.count = count;
        loose = limit.isShare() ? from : to;
        tight = limit.isShare() ? to : from;
        tightGiven = tight != null;
        even = from != null && to != null;
    }

    /** Solves the points. Once the monitor says stop, the result has those solved until then. */
    public SweepResult run(Function<Limits, Plan> solver, TimeUnit unit, SolveMonitor monitor) {
        for (Double value = next(); value != null; value = next()) {
            monitor.progress("Sweeping", points.size(), count);
            SweepPoint point = SweepPoint.of(solver.apply(limit.at(value)), limit, value);
            boolean stopped = monitor.shouldStop();
            // A search that was cut short would put a false bend into the curve.
            if (!stopped || (points.isEmpty() && free == null)) {
                accept(point);
            }
            if (stopped) {
                break;
            }
        }
        if (points.isEmpty() && free != null) {
            points.add(free.at(free.used()));
        }
        return new SweepResult(limit, unit, sorted(), free);
    }

    private void accept(SweepPoint point) {
        if (!probing) {
            points.add(point);
            if (!point.hasPlan() && !even) {
                // Nothing tighter has a plan either, but an end that the user gave is shown.
                grid.removeIf(value -> !tightGiven || !value.equals(tight));
            }
        } else if (free == null) {
            free = point;
        } else {
            // A little beyond, so that the range holds a point without a plan.
            tight = point.hasPlan() ? 0 : 0.95 * point.meanUsed();
        }
    }

    private @Nullable Double next() {
        probing = true;
        if (!even && free == null) {
            return limit.loosest();
        }
        if (free != null && !free.hasPlan()) {
            return null;
        }
        if (free != null && tight == null && !limit.isShare() && free.used() > 0) {
            if (!limit.hasNoEdge()) {
                return 1e-3 * free.used();
            }
            tight = LEAST_SHARE_OF_ORDERS * free.used();
        }
        probing = false;
        if (!laidOut) {
            laidOut = true;
            layOut();
        }
        if (points.size() == count) {
            return null;
        }
        return grid.isEmpty() ? refine() : grid.removeFirst();
    }

    private void layOut() {
        if (free == null) {
            double first = Objects.requireNonNull(loose);
            double step = (Objects.requireNonNull(tight) - first) / (count - 1);
            IntStream.range(0, count - 1)
                    .mapToDouble(i -> new BigDecimal(first + i * step)
                            .round(new MathContext(12))
                            .doubleValue())
                    .map(value -> limit.isCount() ? Math.ceil(value) : value)
                    .distinct()
                    .forEach(grid::add);
            grid.add(tight);
            return;
        }
        double used = limit.isShare() ? Math.min(0.99999, free.used()) : free.used();
        if (used == 0 && !limit.isShare()) {
            throw new InvalidInputException(limit.adviceIfUnused());
        }
        double end = tight != null
                ? tight
                : Math.max(0.999, 1 - (1 - Math.max(used, Objects.requireNonNullElse(loose, 0.0))) / 20);
        double start = loose != null ? loose : pastFree(used, end);
        if (limit.ease(end) >= limit.ease(start)) {
            // The user's end lies beyond the one found: no plan exists there, or none feels the limit.
            end = limit.isShare() ? end : start / 2;
        }
        int steps = Math.max(1, count - 1 - count / 4);
        double step = (limit.ease(start) - limit.ease(end)) / steps;
        for (int i = 0; i <= steps; i++) {
            double exact = limit.eased(limit.ease(start) - i * step);
            double next =
                    i == 0 && loose != null ? start : i == steps && (tightGiven || end == 0) ? end : tidy(exact, step);
            if (!grid.contains(next)) {
                grid.add(next);
            }
        }
    }

    /** A loose end a little past the point where the price falls to 0, so that the level stretch shows. */
    private double pastFree(double used, double end) {
        if (limit.isShare()) {
            // Where nothing else asks for service, the cheapest plan serves nothing, which nobody wants drawn.
            return Math.max(0, Math.min(Math.max(limit.halfServed(), 1 - 1.3 * (1 - used)), 1 - 2 * (1 - end)));
        }
        double past = end < used ? used + 0.12 * (used - end) : 1.5 * end;
        return limit.isCount() ? Math.ceil(past) : past;
    }

    /** The next point once the even ones are done, or null if no stretch is worth halving. */
    private @Nullable Double refine() {
        List<SweepPoint> known = sorted();
        List<SweepPoint> plans = known.stream().filter(SweepPoint::hasPlan).toList();
        if (plans.isEmpty()) {
            return null;
        }
        SweepPoint tightest = plans.get(0);
        int edge = known.indexOf(tightest);
        Double nearer = edge > 0 && halvings++ < EDGE_HALVINGS ? between(known.get(edge - 1), tightest) : null;
        if (nearer != null) {
            return nearer;
        }
        // A stretch that is both wide and high hides the most of the curve's shape.
        return IntStream.range(1, plans.size())
                .boxed()
                .filter(i -> between(plans.get(i - 1), plans.get(i)) != null)
                .max(Comparator.comparingDouble(i -> hidden(plans.get(i - 1), plans.get(i))))
                .map(i -> between(plans.get(i - 1), plans.get(i)))
                .orElse(null);
    }

    /** Its height is relative, or a cost that soars near the last plan would draw every point there. */
    private static double hidden(SweepPoint tighter, SweepPoint looser) {
        double height = Math.abs(tighter.cost() - looser.cost()) / Math.max(Double.MIN_NORMAL, tighter.cost());
        return Math.abs(tighter.value() - looser.value()) * (1e-3 + height);
    }

    private @Nullable Double between(SweepPoint tighter, SweepPoint looser) {
        double low = limit.ease(tighter.value());
        double high = limit.ease(looser.value());
        double middle = tidy(limit.eased((low + high) / 2), (high - low) / 2);
        return middle == tighter.value() || middle == looser.value() ? null : middle;
    }

    /** Rounds a value to a power of ten that is small beside a step, given on the scale of ease. */
    private double tidy(double exact, double step) {
        double room = (limit.isShare() ? step * (1 - exact) : step) / 2;
        int decimals = room > 0 ? -(int) Math.floor(Math.log10(room)) : 9;
        return Math.max(
                0,
                BigDecimal.valueOf(exact)
                        .setScale(limit.isCount() ? Math.min(0, decimals) : decimals, RoundingMode.HALF_EVEN)
                        .doubleValue());
    }

    /** From tight to loose. */
    private List<SweepPoint> sorted() {
        return points.stream()
                .sorted(Comparator.comparingDouble(point -> limit.ease(point.value())))
                .toList();
    }
}
