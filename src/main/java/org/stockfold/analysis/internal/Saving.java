package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;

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
                if (isChanged(item)) {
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

    /** Whether the item has a rule in use and the plan gives it another. A new offset alone is no change. */
    public static boolean isChanged(ItemPlan item) {
        Candidate current = item.current();
        return current != null
                && !current.policy().withOffset(null).equals(item.policy().withOffset(null));
    }

    /** What one item saves per time unit; negative if it costs more, and 0 without a policy in use. */
    public static double of(ItemPlan item) {
        Candidate current = item.current();
        return current == null
                ? 0
                : current.performance().cost() - item.performance().cost();
    }

    /** Money per time unit; negative if the plan costs more. */
    public double amount() {
        return changes.stream().mapToDouble(Saving::of).sum();
    }
}
