package org.stockfold.model.continuous;

import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.continuous.internal.ContinuousTraits;
import org.stockfold.model.internal.FieldRules;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Unstocked;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Words;

/** Refuses by name the demands and policies that the continuous model cannot run. */
final class ContinuousChecks {
    /** Counts of demands stay whole in a double. */
    private static final double MOST_DEMANDS = 1e14;

    private static final String PERIODIC = "Remove it, or use the model periodic.";

    private ContinuousChecks() {}

    static void check(Item item, Demand.Orders demand, ModelTraits traits) {

        Distribution gaps = demand.interarrival();
        FieldRules rules = FieldRules.of(item, traits)
                .refuse(demand.monthlyCounts() != null, "demand.monthlyCounts", "Give rate or interarrival.")
                .require(
                        demand.rate()
                                        * (item.leadTime().mean()
                                                + item.leadTime().sd())
                                <= MOST_DEMANDS,
                        "leadTime spans more than " + Words.number(MOST_DEMANDS)
                                + " customer orders. Check the units of leadTime and demand.")
                .require(
                        gaps == null || gaps.sd() <= 30 * gaps.mean(),
                        "demand.interarrival has an sd of over 30 times its mean, too erratic to simulate."
                                + " Give each burst as one customer order.")
                .require(
                        Unstocked.isAllowed(item)
                                || item.policies().stream().anyMatch(type -> type != Policy.Type.NONE),
                        "policies lists only none, which a waiting cost, a service target or minReorderPoint rules out. Add minMax.");
        // The traits refuse every other pack for min-max.
        requireWholePacks(rules, item, item.packSize() == 1 && item.policies().contains(Policy.Type.MIN_MAX))
                .check();
    }

    /** Returns the policy, if the model can run it. */
    static Policy check(Item item, Policy policy) {
        FieldRules rules = new FieldRules(item)
                .refuse(policy.type() == Policy.Type.ORDER_UP_TO, "policy orderUpTo", "Give minMax or fixedQuantity.")
                .refuse(policy.type() == Policy.Type.CAPPED, "policy capped", "Give minMax or fixedQuantity.")
                .refuse(policy.reviewCycle() > 0, "the policy's reviewCycle", PERIODIC);
        if (policy.type() == Policy.Type.FIXED_QUANTITY) {
            rules.require(
                    OrderRule.of(item, policy).top() >= 0,
                    "reorderPoint + orderQuantity is below 0, so the backlog never clears. Raise one of them.");
        }
        requireWholePacks(
                        rules, item, policy.type() == Policy.Type.MIN_MAX || policy.type() == Policy.Type.MAKE_TO_ORDER)
                .check();
        return policy;
    }

    private static FieldRules requireWholePacks(FieldRules rules, Item item, boolean minMax) {
        boolean whole = item.packSize() == 0
                || (item.packSize() == 1 && ContinuousModel.orders(item).size().hasWholeValues());
        return rules.require(whole || !minMax, "packSize " + ContinuousTraits.BREAKS_PACKS);
    }
}
