package org.stockfold.io.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/**
 * A plan against the policies in use, over the items that have one.
 *
 * @param inUse those items under the policies in use
 * @param planned the same items under the plan
 * @param changes those whose rule changes, the largest change of cost first
 */
public record Saving(Plan inUse, Plan planned, List<ItemPlan> changes) {
    /** Null if no item has a policy in use. */
    public static @Nullable Saving of(Plan plan) {
        List<ItemPlan> planned = new ArrayList<>();
        List<ItemPlan> inUse = new ArrayList<>();
        List<ItemPlan> changes = new ArrayList<>();
        for (ItemPlan item : plan.items()) {
            Candidate current = item.current();
            if (current != null) {
                planned.add(item);
                inUse.add(item.toBuilder()
                        .policy(current.policy())
                        .performance(current.performance())
                        .build());
                if (!current.policy().withOffset(null).equals(item.policy().withOffset(null))) {
                    changes.add(item);
                }
            }
        }
        changes.sort(Comparator.comparingDouble((ItemPlan item) -> -Math.abs(of(item)))
                .thenComparing(ItemPlan::id));
        return planned.isEmpty()
                ? null
                : new Saving(
                        plan.toBuilder().items(inUse).build(),
                        plan.toBuilder().items(planned).build(),
                        List.copyOf(changes));
    }

    /** What one item saves per time unit; negative if it costs more, and 0 without a policy in use. */
    public static double of(ItemPlan item) {
        Candidate current = item.current();
        return current == null
                ? 0
                : current.performance().cost() - item.performance().cost();
    }

    /** "saves 86 a year", "costs 12 a year more" or "costs the same". */
    public static String words(double saving, TimeUnit unit) {
        if (saving == 0) {
            return "costs the same";
        }
        return saving > 0
                ? "saves " + Phrases.perTime(saving, unit)
                : "costs " + Phrases.perTime(-saving, unit) + " more";
    }

    /** Money per time unit; negative if the plan costs more. */
    public double amount() {
        return changes.stream().mapToDouble(Saving::of).sum();
    }

    /** The comparison in full sentences: first the saving, then what it is bought with. */
    public List<String> sentences() {
        if (changes.isEmpty()) {
            return List.of("The plan keeps every policy in use.");
        }
        double before = inUse.cost();
        double halfWidth = Math.hypot(inUse.halfWidth(), planned.halfWidth());
        List<String> sentences = new ArrayList<>();
        sentences.add("The plan changes " + Words.number(changes.size()) + " of "
                + Words.count(planned.items().size(), "rule") + " in use and " + words(amount(), planned.timeUnit())
                + (halfWidth > 0 ? ", +/- " + Words.number(halfWidth, 2) : "")
                + (before > 0 && amount() != 0 ? " (" + Phrases.share(Math.abs(amount()) / before) + ")" : "") + ".");
        if (inUse.stockValue() + planned.stockValue() > 0) {
            sentences.add("Stock value goes from " + Phrases.amount(inUse.stockValue()) + " to "
                    + Phrases.amount(planned.stockValue()) + ".");
        }
        if (inUse.fillRate() != planned.fillRate()) {
            sentences.add("The fill rate goes from " + Phrases.share(inUse.fillRate()) + " to "
                    + Phrases.share(planned.fillRate()) + ".");
        }
        long missing = missingTargets(inUse).size();
        if (missing > 0) {
            sentences.add(
                    "The policies in use miss the service target of " + Words.count((double) missing, "item") + ".");
        }
        return sentences;
    }

    /** The items of {@code plan} that fall short of a target of their own. */
    public static List<ItemPlan> missingTargets(Plan plan) {
        return plan.items().stream()
                .filter(item -> item.performance().service().shortfall(item.targets()) > 0)
                .toList();
    }
}
