package org.stockfold.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.network.internal.study.ControllerResult;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;

/** The controllers side by side, as text. */
final class NetworkSummary {
    private NetworkSummary() {}

    static List<String> lines(NetworkResult result) {
        boolean several = result.networks().size() > 1;
        boolean tuned = result.controllers().get(0).savingOverTunedStatic() != null;
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Controller",
                "Cost",
                "At supplier",
                "Fill rate",
                "Saving on static",
                tuned ? "On tunedStatic" : "",
                several ? "Beats static in" : ""));
        for (ControllerResult controller : result.controllers()) {
            Estimate overTuned = controller.savingOverTunedStatic();
            long wins = result.networks().stream()
                    .filter(network ->
                            network.controller(controller.name()).saving().mean() > 0)
                    .count();
            rows.add(List.of(
                    controller.name(),
                    interval(controller.cost()),
                    Phrases.amount(controller.sites().get(0).cost()),
                    String.format(
                            Locale.ROOT,
                            "%.1f%%",
                            Math.floor(1000 * controller.fillRate().mean()) / 10),
                    saving(controller.cost(), controller.saving()),
                    overTuned == null ? "" : saving(controller.cost(), overTuned),
                    several ? wins + " of " + result.networks().size() : ""));
        }
        List<String> lines = new ArrayList<>();
        lines.add("Costs per period of " + Durations.words(result.periodDays(), TimeUnit.DAY)
                + (several ? ", summed over " + result.networks().size() + " networks. " : ". ") + result.method());
        lines.add("");
        lines.addAll(aligned(rows));
        if (!result.notes().isEmpty()) {
            lines.add("");
            lines.addAll(result.notes());
        }
        return lines;
    }

    private static String interval(Estimate estimate) {
        return Phrases.amount(estimate.mean()) + " +/- " + Words.number(estimate.halfWidth(), 2);
    }

    /** As a share of the baseline's cost. */
    private static String saving(Estimate cost, Estimate saving) {
        double baseline = cost.mean() + saving.mean();
        if (saving.mean() == 0 && saving.halfWidth() == 0) {
            return "0";
        }
        return baseline <= 1e-9 * cost.mean()
                ? interval(saving)
                : String.format(
                        Locale.ROOT,
                        "%.1f%% +/- %.1f",
                        100 * saving.mean() / baseline,
                        100 * saving.halfWidth() / baseline);
    }

    static List<String> aligned(List<List<String>> rows) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            int index = column;
            int width =
                    rows.stream().mapToInt(row -> row.get(index).length()).max().orElse(0);
            for (int row = 0; row < rows.size() && width > 0; row++) {
                String format = column == 0 ? "%-" + width + "s" : "  %" + width + "s";
                lines.get(row)
                        .append(String.format(Locale.ROOT, format, rows.get(row).get(column)));
            }
        }
        return lines.stream().map(StringBuilder::toString).toList();
    }
}
