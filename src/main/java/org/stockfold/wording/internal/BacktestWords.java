package org.stockfold.wording.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.BacktestResult;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** What a backtest found. */
public final class BacktestWords {
    private BacktestWords() {}

    /** A method's name as a reader sees it. */
    public static String label(BacktestResult.Outcome outcome) {
        return switch (outcome.name()) {
            case BacktestResult.OURS -> "Stockfold";
            case BacktestResult.TEXTBOOK -> "Textbook formula";
            case BacktestResult.CURRENT -> "Policies in use";
            default -> "Stockfold, same items";
        };
    }

    /** "2021-01 to 2023-12". */
    public static String span(BacktestResult.Span span) {
        return span.first() + " to " + span.last();
    }

    /** A share to a tenth of a point, since a replay is too short to tell hundredths apart; a dash for none. */
    public static String percent(@Nullable Double share) {
        return share == null || (share > 0.999 && share < 1)
                ? Phrases.shareOrDash(share)
                : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    /** " +/- 1.4", in points, to follow the delivered fill rate; empty if it has no interval. */
    public static String margin(BacktestResult.Outcome outcome) {
        Double halfWidth = outcome.halfWidth();
        return halfWidth == null ? "" : String.format(Locale.ROOT, " +/- %.1f", 100 * halfWidth);
    }

    /** Items, fill rate promised and delivered, stock value promised and held, and orders, after a label. */
    public static List<String> row(String label, BacktestResult.Outcome outcome) {
        Double stock = outcome.promisedStockValue();
        return List.of(
                label,
                Words.number(outcome.items()),
                percent(outcome.promisedFillRate()),
                percent(outcome.deliveredFillRate()) + margin(outcome),
                stock == null ? "-" : Phrases.amount(stock),
                Phrases.amount(outcome.meanStockValue()),
                Words.number((double) outcome.orders()));
    }

    /** What casts doubt on the plan that was replayed, in full sentences. */
    public static List<String> warnings(BacktestResult result) {
        List<String> warnings = new ArrayList<>();
        BacktestResult.CutShort cutShort = result.cutShort();
        if (cutShort != null) {
            warnings.add(
                    switch (cutShort) {
                        case PLAN ->
                            "The solve was interrupted, so the best plan found until then was replayed, and no further target was traced.";
                        case TRACE ->
                            "The backtest was interrupted after its own plan was complete, so the curve has only the targets traced until then.";
                    });
        }
        if (result.status() != Plan.Status.FEASIBLE) {
            warnings.add("No plan was found within the targets and limits, so the nearest one was replayed.");
        }
        warnings.addAll(result.warnings());
        return warnings;
    }

    /** How the fill rates and their margins were obtained, in full sentences. */
    public static String method(BacktestResult result) {
        return switch (result.weighting()) {
                    case UNITS -> "Fill rates weigh items by units.";
                    case VALUE -> "Fill rates weigh items by the value of their demand.";
                    case EQUAL -> "Fill rates weigh items equally.";
                }
                + " The margin is a 95% interval, with items taken as independent.";
    }

    /** "12.0% less" or "3.0% more": our stock against the textbook formula's. */
    public static String difference(BacktestResult.EqualService equal) {
        return percent(Math.abs(equal.saving())) + (equal.saving() < 0 ? " more" : " less");
    }

    /** The textbook formula at the plan's fill rate, in full sentences; none if it cannot be set so. */
    public static List<String> equalService(BacktestResult result, Limits limits) {
        BacktestResult.EqualService equal = result.equalService();
        if (equal == null) {
            return List.of();
        }
        String comparison = "To deliver the plan's fill rate, the textbook formula needs a safety factor of "
                + Words.number(equal.safetyFactor(), 3) + " and stock worth " + Phrases.amount(equal.meanStockValue())
                + ". The plan holds " + Phrases.amount(result.ours().meanStockValue()) + ", which is "
                + difference(equal) + ".";
        List<String> sentences = new ArrayList<>(List.of(comparison));
        Double ours = result.ours().deliveredByValue();
        Double theirs = equal.deliveredByValue();
        if (ours != null
                && theirs != null
                && !percent(ours).equals(percent(result.ours().deliveredFillRate()))) {
            sentences.add(
                    "By value, the plan delivers " + percent(ours) + " and that formula " + percent(theirs) + ".");
        }
        if (equal.saving() < 0
                && limits.fillRate() == null
                && limits.named().stream().noneMatch(limit -> limit.measure() == NamedLimit.Measure.FILL_RATE)) {
            sentences.add(
                    "The plan serves each item on its own terms, however dear. To reach one overall fill rate with the least stock, use --catalog-fill-rate.");
        }
        return sentences;
    }

    /** Up to {@code most} rows of the named limits under a row of headings, those furthest past their limit first. */
    public static List<List<String>> limits(BacktestResult result, LimitWords words, int most) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Named limit", "Amount", "Promised", "Delivered")));
        result.limits().stream()
                .sorted(Comparator.comparing(
                                (BacktestResult.LimitOutcome each) -> each.use().group() != null)
                        .thenComparingDouble(each -> -PlanDigest.excess(
                                each.use(), Objects.requireNonNullElse(each.delivered(), each.promised()))))
                .limit(most)
                .forEach(each -> {
                    LimitUse use = each.use();
                    String unit = words.unit(use, 0);
                    rows.add(List.of(
                            use.name()
                                    + (use.group() == null ? "" : ": " + use.group())
                                    + (unit.isEmpty() ? "" : "," + unit),
                            figure(use, use.limit()),
                            figure(use, each.promised()),
                            figure(use, each.delivered())));
                });
        return rows;
    }

    private static String figure(LimitUse use, @Nullable Double value) {
        return use.isFillRate() || value == null ? percent(value) : Phrases.amount(value);
    }

    /** The items that the plan does not stock and those that no method could plan for, in full sentences. */
    public static List<String> itemsApart(BacktestResult result) {
        List<String> sentences = new ArrayList<>();
        long unstocked = result.items().stream()
                .filter(item -> PlanDigest.isUnstocked(item.policy()))
                .count();
        if (unstocked > 0) {
            sentences.add("The plan leaves " + Words.count((double) unstocked, "item")
                    + " unstocked. --fill-rate sets a floor for each item.");
        }
        BacktestResult.NewItems apart = result.newItems();
        if (apart.items() > 0) {
            sentences.add("Left out, with no early demand: " + Words.count(apart.items(), "item") + ". Of these, "
                    + Words.number(apart.demanded()) + " had demand later, " + Phrases.share(apart.share())
                    + " of all held-out units.");
        }
        return sentences;
    }
}
