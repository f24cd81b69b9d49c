package org.stockfold.wording.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stockfold.analysis.internal.Standings;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.network.internal.study.ControllerResult;
import org.stockfold.network.internal.study.NetworkResult;
import org.stockfold.probability.internal.Estimate;
import org.stockfold.support.internal.Words;

/** A network's controllers side by side. */
public final class NetworkWords {
    private NetworkWords() {}

    /** "a day", or "per 2 weeks". */
    public static String perPeriod(NetworkResult result) {
        return (Durations.isOneUnit(result.periodDays(), TimeUnit.DAY) ? "a " : "per ")
                + Durations.afterEvery(result.periodDays(), TimeUnit.DAY);
    }

    /** "Day", or "Period of 2 weeks", for an axis. */
    public static String periodLabel(NetworkResult result) {
        String period = Durations.afterEvery(result.periodDays(), TimeUnit.DAY);
        return Durations.isOneUnit(result.periodDays(), TimeUnit.DAY) ? Phrases.capital(period) : "Period of " + period;
    }

    /** "412 +/- 13". The mean gets no decimal that its interval does not have. */
    public static String interval(Estimate estimate) {
        double surplus =
                Math.floor(Math.log10(Math.abs(estimate.mean()))) - Math.floor(Math.log10(estimate.halfWidth()));
        int digits = Double.isFinite(surplus) ? (int) Math.max(1, Math.min(4, 2 + surplus)) : 4;
        return Words.number(estimate.mean(), digits) + " +/- " + Words.number(estimate.halfWidth(), 2);
    }

    /** A row for each controller, under a row of headings. Costs are per period. */
    public static List<List<String>> table(NetworkResult result) {
        int networks = result.networks().size();
        List<String> headings =
                new ArrayList<>(List.of("Controller", "Cost", "At supplier", "Fill rate", "Saving on static"));
        if (result.controllers().get(0).savingOverTunedStatic() != null) {
            headings.add("On tunedStatic");
        }
        if (networks > 1) {
            headings.add("Beats static in");
        }
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (ControllerResult controller : result.controllers()) {
            List<String> row = new ArrayList<>(List.of(
                    controller.name(),
                    interval(controller.cost()),
                    Phrases.amount(controller.sites().get(0).cost()),
                    String.format(
                            Locale.ROOT,
                            "%.1f%%",
                            Math.floor(1000 * controller.fillRate().mean()) / 10),
                    saving(controller.saving(), controller.cost())));
            Estimate overTuned = controller.savingOverTunedStatic();
            if (overTuned != null) {
                row.add(saving(overTuned, controller.cost()));
            }
            if (networks > 1) {
                row.add(Standings.wins(result, controller) + " of " + networks);
            }
            rows.add(row);
        }
        return rows;
    }

    private static String saving(Estimate saving, Estimate cost) {
        if (saving.mean() == 0 && saving.halfWidth() == 0) {
            return "0";
        }
        Estimate share = Standings.share(saving, cost);
        return share == null
                ? interval(saving)
                : String.format(Locale.ROOT, "%.1f%% +/- %.1f", 100 * share.mean(), 100 * share.halfWidth());
    }
}
