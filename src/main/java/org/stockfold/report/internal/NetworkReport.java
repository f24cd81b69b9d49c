package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.CostPart;
import org.stockfold.analysis.internal.Standings;
import org.stockfold.network.internal.simulation.Trace;
import org.stockfold.network.internal.simulation.Trace.RetailerTrace;
import org.stockfold.network.internal.study.ControllerComparison;
import org.stockfold.network.internal.study.ControllerResult;
import org.stockfold.network.internal.study.ControllerResult.Site;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.NetworkWords;
import org.stockfold.wording.internal.Phrases;

/** The report of {@code network}. */
public final class NetworkReport {
    /** Retailers whose runs are drawn; each adds as much again to the file. */
    private static final int RETAILERS_SHOWN = 4;
    /** Periods of stock and demand that a chart can show apart. */
    private static final int CLOSE_UP = 180;

    private final NetworkResult result;
    private final ControllerResult best;
    private final String perPeriod;

    private NetworkReport(NetworkResult result) {
        this.result = result;
        best = Standings.cheapest(result.controllers());
        perPeriod = NetworkWords.perPeriod(result);
    }

    /** Writes the report; {@code source} is the name of the problem. */
    public static void write(NetworkResult result, String source, Path file) throws IOException {
        Html.write(new NetworkReport(result).page(source), file);
    }

    private Page page(String source) {
        int networks = result.networks().size();
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(
                "Cost",
                Phrases.brief(best.cost().mean()),
                perPeriod + ", ± " + Words.number(best.cost().halfWidth(), 2)
                        + (networks > 1 ? ", over " + Words.count(networks, "network") : "")));
        figures.add(
                new Page.Figure("Fill rate", Phrases.share(best.fillRate().mean()), "of customers' demand was sold"));
        addSaving(figures, "static", best.saving());
        addSaving(figures, "tunedStatic", best.savingOverTunedStatic());
        return new Page(
                "Supplier and retailers",
                source,
                "The controller " + best.name() + " came out cheapest",
                false,
                figures,
                List.of(sideBySide(), overTime(), new Section("To check").remarks(result.warnings())),
                networks > 1 ? networks() : sites(),
                List.of(new Section("How the figures were obtained")
                        .say(Format.typeset(result.method()))
                        .remarks(result.notes())));
    }

    private void addSaving(List<Page.Figure> figures, String baseline, @Nullable Estimate saving) {
        if (saving == null) {
            return;
        }
        Estimate share = Standings.share(saving, best.cost());
        if (share != null && share.mean() > 0) {
            figures.add(new Page.Figure(
                    "Saving on " + baseline,
                    Words.number(100 * share.mean(), 3) + "%",
                    Format.typeset(NetworkWords.interval(saving)) + " " + perPeriod));
        }
    }

    private Section sideBySide() {
        List<ControllerResult> controllers = result.controllers();
        Chart parts = new Chart("Cost by part", "Controller", "Cost " + perPeriod)
                .down(controllers.stream().map(ControllerResult::name).toList());
        CostCharts.addAll(
                parts,
                Chart.Shape.BARS,
                null,
                part -> Chart.values(
                        controllers,
                        controller -> controller.sites().stream()
                                .mapToDouble(site -> cost(site, part))
                                .sum()));
        Chart sites = new Chart("Cost by site", "Controller", "Cost " + perPeriod)
                .down(parts.categories)
                .add(
                        "Retailers",
                        Chart.Shape.BARS,
                        Chart.NAVY,
                        null,
                        Chart.values(
                                controllers,
                                controller -> controller.sites().stream()
                                        .skip(1)
                                        .mapToDouble(Site::cost)
                                        .sum()))
                .add(
                        "Supplier",
                        Chart.Shape.BARS,
                        Chart.GREY,
                        null,
                        Chart.values(
                                controllers,
                                controller -> controller.sites().get(0).cost()));
        sites.stacked = true;
        List<List<String>> table =
                NetworkWords.table(result).stream().map(Format::typeset).toList();
        return new Section("Controllers side by side")
                .say(
                        "Under static, reorder points stay fixed, and under forecast they follow the forecast. Under centralized the supplier orders for each retailer and learns how early; "
                                + "under distributed each site learns its own safety factor. A tuned controller had its settings searched on other simulated runs. Costs are those of one period.")
                .charts(List.of(parts, sites))
                .table(table.get(0), 1, table.subList(1, table.size()));
    }

    private static double cost(Site site, CostPart part) {
        return switch (part) {
            case HOLDING -> site.holding();
            case ORDERING -> site.ordering();
            case SHORTAGE -> site.shortage();
            case OPERATING -> 0;
        };
    }

    private Section overTime() {
        Section section = new Section("One run over time");
        List<Trace> traces = new ArrayList<>(result.traces());
        // First comes the cheapest of those that have learned factors to show.
        Map<String, Double> costs = result.controllers().stream()
                .collect(Collectors.toMap(
                        ControllerResult::name, each -> each.cost().mean()));
        traces.sort(Comparator.comparing((Trace trace) -> !learns(trace))
                .thenComparing(trace -> costs.getOrDefault(trace.controller(), 0.0)));
        for (Trace trace : traces) {
            trace.retailers().stream()
                    .limit(RETAILERS_SHOWN)
                    .forEach(retailer ->
                            section.charts(trace.controller() + " at " + retailer.id(), charts(trace, retailer)));
        }
        if (!section.chartSets.isEmpty()) {
            section.say("Every controller meets the same demand"
                    + (result.networks().size() > 1 ? ", in the network " + result.tracedNetwork() : "") + "."
                    + (traces.get(0).retailers().size() > RETAILERS_SHOWN
                            ? " The first " + RETAILERS_SHOWN + " retailers can be shown."
                            : ""));
        }
        return section;
    }

    private static boolean learns(Trace trace) {
        return trace.retailers().stream()
                .anyMatch(retailer -> Arrays.stream(retailer.supplierSafetyFactor())
                                .distinct()
                                .count()
                        > 1);
    }

    private List<Chart> charts(Trace trace, RetailerTrace retailer) {
        String period = NetworkWords.periodLabel(result);
        int length = retailer.stock().length;
        int from = Math.max(0, length - CLOSE_UP);
        double[] last = IntStream.rangeClosed(from + 1, length).asDoubleStream().toArray();
        UnaryOperator<double[]> end = values -> Arrays.copyOfRange(values, from, length);
        String closeUp = from > 0 ? ", last " + CLOSE_UP + " periods" : "";
        Chart demand = new Chart("Demand and forecast", period, "Units")
                .wide()
                .add("Demand", Chart.Shape.LINE, Chart.GREY, null, retailer.demand())
                .add("Forecast", Chart.Shape.LINE, Chart.NAVY, null, retailer.forecast());
        Chart factors = new Chart("Safety factors", period, "Safety factor")
                .wide()
                .add("Retailer's", Chart.Shape.LINE, null, retailer.safetyFactor())
                .add("Supplier's, for this retailer", Chart.Shape.DASHES, null, retailer.supplierSafetyFactor())
                .caption("A factor that this controller does not learn stays level.");
        if (trace.warmUp() > 0) {
            factors.xMarks.add(new Chart.Mark("Costs count from period", trace.warmUp() + 1));
        }
        return List.of(
                demand,
                new Chart("Retailer's stock" + closeUp, period, "Units")
                        .add("On hand", Chart.Shape.LINE, last, end.apply(retailer.stock()))
                        .add("Reorder point", Chart.Shape.DASHES, last, end.apply(retailer.reorderPoint())),
                new Chart("Supplier's stock" + closeUp, period, "Units")
                        .add("On hand", Chart.Shape.LINE, last, end.apply(trace.supplierStock()))
                        .caption("Below 0, retailers' orders are waiting."),
                factors);
    }

    private DataGrid networks() {
        Function<ControllerComparison, ControllerResult> winner = network -> Standings.cheapest(network.controllers());
        return new DataGrid.Builder<>(
                        result.networks().stream().limit(DataGrid.MOST_ROWS).toList())
                .column("Network", Format.TEXT, ControllerComparison::name)
                .column(
                        "Cheapest controller",
                        Format.TEXT,
                        network -> winner.apply(network).name())
                .column(
                        "Cost " + perPeriod,
                        Format.AMOUNT,
                        network -> winner.apply(network).cost().mean())
                .column(
                        "Saving on static",
                        Format.AMOUNT,
                        network -> winner.apply(network).saving().mean())
                .column(
                        "± of the saving",
                        Format.AMOUNT,
                        network -> winner.apply(network).saving().halfWidth())
                .column(
                        "Fill rate",
                        Format.SHARE,
                        network -> winner.apply(network).fillRate().mean())
                .column(
                        "Cost under " + best.name(),
                        Format.AMOUNT,
                        network -> network.controller(best.name()).cost().mean())
                .filter(
                        "Where another beats " + best.name(),
                        network -> !winner.apply(network).name().equals(best.name()))
                .build(
                        "Each network",
                        "network",
                        List.of("A controller picked with hindsight looks better than it is."),
                        List.of(),
                        1);
    }

    private DataGrid sites() {
        return new DataGrid.Builder<>(
                        best.sites().stream().limit(DataGrid.MOST_ROWS).toList())
                .column("Site", Format.TEXT, Site::id)
                .column("Cost " + perPeriod, Format.AMOUNT, Site::cost)
                .column("Holding", Format.AMOUNT, Site::holding)
                .column("Ordering", Format.AMOUNT, Site::ordering)
                .column("Shortage", Format.AMOUNT, Site::shortage)
                .column("Mean stock, units", Format.AMOUNT, Site::meanStock)
                .column("Fill rate", Format.SHARE, Site::fillRate)
                .build("Each site under " + best.name(), "site", List.of(), List.of(), 1);
    }
}
