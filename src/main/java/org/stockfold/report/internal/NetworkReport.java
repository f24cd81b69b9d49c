package org.stockfold.report.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.network.internal.simulation.Trace;
import org.stockfold.network.internal.simulation.Trace.RetailerTrace;
import org.stockfold.network.internal.study.ControllerComparison;
import org.stockfold.network.internal.study.ControllerResult;
import org.stockfold.network.internal.study.ControllerResult.Site;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.support.internal.Words;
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
        best = cheapest(result.controllers());
        String period = Durations.words(result.periodDays(), TimeUnit.DAY);
        perPeriod = period.startsWith("1 ") ? "a " + period.substring(2) : "per " + period;
    }

    /** Writes the report; {@code source} is the name of the problem. */
    public static void write(NetworkResult result, String source, Path file) throws IOException {
        Html.write(new NetworkReport(result).page(source), file);
    }

    private static ControllerResult cheapest(List<ControllerResult> controllers) {
        return Collections.min(
                controllers, Comparator.comparingDouble(each -> each.cost().mean()));
    }

    private Page page(String source) {
        int networks = result.networks().size();
        List<Page.Figure> figures = new ArrayList<>();
        figures.add(new Page.Figure(
                "Cost",
                Format.brief(best.cost().mean()),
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
        if (saving != null && saving.mean() > 0) {
            figures.add(new Page.Figure(
                    "Saving on " + baseline,
                    Words.number(100 * saving.mean() / (best.cost().mean() + saving.mean()), 3) + "%",
                    interval(saving) + " " + perPeriod));
        }
    }

    private Section sideBySide() {
        List<ControllerResult> controllers = result.controllers();
        Chart parts = new Chart("Cost by part", "Controller", "Cost " + perPeriod)
                .down(controllers.stream().map(ControllerResult::name).toList());
        CostPart.addAll(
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
        int columns = best.savingOverTunedStatic() == null ? 4 : 5;
        return new Section("Controllers side by side")
                .say(
                        "Under static, reorder points stay fixed, and under forecast they follow the forecast. Under centralized the supplier orders for each retailer and learns how early; "
                                + "under distributed each site learns its own safety factor. A tuned controller had its settings searched on other simulated runs.")
                .charts(List.of(parts, sites))
                .table(
                        List.of(
                                        "Controller",
                                        "Cost " + perPeriod,
                                        "Fill rate",
                                        "Saving on static",
                                        "Saving on tunedStatic")
                                .subList(0, columns),
                        1,
                        controllers.stream()
                                .map(each -> List.of(
                                                each.name(),
                                                interval(each.cost()),
                                                Phrases.share(each.fillRate().mean()),
                                                interval(each.saving()),
                                                interval(each.savingOverTunedStatic()))
                                        .subList(0, columns))
                                .toList());
    }

    private static double cost(Site site, CostPart part) {
        return switch (part) {
            case HOLDING -> site.holding();
            case ORDERING -> site.ordering();
            case SHORTAGE -> site.shortage();
            case OPERATING -> 0;
        };
    }

    private static String interval(@Nullable Estimate estimate) {
        if (estimate == null || (estimate.mean() == 0 && estimate.halfWidth() == 0)) {
            return Format.TEXT.of(null);
        }
        // The mean gets no digit that its interval does not have.
        double surplus =
                Math.floor(Math.log10(Math.abs(estimate.mean()))) - Math.floor(Math.log10(estimate.halfWidth()));
        int digits = Double.isFinite(surplus) ? (int) Math.max(1, Math.min(4, 2 + surplus)) : 4;
        return Words.number(estimate.mean(), digits) + " ± " + Words.number(estimate.halfWidth(), 2);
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
        String period = perPeriod.startsWith("a ")
                ? Phrases.capital(perPeriod.substring(2))
                : perPeriod.replace("per", "Period of");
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

    private Grid networks() {
        Function<ControllerComparison, ControllerResult> winner = network -> cheapest(network.controllers());
        return new Grid.Builder<>(
                        result.networks().stream().limit(Grid.MOST_ROWS).toList())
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

    private Grid sites() {
        return new Grid.Builder<>(best.sites().stream().limit(Grid.MOST_ROWS).toList())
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
