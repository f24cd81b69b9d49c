package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.BacktestResult;
import org.stockfold.analysis.internal.BacktestResult.ItemOutcome;
import org.stockfold.analysis.internal.BacktestResult.Outcome;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.io.internal.ProblemInput;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.RuleWords;

/** The report of {@code backtest}. */
public final class BacktestReport {
    private final BacktestResult result;
    private final Outcome ours;

    private BacktestReport(BacktestResult result) {
        this.result = result;
        ours = result.methods().get(0);
    }

    /** Writes the report; {@code source} is the name of the problem. */
    public static void write(BacktestResult result, ProblemInput problem, String source, Path file) throws IOException {
        Html.write(new BacktestReport(result).page(problem, source), file);
    }

    private Page page(ProblemInput problem, String source) {
        Double promised = ours.promisedFillRate();
        List<String> warnings = new ArrayList<>(result.warnings());
        if (result.status() != Plan.Status.FEASIBLE) {
            warnings.add(0, "No plan was found within the targets and limits, so the nearest one was replayed.");
        }
        warnings.addAll(problem.warnings());
        Section method = new Section("How the figures were obtained")
                .say(
                        "Each method set its rules from the early history alone, and the rules were then replayed on the demand that followed. "
                                + switch (result.weighting()) {
                                    case UNITS -> "Fill rates weigh items by units.";
                                    case VALUE -> "Fill rates weigh items by the value of their demand.";
                                    case EQUAL -> "Fill rates weigh items equally.";
                                }
                                + " ± marks a 95% interval, with items taken as independent.")
                .remarks(problem.notes())
                .remarks(result.notes());
        return new Page(
                "Backtest",
                source,
                "The plan "
                        + (promised == null
                                ? "delivered a fill rate of "
                                : "promised a fill rate of " + percent(promised) + " and delivered ")
                        + percent(ours.deliveredFillRate()),
                result.status() != Plan.Status.FEASIBLE,
                figures(),
                List.of(promises(), tradeOff(problem.catalog()), new Section("To check").remarks(warnings)),
                items(problem.catalog()),
                List.of(method));
    }

    private List<Page.Figure> figures() {
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(
                "Fill rate delivered",
                percent(ours.deliveredFillRate()),
                "from " + span(result.heldOut()) + (ours.halfWidth() == null ? "" : "," + margin(ours) + " points")));
        Double promised = ours.promisedFillRate();
        if (promised != null) {
            figures.add(new Page.Figure(
                    "Fill rate promised", percent(promised), "from the history of " + span(result.early())));
        }
        if (ours.meanStockValue() > 0) {
            figures.add(new Page.Figure(
                    "Stock value held",
                    Format.brief(ours.meanStockValue()),
                    "on average, over " + Words.count(ours.items(), "item")));
        }
        BacktestResult.EqualService equal = result.equalService();
        if (equal != null) {
            figures.add(new Page.Figure(
                    "Against the textbook",
                    percent(Math.abs(equal.saving())) + (equal.saving() < 0 ? " more" : " less"),
                    "stock, at the same delivered fill rate"));
        }
        return figures;
    }

    private Section promises() {
        List<Outcome> methods = result.methods();
        List<String> names = methods.stream().map(Outcome::label).toList();
        Chart fill = new Chart(
                        "Fill rate", new Chart.Axis("Method", Format.TEXT), new Chart.Axis("Fill rate", Format.SHARE))
                .down(names)
                .add(
                        "Promised",
                        Chart.Shape.BARS,
                        Chart.GREY,
                        null,
                        Chart.values(methods, method -> Chart.orGap(method.promisedFillRate())))
                .add(
                        "Delivered",
                        Chart.Shape.BARS,
                        Chart.NAVY,
                        null,
                        Chart.values(methods, Outcome::deliveredFillRate));
        Chart stock = new Chart("Stock value", "Method", "Mean stock value")
                .down(names)
                .add(
                        "Promised",
                        Chart.Shape.BARS,
                        Chart.GREY,
                        null,
                        Chart.values(methods, method -> Chart.orGap(method.promisedStockValue())))
                .add("Held", Chart.Shape.BARS, Chart.NAVY, null, Chart.values(methods, Outcome::meanStockValue));
        Section section = new Section("Promised against delivered")
                .charts(ours.meanStockValue() > 0 ? List.of(fill, stock) : List.of(fill));
        BacktestResult.NewItems apart = result.newItems();
        if (apart.items() > 0) {
            section.remarks.add("Left out, with no early demand: " + Words.count(apart.items(), "item") + ". Of these, "
                    + Words.number(apart.demanded()) + " had demand later, " + Phrases.share(apart.share())
                    + " of all held-out units.");
        }
        return section.table(
                List.of(
                        "Method",
                        "Items",
                        "Fill rate promised",
                        "Fill rate delivered",
                        "Stock value promised",
                        "Stock value held",
                        "Orders placed"),
                1,
                methods.stream()
                        .map(method -> List.of(
                                method.label(),
                                Words.number(method.items()),
                                percent(method.promisedFillRate()),
                                percent(method.deliveredFillRate()) + margin(method),
                                Format.AMOUNT.of(method.promisedStockValue()),
                                Phrases.amount(method.meanStockValue()),
                                Words.number((double) method.orders())))
                        .toList());
    }

    private Section tradeOff(Catalog catalog) {
        Section section = new Section("Stock value against fill rate");
        if (result.methods().stream().allMatch(method -> method.meanStockValue() == 0)) {
            return section;
        }
        BacktestResult.EqualService equal = result.equalService();
        if (equal != null) {
            section.say("To deliver the plan's fill rate, the textbook formula needs a safety factor of "
                    + Words.number(equal.safetyFactor(), 3) + " and stock worth "
                    + Phrases.amount(equal.meanStockValue())
                    + ". The plan holds " + Phrases.amount(ours.meanStockValue()) + "."
                    + (equal.saving() < 0 && catalog.limits().fillRate() == null
                            ? " It serves each item on its own terms, however dear; one fill rate for the whole catalogue (--catalog-fill-rate) aims at the least stock."
                            : ""));
        }
        Chart chart = new Chart(
                        "What each method delivered",
                        new Chart.Axis("Fill rate delivered", Format.SHARE),
                        new Chart.Axis("Mean stock value", Format.AMOUNT))
                .wide()
                .caption("Lower and further right is better. A curve joins one method's results at several targets.");
        for (BacktestResult.Curve curve : result.curves()) {
            if (!curve.points().isEmpty()) {
                chart.add(
                        curve.points().get(0).label(),
                        curve.points().size() > 1 ? Chart.Shape.CURVE : Chart.Shape.SPOT,
                        curve.points(),
                        Outcome::deliveredFillRate,
                        Outcome::meanStockValue);
            }
        }
        result.methods().stream()
                .filter(method ->
                        result.curves().stream().noneMatch(curve -> curve.name().equals(method.name())))
                .forEach(method -> chart.add(
                        method.label(),
                        Chart.Shape.DOTS,
                        List.of(method),
                        Outcome::deliveredFillRate,
                        Outcome::meanStockValue));
        return section.charts(List.of(chart));
    }

    private Grid items(Catalog catalog) {
        List<ItemOutcome> listed = result.items().stream()
                .sorted(Comparator.comparingDouble((ItemOutcome item) -> item.served() - item.demand())
                        .thenComparing(ItemOutcome::id))
                .limit(Grid.MOST_ROWS)
                .toList();
        Map<String, String> models = catalog.items().stream().collect(Collectors.toMap(Item::id, Item::model));
        Performance unscored = Performance.builder(Method.EXACT).build();
        return new Grid.Builder<>(listed)
                .column("Item", Format.TEXT, ItemOutcome::id)
                .column(
                        "Rule",
                        Format.SENTENCE,
                        item -> RuleWords.of(
                                Objects.requireNonNull(models.get(item.id())),
                                Candidate.of(item.policy(), unscored),
                                catalog.timeUnit()))
                .column("Fill rate promised", Format.SHARE, ItemOutcome::promisedFillRate)
                .column("Fill rate delivered", Format.SHARE, ItemOutcome::deliveredFillRate)
                .column("Units expected", Format.AMOUNT, ItemOutcome::expectedDemand)
                .column("Units demanded", Format.AMOUNT, ItemOutcome::demand)
                .column("Units short", Format.AMOUNT, item -> item.demand() - item.served())
                .column("Stock value held", Format.AMOUNT, item -> item.unitCost() * item.meanStock())
                .filter(
                        "Delivered less than promised",
                        item -> Chart.orGap(item.deliveredFillRate()) < Chart.orGap(item.promisedFillRate()))
                .filter("Had no demand", item -> item.demand() == 0)
                .filter("Not stocked", item -> item.policy().type() == Policy.Type.NONE)
                .build(
                        "Items under the plan",
                        "item",
                        List.of(
                                listed.size() < result.items().size()
                                        ? "Only the " + Words.number(listed.size())
                                                + " items with most units short are listed."
                                        : "Those with most units short come first."),
                        List.of(),
                        1);
    }

    private static String margin(Outcome outcome) {
        Double halfWidth = outcome.halfWidth();
        return halfWidth == null ? "" : " ± " + Words.number(100 * halfWidth, 2);
    }

    /** A replay is too short to tell hundredths of a point apart. */
    private static String percent(@Nullable Double share) {
        return share == null || share > 0.999 ? Format.SHARE.of(share) : Words.number(100 * share, 3) + "%";
    }

    private static String span(BacktestResult.Span span) {
        return span.first() + " to " + span.last();
    }
}
