package org.stockfold.wording.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanDigest;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** How good a plan is, what it misses and how its figures were obtained. */
public final class PlanWords {
    /** The warning on a plan whose search was stopped. */
    public static final String INTERRUPTED = "The solve was interrupted, so this is the best plan found until then.";

    private static final double NO_GAP = 1e-9;
    private static final double FAR_APART = 0.1;

    private PlanWords() {}

    /** "1,356 a year", with the interval if anything was simulated. */
    public static String cost(Plan plan) {
        double halfWidth = plan.halfWidth();
        return Phrases.amount(plan.cost()) + (halfWidth > 0 ? " +/- " + Words.number(halfWidth, 2) : "") + " a "
                + Words.key(plan.timeUnit());
    }

    /** The distance from optimal, and over which policies it holds. */
    public static String distance(Plan plan) {
        Double gap = plan.gap();
        return (gap == null ? "not known, " : gap < NO_GAP ? "none; " : "at most " + roundedUp(gap) + ", ")
                + gapBasis(plan);
    }

    /** The distance alone, as a headline figure. */
    public static String gap(Plan plan) {
        Double gap = plan.gap();
        return gap == null ? "Not known" : gap < NO_GAP ? "None" : "≤ " + roundedUp(gap);
    }

    /** What follows the distance: over which policies it holds, or why it is not known. */
    public static String gapBasis(Plan plan) {
        Double gap = plan.gap();
        if (gap == null) {
            return "as there is no lower bound";
        }
        return (gap < NO_GAP ? "it is the best over " : "over ")
                + (plan.boundScope() == Plan.BoundScope.ALL_POLICIES
                        ? "all policies that the items allow"
                        : "the policies that the search examined");
    }

    private static String roundedUp(double gap) {
        return Words.number(BigDecimal.valueOf(Math.max(1e-4, 100 * gap))
                        .round(new MathContext(2, RoundingMode.CEILING))
                        .doubleValue())
                + "%";
    }

    /** What a solve that ended without a feasible plan can claim. */
    public static String noPlan(Plan plan) {
        return plan.status() == Plan.Status.INFEASIBLE
                ? "No plan can keep every target and limit"
                : "No plan was found that keeps every target and limit, though one may exist";
    }

    /** "the fill rate is 93% against a target of 95%", for each target that the item misses. */
    public static String misses(ItemPlan item, TimeUnit unit) {
        Service reached = item.performance().service();
        return Target.missed(reached, item.targets()).stream()
                .map(target -> target.against("is", reached, item.targets(), unit))
                .collect(Collectors.joining("; "));
    }

    /** What to do about missed targets, as a full sentence. */
    public static String adviceOnMisses(PlanDigest digest) {
        if (!digest.solved()) {
            return "stockfold solve looks for rules that meet the targets.";
        }
        return digest.plan().status() == Plan.Status.FEASIBLE
                ? "The rules met the targets in the search, and the difference is simulation noise; a finer --precision narrows it."
                : "The least change that would do is to ease each target to the level reached, or to free a rule that is pinned.";
    }

    /** The warning on a fill rate by value that lies far from the one by units; null if it does not. */
    public static @Nullable String unevenService(Plan plan) {
        Double byValue = plan.fillRateByValue();
        if (byValue == null || Math.abs(plan.fillRate() - byValue) < FAR_APART) {
            return null;
        }
        return "The fill rate is " + Phrases.share(plan.fillRate()) + " by units but " + Phrases.share(byValue)
                + " by value, so "
                + (byValue > plan.fillRate()
                        ? "cheap items are served worse than dear ones. To serve them better, set or raise each item's floor (--fill-rate)."
                        : "dear items are served worse than cheap ones. To serve them better, set or raise each item's floor (--fill-rate), or add --limit \"fillRate times unitCost at least 90%\".");
    }

    /** How mean stock is measured: "closing stock" or "time average", or for how many items it is which. */
    public static String stockBasis(Catalog catalog) {
        long closing =
                catalog.items().stream().filter(PlanWords::countsClosingStock).count();
        if (closing == 0) {
            return "time average";
        }
        return closing == catalog.items().size()
                ? "closing stock"
                : "closing stock for " + Words.count((double) closing, "item") + ", time average for the rest";
    }

    private static boolean countsClosingStock(Item item) {

        return item.stockBasis() == Item.StockBasis.CLOSING
                && item.demand() instanceof Demand.PerPeriod
                && Models.traits(item.model()).reviewsPeriodically();
    }

    /** "exact", or "exact for 12 items, simulated for 3 items". */
    public static String methods(Plan plan) {
        Map<Method, Integer> counts = new TreeMap<>();
        plan.items().forEach(item -> counts.merge(item.performance().method(), 1, Integer::sum));
        String methods = counts.entrySet().stream()
                .map(count -> Words.key(count.getKey())
                        + (counts.size() > 1 ? " for " + Words.count(count.getValue(), "item") : ""))
                .collect(Collectors.joining(", "));
        return methods + (counts.containsKey(Method.SIMULATED) ? "; +/- marks a 95% interval" : "");
    }
}
