package org.stockfold.wording.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.Durations;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.support.internal.Decimals;
import org.stockfold.support.internal.Words;

/** A policy as a sentence that a planner can follow, without the full stop. */
public final class RuleWords {
    private RuleWords() {}

    /** The item's planned rule. */
    public static String of(ItemPlan item, TimeUnit unit) {
        return of(item, Candidate.of(item.policy(), item.performance()), unit);
    }

    /** Any rule of the item, such as the one in use. */
    public static String of(ItemPlan item, Candidate candidate, TimeUnit unit) {
        Policy policy = candidate.policy();
        ModelTraits traits = Models.traits(item.model());
        if (traits.subject() == ModelTraits.Subject.QUEUE) {
            return queue(policy, candidate.performance().details(), unit);
        }
        if (traits.subject() == ModelTraits.Subject.LINE) {
            return line(policy);
        }
        boolean reviewed = policy.reviewCycle() > 0 || traits.reviewsPeriodically();
        String when = reviewed ? schedule(policy, unit) + ", if " : "Whenever ";
        return switch (policy.type()) {
            case MIN_MAX, MAKE_TO_ORDER ->
                policy.orderUpTo() == 0
                        ? onDemand(item, policy, when)
                        : when + trigger(policy) + ", order up to " + Words.number(policy.orderUpTo())
                                + rounding(item, policy);
            case FIXED_QUANTITY ->
                when + trigger(policy) + ", order in lots of " + Words.number(policy.orderQuantity())
                        + lotTerms(item, policy);

            case ORDER_UP_TO ->
                schedule(policy, unit) + ", order up to " + Phrases.amount(policy.orderUpTo()) + " (safety factor "
                        + Words.number(policy.safetyFactor(), 3) + ")" + rounding(item, policy);
            case CAPPED ->
                when + trigger(policy) + ", order up to " + Words.number(policy.orderUpTo()) + rounding(item, policy)
                        + ", but never more than "
                        + Words.number(OrderRule.capOf(policy.maxOrder(), item.minOrder(), item.packSize()))
                        + " at a time";
            case NONE -> "Do not stock";
        };
    }

    /** What is left of an order that was rounded up stays on the shelf, so only a plain rule holds no stock. */
    private static String onDemand(ItemPlan item, Policy policy, String when) {
        return (item.packSize() == 0 && item.minOrder() <= -policy.reorderPoint()
                        ? "Hold no stock. "
                        : "Buy on demand. ")
                + when
                + (policy.reorderPoint() == 0 ? "anything is owed" : trigger(policy)) + ", order what is owed"
                + rounding(item, policy);
    }

    /** ", rounded up to packs of 100", or nothing. A minimum that one pack meets restricts nothing. */
    private static String rounding(ItemPlan item, Policy policy) {
        boolean minimum = item.minOrder() > item.packSize();
        boolean raised =
                minimum && (policy.type() == Policy.Type.ORDER_UP_TO || Neighbours.size(policy) < item.minOrder());
        List<String> steps = new ArrayList<>();
        if (raised) {
            steps.add("the minimum order of " + Words.number(item.minOrder()));
        }
        if (item.packSize() > 0) {
            steps.add(item.packSize() == 1 ? "whole units" : "packs of " + Words.number(item.packSize()));
        }
        return (steps.isEmpty() ? "" : ", rounded up to " + String.join(" and to ", steps))
                + (minimum && !raised ? " (" + minimum(item) + ")" : "");
    }

    private static String minimum(ItemPlan item) {
        return "the minimum order is " + Words.number(item.minOrder());
    }

    /** " (3 packs of 20)" for a fixed quantity that can be ordered as it is, and otherwise how it is rounded. */
    private static String lotTerms(ItemPlan item, Policy policy) {
        double lot = policy.orderQuantity();
        double pack = item.packSize();
        if (lot < item.minOrder() || (pack > 0 && !Decimals.isMultiple(lot, pack))) {
            return rounding(item, policy);
        }
        List<String> terms = new ArrayList<>();
        if (pack > 0 && pack != 1) {
            terms.add(Words.count(Math.rint(lot / pack), "pack") + " of " + Words.number(pack));
        }
        if (item.minOrder() > pack) {
            terms.add(minimum(item));
        }
        return terms.isEmpty() ? "" : " (" + String.join("; ", terms) + ")";
    }

    /** "Every week", "Every 2 weeks". */
    private static String schedule(Policy policy, TimeUnit unit) {
        if (policy.reviewCycle() == 0) {
            return "At each review";
        }
        String every = "Every " + Durations.afterEvery(policy.reviewCycle(), unit);
        Double offset = policy.offset();
        if (offset == null) {
            return every;
        }
        return every
                + (offset == 0
                        ? " from the calendar's start"
                        : ", starting " + Durations.words(offset, unit) + " into the calendar");
    }

    private static String trigger(Policy policy) {
        return policy.reorderPoint() < 0
                ? "backorders not yet on order come to " + Words.number(-policy.reorderPoint()) + " or more"
                : "on hand plus on order is " + Words.number(policy.reorderPoint()) + " or less";
    }

    private static String line(Policy policy) {
        if (policy.orderUpTo() == 0) {
            return "Do not produce";
        }
        return "When stock is " + Words.number(policy.reorderPoint())
                + " or less, set up the line and run it until stock is " + Words.number(policy.orderUpTo());
    }

    private static String queue(Policy policy, Map<String, Double> details, TimeUnit unit) {
        double room = details.getOrDefault("room", policy.orderUpTo());
        if (room == 0) {
            return "Stay closed, and turn every customer away";
        }
        double threshold = details.getOrDefault("threshold", Math.max(1, room - policy.reorderPoint()));
        String rule =
                "Start serving once " + Words.number(threshold) + (threshold == 1 ? " customer is" : " customers are")
                        + " waiting, serve until none is left, and keep room for " + Words.number(room);
        Double wait = details.get("meanWait");
        Double turnedAway = details.get("shareTurnedAway");
        return wait == null || turnedAway == null
                ? rule
                : rule + " (mean wait " + Durations.words(wait, unit) + ", " + Phrases.share(turnedAway)
                        + " turned away)";
    }
}
