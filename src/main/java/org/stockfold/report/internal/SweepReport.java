package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.analysis.internal.SweepPoint;
import org.stockfold.analysis.internal.SweepResult;
import org.stockfold.analysis.internal.SweptLimit;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Policy;
import org.stockfold.io.internal.Problem;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.SweepWords;

/** The report of {@code sweep}. */
public final class SweepReport {
    /** Values above so many times the median would flatten the rest of a chart. */
    private static final double SOARING = 10;

    private final SweepResult result;
    private final SweepWords words;
    private final SweptLimit limit;
    private final List<SweepPoint> plans;

    private SweepReport(SweepResult result) {
        this.result = result;
        words = new SweepWords(result);
        limit = result.limit();
        plans = result.plans();
    }

    /** Writes the report; {@code source} is the name of the problem. */
    public static void write(SweepResult result, Problem problem, String source, Path file) throws IOException {
        Html.write(new SweepReport(result).page(problem, source), file);
    }

    private Page page(Problem problem, String source) {
        List<List<String>> table = words.table();
        Section curve = new Section("Cost and price");
        if (!words.setting().isEmpty()) {
            curve.say(String.join(" ", words.setting()));
        }
        curve.say(String.join(" ", words.findings()));
        if (!plans.isEmpty()) {
            curve.charts(List.of(cost(), parts(), price()));
        }
        return new Page(
                "Sweep of the " + words.subject(),
                source,
                headline(),
                plans.isEmpty(),
                figures(),
                List.of(
                        curve,
                        items(),
                        new Section("Every point").table(table.get(0), 2, table.subList(1, table.size())),
                        new Section("To check").remarks(problem.warnings())),
                null,
                List.of(method().remarks(problem.notes())));
    }

    private String headline() {
        if (plans.isEmpty()) {
            return "No " + limit.noun() + " in the range gives a plan";
        }
        SweepPoint knee = result.knee();
        return knee == null
                ? "What the " + words.subject() + " costs"
                : "Costs climb faster " + (limit.isShare() ? "above" : "below") + " a " + limit.noun() + " of "
                        + words.value(knee.value());
    }

    private List<Page.Figure> figures() {
        List<Page.Figure> figures = new ArrayList<>();
        if (!plans.isEmpty()) {
            figures.add(figure(
                    result.firstWithoutPlan() == null ? "Tightest point" : "Last plan",
                    plans.get(0).value(),
                    plans.get(0)));
        }
        SweepPoint knee = result.knee();
        if (knee != null) {
            figures.add(figure("Knee", knee.value(), knee));
        }
        SweepPoint free = result.free();
        if (free != null) {
            figures.add(figure("Price falls to 0", free.used(), free));
        }
        return figures;
    }

    private Page.Figure figure(String label, double value, SweepPoint point) {
        return new Page.Figure(
                label, words.value(value), "where the plan costs " + Phrases.brief(point.cost(), result.unit()));
    }

    private Chart chart(String title, String yLabel) {
        String xLabel = words.valueLabel() + (limit.kind() == LimitUse.Kind.CAPACITY ? ", units at one review" : "");
        return new Chart(
                title,
                new Chart.Axis(xLabel, limit.isShare() ? Format.SHARE : Format.AMOUNT),
                new Chart.Axis(yLabel, Format.AMOUNT));
    }

    private Chart cost() {
        Chart chart = chart("Cost of the best plan", Phrases.costLabel(result.unit()))
                .wide()
                .add("Cost", Chart.Shape.CURVE, plans, SweepPoint::value, SweepPoint::cost);
        SweepPoint knee = result.knee();
        if (knee != null) {
            chart.spot("Knee", knee.value(), knee.cost());
        }
        SweepPoint free = result.free();
        if (free != null) {
            markInRange(chart, "Price falls to 0", free.used());
        }
        SweepPoint none = result.firstWithoutPlan();
        if (none != null) {
            markInRange(chart, Phrases.capital(words.mark(none)), none.value());
        }
        markInRange(chart, "As set", limit.own());
        return scaled(chart, Chart.values(plans, SweepPoint::cost));
    }

    private void markInRange(Chart chart, String label, @Nullable Double value) {
        List<SweepPoint> rising = result.rising();
        if (value != null
                && value >= rising.get(0).value()
                && value <= rising.get(rising.size() - 1).value()) {
            chart.xMarks.add(new Chart.Mark(label, value));
        }
    }

    private Chart parts() {
        return scaled(
                CostCharts.addAll(
                        chart("Cost by part", Phrases.costLabel(result.unit())),
                        Chart.Shape.CURVE,
                        Chart.values(plans, SweepPoint::value),
                        part -> Chart.values(plans, point -> point.part(part))),
                Chart.values(plans, SweepPoint::cost));
    }

    private Chart price() {
        return scaled(
                chart("Shadow price", "Saving a " + Words.key(result.unit()))
                        .add(words.priceLabel(), Chart.Shape.CURVE, plans, SweepPoint::value, words::price)
                        .caption("What " + words.step() + " would save, at the margin."),
                Chart.values(plans, words::price));
    }

    /** Ends the axis below those of the values that soar. */
    private static Chart scaled(Chart chart, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        if (sorted.length > 0 && sorted[sorted.length - 1] > SOARING * sorted[sorted.length / 2]) {
            chart.ceiling = 2.5 * sorted[sorted.length / 2];
            chart.caption = (chart.caption + " The tightest points lie above the chart; the table has them.").strip();
        }
        return chart;
    }

    private Section items() {
        List<Chart> charts = new ArrayList<>();
        addItems(
                charts,
                "Review cycle",
                "Days",
                item -> item.policy().reviewCycle() > 0
                        ? item.policy().reviewCycle() * result.unit().days()
                        : Double.NaN);
        addItems(
                charts,
                "Safety factor",
                "Safety factor",
                item -> item.policy().type() == Policy.Type.ORDER_UP_TO
                        ? item.policy().safetyFactor()
                        : Double.NaN);
        addItems(
                charts,
                "Reorder point",
                "Units",
                item -> hasLevels(item) ? item.policy().reorderPoint() : Double.NaN);
        addItems(
                charts,
                "Order size",
                "Least units ordered",
                item -> hasLevels(item) ? Neighbours.size(item.policy()) : Double.NaN);
        return new Section("Each item's rule").charts(charts);
    }

    private static boolean hasLevels(ItemPlan item) {
        return item.policy().type() != Policy.Type.ORDER_UP_TO && item.policy().type() != Policy.Type.NONE;
    }

    /** Adds a chart of one figure of each item's rule, unless no item's changes. */
    private void addItems(List<Chart> charts, String title, String yLabel, ToDoubleFunction<ItemPlan> figure) {
        Chart chart = chart(title, yLabel);
        boolean changes = false;
        for (int i = 0; !plans.isEmpty() && i < plans.get(0).items().size(); i++) {
            int index = i;
            double[] values = Chart.values(
                    plans, point -> figure.applyAsDouble(point.items().get(index)));
            long distinct =
                    Arrays.stream(values).filter(Double::isFinite).distinct().count();
            changes |= distinct > 1;
            if (distinct > 0) {
                chart.add(
                        plans.get(0).items().get(i).id(),
                        Chart.Shape.CURVE,
                        i,
                        Chart.values(plans, SweepPoint::value),
                        values);
            }
        }
        if (changes) {
            charts.add(chart);
        }
    }

    private Section method() {
        Section section = new Section("How the figures were obtained");
        if (plans.isEmpty()) {
            return section;
        }
        Method method = plans.stream()
                .map(SweepPoint::method)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        double gap = plans.stream()
                .map(SweepPoint::gap)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(0.0);
        return section.say(
                "Each point is a plan of its own, with the other limits as the problem sets them. The figures are "
                        + Words.key(method)
                        + (method == Method.SIMULATED
                                ? " on the search's random numbers, with intervals in sweep.csv"
                                : "")
                        + ". No plan lies more than " + Words.number(Math.max(1e-4, 100 * gap), 2)
                        + "% above its lower bound. "
                        + "The knee is the point furthest below a straight line between the ends of the curve's sloping part, so it depends on the range.");
    }
}
