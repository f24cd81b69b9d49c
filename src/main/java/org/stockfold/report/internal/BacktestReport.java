package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.stockfold.analysis.internal.BacktestResult;
import org.stockfold.analysis.internal.BacktestResult.ItemOutcome;
import org.stockfold.analysis.internal.BacktestResult.Outcome;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.io.internal.ProblemInput;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.BacktestWords;
import org.stockfold.wording.internal.LimitWords;
import org.stockfold.wording.internal.Phrases;
import org.stockfold.wording.internal.RuleWords;

/** The report of {@code backtest}. */
public final class BacktestReport {
    private static final int MOST_LIMITS = 1000;

    private final BacktestResult result;
    private final Outcome ours;

    private BacktestReport(BacktestResult result) {
        this.result = result;
        ours = result.ours();
    }

    /** Writes the report; {@code source} is the name of the problem. */
    public static void write(BacktestResult result, ProblemInput problem, String source, Path file) throws IOException {
        Html.write(new BacktestReport(result).page(problem, source), file);
    }

    private Page page(ProblemInput problem, String source) {
        Double promised = ours.promisedFillRate();
        List<String> warnings = new ArrayList<>(BacktestWords.warnings(result));
        warnings.addAll(problem.warnings());
        Section method = new Section("How the figures were obtained")
                .say(
                        "Each method set its rules from the early history alone, and the rules were then replayed on the demand that followed. "
                                + BacktestWords.method(result))
                .remarks(problem.notes())
                .remarks(result.notes());
        return new Page(
                "Backtest",
                source,
                "The plan "
                        + (promised == null
                                ? "delivered a fill rate of "
                                : "promised a fill rate of " + BacktestWords.percent(promised) + " and delivered ")
                        + BacktestWords.percent(ours.deliveredFillRate()),
                result.status() != Plan.Status.FEASIBLE,
                figures(),
                List.of(
                        promises(),
                        limits(problem.catalog()),
                        tradeOff(problem.catalog()),
                        new Section("To check").remarks(warnings)),
                items(problem.catalog()),
                List.of(method));
    }

    private List<Page.Figure> figures() {
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(
                "Fill rate delivered",
                BacktestWords.percent(ours.deliveredFillRate()),
                "from " + BacktestWords.span(result.heldOut())
                        + (ours.halfWidth() == null
                                ? ""
                                : "," + Format.typeset(BacktestWords.margin(ours)) + " points")));
        Double promised = ours.promisedFillRate();
        if (promised != null) {
            figures.add(new Page.Figure(
                    "Fill rate promised",
                    BacktestWords.percent(promised),
                    "from the history of " + BacktestWords.span(result.early())));
        }
        if (ours.meanStockValue() > 0) {
            figures.add(new Page.Figure(
                    "Stock value held",
                    Phrases.brief(ours.meanStockValue()),
                    "on average, over " + Words.count(ours.items(), "item")));
        }
        BacktestResult.EqualService equal = result.equalService();
        if (equal != null) {
            figures.add(new Page.Figure(
                    "Against the textbook", BacktestWords.difference(equal), "stock, at the same delivered fill rate"));
        }
        return figures;
    }

    private Section promises() {
        List<Outcome> methods = result.methods();
        List<String> names = methods.stream().map(BacktestWords::label).toList();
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
        section.remarks(BacktestWords.itemsApart(result));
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
                        .map(method -> Format.typeset(BacktestWords.row(BacktestWords.label(method), method)))
                        .toList());
    }

    private Section limits(Catalog catalog) {
        List<List<String>> rows =
                BacktestWords.limits(result, new LimitWords(catalog.limits(), catalog.timeUnit()), MOST_LIMITS);
        Section section = new Section("Named limits").table(rows.get(0), 1, rows.subList(1, rows.size()));
        return result.limits().size() > MOST_LIMITS
                ? section.say("These are furthest past their limit; backtest.json has all.")
                : section;
    }

    private Section tradeOff(Catalog catalog) {
        Section section = new Section("Stock value against fill rate");
        if (result.methods().stream().allMatch(method -> method.meanStockValue() == 0)) {
            return section;
        }
        BacktestWords.equalService(result, catalog.limits()).forEach(section::say);
        Chart chart = new Chart(
                        "What each method delivered",
                        new Chart.Axis("Fill rate delivered", Format.SHARE),
                        new Chart.Axis("Mean stock value", Format.AMOUNT))
                .wide()
                .caption("Lower and further right is better. A curve joins one method's results at several targets.");
        for (BacktestResult.Curve curve : result.curves()) {
            if (!curve.points().isEmpty()) {
                chart.add(
                        BacktestWords.label(curve.points().get(0)),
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
                        BacktestWords.label(method),
                        Chart.Shape.DOTS,
                        List.of(method),
                        Outcome::deliveredFillRate,
                        Outcome::meanStockValue));
        return section.charts(List.of(chart));
    }

    private DataGrid items(Catalog catalog) {
        List<ItemOutcome> listed = result.items().stream()
                .sorted(Comparator.comparingDouble((ItemOutcome item) -> item.served() - item.demand())
                        .thenComparing(ItemOutcome::id))
                .limit(DataGrid.MOST_ROWS)
                .toList();
        Map<String, Item> items = catalog.items().stream().collect(Collectors.toMap(Item::id, item -> item));
        Performance unscored = Performance.builder(Method.EXACT).build();
        return new DataGrid.Builder<>(listed)
                .column("Item", Format.TEXT, ItemOutcome::id)
                .column(
                        "Rule",
                        Format.SENTENCE,
                        item -> RuleWords.of(
                                ItemPlan.builder(Objects.requireNonNull(items.get(item.id())))
                                        .policy(item.policy())
                                        .performance(unscored)
                                        .build(),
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
                .filter("Not stocked", item -> PlanDigest.isUnstocked(item.policy()))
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
}
