package org.stockfold.analysis.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;

/** The plans along a sweep, and the three places on the curve that a planner looks for. */
public final class SweepResult {
    /** The least distance of a knee from the straight line, as a share of the curve's height. */
    private static final double LEAST_BEND = 0.05;

    /** Plans that cost more than so many times the loosest would drag the knee to where nobody would choose to be. */
    private static final double DEAREST = 5;

    private final SweptLimit limit;
    private final TimeUnit unit;
    private final List<SweepPoint> points;
    private final List<SweepPoint> plans;

    private final @Nullable SweepPoint probe;

    SweepResult(SweptLimit limit, TimeUnit unit, List<SweepPoint> points, @Nullable SweepPoint probe) {
        this.limit = limit;
        this.unit = unit;
        this.points = points;
        this.probe = probe;
        plans = points.stream().filter(SweepPoint::hasPlan).toList();
    }

    public SweptLimit limit() {
        return limit;
    }

    public TimeUnit unit() {
        return unit;
    }

    /** From tight to loose. */
    public List<SweepPoint> points() {
        return points;
    }

    /** The points that have a plan, from tight to loose. */
    public List<SweepPoint> plans() {
        return plans;
    }

    /** Whether there is no plan even with the limit lifted, so that another limit or a target is at fault. */
    public boolean failsElsewhere() {
        return probe != null && !probe.hasPlan();
    }

    /** A plan that the limit does not hold back. What it uses is where the price falls to 0. */
    public @Nullable SweepPoint free() {
        return Stream.concat(Stream.ofNullable(probe), plans.stream())
                .filter(point -> point.hasPlan() && point.price() == 0)
                .findFirst()
                // A plan that serves nothing, but for rounding error, says that every target has a price.
                .filter(point -> !limit.isShare() || point.used() > 1e-9)
                .orElse(null);
    }

    /** The loosest point without a plan below all that have one, or null. */
    public @Nullable SweepPoint firstWithoutPlan() {
        int below = plans.isEmpty() ? points.size() : points.indexOf(plans.get(0));
        return below == 0 ? null : points.get(below - 1);
    }

    /** The point furthest below the straight line from the tightest plan to where the price falls to 0, or null. */
    public @Nullable SweepPoint knee() {
        if (plans.size() < 3) {
            return null;
        }
        SweepPoint end =
                plans.stream().filter(point -> point.price() == 0).findFirst().orElse(plans.get(plans.size() - 1));
        List<SweepPoint> sensible = plans.stream()
                .filter(point -> point.cost() <= DEAREST * end.cost())
                .toList();
        SweepPoint tightest = (limit.isShare() || sensible.indexOf(end) < 3 ? plans : sensible).get(0);
        double height = tightest.cost() - end.cost();
        if (height <= 1e-9 * tightest.cost()) {
            return null;
        }
        ToDoubleFunction<SweepPoint> bend = point -> (tightest.cost() - point.cost()) / height
                - (point.value() - tightest.value()) / (end.value() - tightest.value());
        return plans.stream()
                .max(Comparator.comparingDouble(bend))
                .filter(point -> bend.applyAsDouble(point) >= LEAST_BEND)
                .orElse(null);
    }

    /** From the lowest value to the highest. */
    public List<SweepPoint> rising() {
        return points.stream()
                .sorted(Comparator.comparingDouble(SweepPoint::value))
                .toList();
    }
}
