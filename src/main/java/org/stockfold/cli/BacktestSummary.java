package org.stockfold.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.BacktestResult;
import org.stockfold.analysis.internal.BacktestResult.Outcome;
import org.stockfold.catalog.Policy;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;

/** What the backtest command prints. */
final class BacktestSummary {
    private static final String ROW = "%-22s %9s %10s %17s %15s %13s %9s";

    private BacktestSummary() {}

    static List<String> lines(BacktestResult result, boolean hasCatalogTarget) {
        List<String> lines = new ArrayList<>();
        lines.add("");
        lines.add("Planned on " + span(result.early()) + "; replayed on " + span(result.heldOut()) + ".");
        if (result.status() != Plan.Status.FEASIBLE) {
            lines.add("No plan was found within the targets and limits, so the nearest one was replayed.");
        }
        lines.add("");
        lines.add(String.format(Locale.ROOT, ROW, "", "", "Fill rate", "", "Stock value", "", "")
                .stripTrailing());
        lines.add(String.format(
                Locale.ROOT, ROW, "Method", "Items", "promised", "delivered", "promised", "held", "Orders"));
        result.methods().forEach(method -> lines.add(row(method.label(), method)));
        List<Outcome> traced = result.curves().get(0).points();
        if (traced.size() > 1) {
            lines.add("");
            traced.forEach(point -> lines.add(row("Stockfold, traced", point)));
        }
        lines.add("");
        lines.add(switch (result.weighting()) {
                    case UNITS -> "Fill rates weigh items by units.";
                    case VALUE -> "Fill rates weigh items by the value of their demand.";
                    case EQUAL -> "Fill rates weigh items equally.";
                }
                + " The margin is a 95% interval, with items taken as independent.");
        addEqualService(lines, result.equalService(), hasCatalogTarget);
        addUnstocked(lines, result.items());
        BacktestResult.NewItems apart = result.newItems();
        if (apart.items() > 0) {
            lines.add("Left out, with no early demand: " + count(apart.items(), "item") + ". Of these, "
                    + Words.number(apart.demanded()) + " had demand later, " + Phrases.share(apart.share())
                    + " of all held-out units.");
        }
        return lines;
    }

    private static void addEqualService(
            List<String> lines, BacktestResult.@Nullable EqualService equal, boolean hasCatalogTarget) {
        if (equal != null) {
            lines.add("To deliver our fill rate the textbook formula needs a safety factor of "
                    + Words.number(equal.safetyFactor(), 3) + " and stock worth "
                    + Phrases.amount(equal.meanStockValue()) + ". Ours holds "
                    + Phrases.share(Math.abs(equal.saving())) + (equal.saving() < 0 ? " more." : " less."));
            if (equal.saving() < 0 && !hasCatalogTarget) {
                lines.add(
                        "Our plan serves each item on its own terms, however dear. To reach one overall fill rate with"
                                + " the least stock, use --catalog-fill-rate.");
            }
        }
    }

    private static void addUnstocked(List<String> lines, List<BacktestResult.ItemOutcome> items) {
        long unstocked = items.stream()
                .filter(item -> item.policy().type() == Policy.Type.NONE)
                .count();
        if (unstocked > 0) {
            lines.add("Our plan leaves " + count(unstocked, "item")
                    + " unstocked. --fill-rate sets a floor for each item.");
        }
    }

    private static String row(String label, Outcome outcome) {
        Double promised = outcome.promisedFillRate();
        Double margin = outcome.halfWidth();
        Double stock = outcome.promisedStockValue();
        return String.format(
                Locale.ROOT,
                ROW,
                label,
                Words.number(outcome.items()),
                promised == null ? "-" : percent(promised),
                percent(outcome.deliveredFillRate())
                        + (margin == null ? "" : String.format(Locale.ROOT, " +/-%4.1f", 100 * margin)),
                stock == null ? "-" : Phrases.amount(stock),
                Phrases.amount(outcome.meanStockValue()),
                Words.number((double) outcome.orders()));
    }

    private static String percent(double share) {
        return share > 0.999 && share < 1 ? Phrases.share(share) : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private static String count(long count, String noun) {
        return Words.count((double) count, noun);
    }

    private static String span(BacktestResult.Span span) {
        return span.first() + " to " + span.last() + " (" + count(span.periods(), "period") + ")";
    }
}
