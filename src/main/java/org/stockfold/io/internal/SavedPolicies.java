package org.stockfold.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** The policies of a plan, to serve as the policies in use of a catalogue whose time unit may be another. */
public final class SavedPolicies {
    private final String source;
    private final Map<String, Policy> policies = new LinkedHashMap<>();

    private SavedPolicies(String source) {
        this.source = source;
    }

    /** The policies of {@code plan}, with their durations in {@code unit}. */
    public static SavedPolicies of(Plan plan, TimeUnit unit) {
        SavedPolicies saved = new SavedPolicies("the plan");
        plan.items().forEach(item -> saved.add(item, plan.timeUnit(), unit));
        return saved;
    }

    /** The policies in a plan file; none if there is no file. */
    static SavedPolicies read(@Nullable Path file, TimeUnit unit) {
        SavedPolicies saved = new SavedPolicies(file == null ? "" : file.toString());
        if (file != null) {
            TimeUnit from = PlanReader.head(file).timeUnit();
            PlanReader.forEachItem(file, from, item -> saved.add(item, from, unit));
        }
        return saved;
    }

    private void add(ItemPlan item, TimeUnit from, TimeUnit to) {
        Policy policy = item.policy();
        Double offset = policy.offset();
        policies.put(
                item.id(),
                policy.withReviewCycle(to.convert(policy.reviewCycle(), from))
                        .withOffset(offset == null ? null : to.convert(offset, from)));
    }

    /** The item's policy, if the plan has the item. */
    public @Nullable Policy of(String id) {
        return policies.get(id);
    }

    /** Warns of items that only one side has; throws {@link InvalidInputException} if they have none in common. */
    public List<String> check(List<Item> items) {
        if (source.isEmpty()) {
            return List.of();
        }
        List<String> added = items.stream()
                .map(Item::id)
                .filter(id -> !policies.containsKey(id))
                .toList();
        if (!items.isEmpty() && added.size() == items.size()) {
            throw new InvalidInputException(
                    "none of the items is in " + source + ". Give a plan of the same catalogue.");
        }
        Set<String> dropped = new LinkedHashSet<>(policies.keySet());
        items.forEach(item -> dropped.remove(item.id()));
        List<String> warnings = new ArrayList<>();
        if (!added.isEmpty()) {
            warnings.add(source + " has no policy for " + Words.items(added) + ".");
        }
        if (!dropped.isEmpty()) {
            warnings.add(source + " also has " + Words.items(List.copyOf(dropped)) + ", which the problem does not.");
        }
        return warnings;
    }
}
