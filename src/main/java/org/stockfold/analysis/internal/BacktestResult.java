package org.stockfold.analysis.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Policy;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/**
 * What a plan made on the early history promised, and what it delivered on the rest. Fill rates run from 0 to 1, and
 * stock values are in money. The methods, curves and items leave out the items without early demand.
 *
 * @param early the periods that the plan saw
 * @param heldOut the periods that it did not
 * @param weighting how the items' fill rates are averaged: as in the catalogue's limit, or else by units
 * @param status whether the plan kept its targets and limits on the early history
 * @param cutShort what an interrupt left unfinished; null if nothing
 * @param methods ours first, then the textbook formula, then the policies in use if there are any
 * @param curves stock value against fill rate, for our plan and then for the textbook formula
 * @param equalService the textbook formula at the fill rate that our plan delivered; null if it cannot be set so
 * @param limits the named limits that the replay can measure, under our plan
 * @param items our plan item by item, in the catalogue's order
 * @param newItems the items without early demand
 * @param notes what the fit on the early history did, in full sentences
 * @param warnings those of the fit to the early history, and the plan's own
 */
public record BacktestResult(
        Span early,
        Span heldOut,
        FillRateLimit.Weighting weighting,
        Plan.Status status,
        @Nullable CutShort cutShort,
        List<Outcome> methods,
        List<Curve> curves,
        @Nullable EqualService equalService,
        List<LimitOutcome> limits,
        List<ItemOutcome> items,
        NewItems newItems,
        List<String> notes,
        List<String> warnings) {
    /** The name of our plan. */
    public static final String OURS = "stockfold";
    /** The name of the normal safety-stock formula with the economic order quantity. */
    public static final String TEXTBOOK = "textbook";
    /** The name of the policies in use. */
    public static final String CURRENT = "current";
    /** The name of our plan over just the items that have a policy in use, where some have none. */
    public static final String OURS_ON_CURRENT = "stockfoldOnCurrentItems";

    /** Our plan's outcome. */
    public Outcome ours() {
        return methods.get(0);
    }

    /** What an interrupt left unfinished. */
    public enum CutShort {
        /** The search for the plan that was replayed. No further target was traced. */
        PLAN,
        /** Only the further targets, some of which are missing from our curve. */
        TRACE
    }

    /** A run of periods, by the labels of its first and last. */
    public record Span(String first, String last, int periods) {}

    /**
     * One way of setting policies.
     *
     * @param promisedFillRate null if the model gives no fill rate
     * @param halfWidth of the 95% interval of the delivered fill rate, with items as independent draws; null for one item
     * @param deliveredByValue the delivered fill rate with each unit at its cost; null if no demand had a value
     * @param meanStockValue of the stock on hand at the close of the held-out periods
     * @param orders the replenishment orders placed in the held-out periods
     */
    public record Outcome(
            String name,
            int items,
            @Nullable Double promisedFillRate,
            double deliveredFillRate,
            @Nullable Double halfWidth,
            @Nullable Double deliveredByValue,
            @Nullable Double promisedStockValue,
            double meanStockValue,
            long orders) {}

    /** One method at several targets, lowest first. Ours has a single point unless further targets were asked for. */
    public record Curve(String name, List<Outcome> points) {}

    /**
     * The textbook formula with the least common safety factor that delivers our fill rate, chosen with hindsight.
     *
     * @param saving the share of its stock value that our plan does without; negative if ours needs more
     */
    public record EqualService(
            double safetyFactor,
            double deliveredFillRate,
            @Nullable Double deliveredByValue,
            double meanStockValue,
            double saving) {}

    /**
     * One row of a named limit, over those of its items that were replayed.
     *
     * @param delivered null for a fill rate whose items had no held-out demand
     */
    public record LimitOutcome(
            LimitUse use, double promised, @Nullable Double delivered) {}

    /**
     * One item under our plan.
     *
     * @param expectedDemand units that the fit expected in the held-out periods
     * @param demand units demanded in them
     * @param served units served from stock in them
     * @param meanStock units on hand at their close
     */
    public record ItemOutcome(
            String id,
            double unitCost,
            Policy policy,
            @Nullable Double promisedFillRate,
            double expectedDemand,
            double demand,
            double served,
            double meanStock) {
        /** Null without held-out demand. */
        public @Nullable Double deliveredFillRate() {
            return demand > 0 ? served / demand : null;
        }
    }

    /**
     * The items that had no demand in the early history, so that no method could plan for them.
     *
     * @param demanded how many of them had held-out demand
     * @param demand that demand, in units
     * @param share that demand as a share of all held-out units
     */
    public record NewItems(int items, int demanded, double demand, double share) {}
}
