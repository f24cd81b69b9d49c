package org.stockfold.report.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.AtomicFiles;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;

/** The plans along a sweep, and the three places on the curve that a planner looks for. */
public final class SweepResult {
    /** The least distance of a knee from the straight line, as a share of the curve's height. */
    private static final double LEAST_BEND = 0.05;

    /** Plans that cost more than so many times the loosest would drag the knee to where nobody would choose to be. */
    private static final double DEAREST = 5;

    final SweptLimit limit;
    final TimeUnit unit;
    /** From tight to loose. */
    final List<SweepPoint> points;
    /** The points that have a plan. */
    final List<SweepPoint> plans;

    private final @Nullable SweepPoint probe;

    SweepResult(SweptLimit limit, TimeUnit unit, List<SweepPoint> points, @Nullable SweepPoint probe) {
        this.limit = limit;
        this.unit = unit;
        this.points = points;
        this.probe = probe;
        plans = points.stream().filter(SweepPoint::hasPlan).toList();
    }

    /** A plan that the limit does not hold back. What it uses is where the price falls to 0. */
    @Nullable
    SweepPoint free() {
        return Stream.concat(Stream.ofNullable(probe), plans.stream())
                .filter(point -> point.hasPlan() && point.price() == 0)
                .findFirst()
                // A plan that serves nothing, but for rounding error, says that every target has a price.
                .filter(point -> !limit.isShare() || point.used() > 1e-9)
                .orElse(null);
    }

    /** The loosest point without a plan below all that have one, or null. */
    @Nullable
    SweepPoint firstWithoutPlan() {
        int below = plans.isEmpty() ? points.size() : points.indexOf(plans.get(0));
        return below == 0 ? null : points.get(below - 1);
    }

    /** The point furthest below the straight line from the tightest plan to where the price falls to 0, or null. */
    @Nullable
    SweepPoint knee() {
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

    /** What the curve shows, in full sentences. */
    public List<String> findings() {
        if (plans.isEmpty()) {
            return List.of(
                    probe != null && !probe.hasPlan()
                            ? "No " + limit.noun()
                                    + " gives a plan, because another limit or a target fails. stockfold solve shows which."
                            : "No point of the range has a plan.");
        }
        List<String> findings = new ArrayList<>();
        SweepPoint free = free();
        SweepPoint loosest = plans.get(plans.size() - 1);
        if (free == null) {
            findings.add("The limit still binds at " + limit.words(loosest.value()) + ", the loosest point.");
        } else {
            findings.add("The price falls to 0 at a " + limit.noun() + " of " + limit.words(free.used()) + ": "
                    + (limit.isShare() ? "a lower one" : "more") + " saves nothing, and the plan costs "
                    + Format.brief(free.cost(), unit) + ".");
        }
        SweepPoint knee = knee();
        if (knee != null) {
            findings.add("The knee is at " + limit.words(knee.value()) + ", where the plan costs "
                    + Format.brief(knee.cost(), unit) + ". " + (limit.isShare() ? "Above" : "Below")
                    + " it the cost climbs faster.");
        }
        SweepPoint tightest = plans.get(0);
        SweepPoint none = firstWithoutPlan();
        String last = limit.words(tightest.value()) + ", for " + Format.brief(tightest.cost(), unit) + ".";
        findings.add(
                none == null
                        ? "There is still a plan at the tightest point, " + last
                        : (none.status() == Plan.Status.INFEASIBLE ? "No plan exists at " : "No plan was found at ")
                                + limit.words(none.value()) + "; the last one is at " + last);
        return findings;
    }

    /** The points as text, from the lowest value to the highest, under a row of headings. */
    public List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                Phrases.capital(limit.noun()), "", CostPart.axis(unit), priceLabel(), "Stock value", "Fill rate"));
        for (SweepPoint point : rising()) {
            String value = limit.isShare() ? Words.percent(point.value()) : Words.number(point.value());
            rows.add(
                    point.hasPlan()
                            ? List.of(
                                    value,
                                    mark(point),
                                    Phrases.amount(point.cost()),
                                    Words.number(price(point), 3),
                                    Phrases.amount(point.stockValue()),
                                    Format.SHARE.of(point.fillRate()))
                            : List.of(value, mark(point), "", "", "", ""));
        }
        if (plans.stream().allMatch(point -> point.stockValue() == 0)) {
            rows.replaceAll(row -> List.of(row.get(0), row.get(1), row.get(2), row.get(3), row.get(5)));
        }
        return rows;
    }

    List<SweepPoint> rising() {
        return points.stream()
                .sorted(Comparator.comparingDouble(SweepPoint::value))
                .toList();
    }

    String mark(SweepPoint point) {
        if (!point.hasPlan()) {
            return point.status() == Plan.Status.INFEASIBLE ? "no plan" : "none found";
        }
        if (point.equals(knee())) {
            return "knee";
        }
        return point.equals(plans.get(0)) && firstWithoutPlan() != null ? "last plan" : "";
    }

    /** The price of the step that {@link #priceLabel} names. */
    double price(SweepPoint point) {
        return limit.isShare() ? point.price() / 100 : point.price();
    }

    String priceLabel() {
        return "Price of "
                + switch (limit.kind) {
                    case BUDGET -> "1 more";
                    case CAPACITY -> "1 unit";
                    case FILL_RATE -> "1 point";
                };
    }

    /** Writes a row for each point. Every cell is a number or a word of ours, so none needs quoting. */
    public void writeCsv(Path file) throws IOException {
        AtomicFiles.write(file, writer -> {
            writer.write(
                    Words.key(limit.kind)
                            + ",status,cost,holding,ordering,shortage,operating,price,used,stockValue,fillRateReached,gap,method,halfWidth,mark\r\n");
            for (SweepPoint point : rising()) {
                List<String> cells = new ArrayList<>(List.of(plain(point.value()), Words.key(point.status())));
                List<@Nullable Double> figures = new ArrayList<>(List.of(point.cost()));
                figures.addAll(point.parts().values());
                figures.addAll(
                        Arrays.asList(point.price(), point.used(), point.stockValue(), point.fillRate(), point.gap()));
                figures.forEach(figure -> cells.add(figure != null && point.hasPlan() ? plain(figure) : ""));
                cells.addAll(
                        point.hasPlan()
                                ? List.of(Words.key(point.method()), plain(point.halfWidth()))
                                : List.of("", ""));
                cells.add(mark(point));
                writer.write(String.join(",", cells) + "\r\n");
            }
        });
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }
}
