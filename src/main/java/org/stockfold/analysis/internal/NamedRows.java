package org.stockfold.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.internal.LimitScope;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.plan.internal.LimitId;

/** Finds the rows of a plan's named limits in which an item counts. */
final class NamedRows {
    /** A row, and the value of the item's attribute {@code times} in it. */
    record Share(LimitUse row, NamedLimit.Measure measure, double times) {}

    private record Family(LimitScope scope, Map<String, LimitUse> byGroup) {}

    private final List<Family> families = new ArrayList<>();

    /** @param limits those of the problem that the plan solves */
    NamedRows(Plan plan, Limits limits) {
        for (NamedLimit limit : limits.named()) {
            families.add(new Family(
                    new LimitScope(limit),
                    plan.limits().stream()
                            .filter(new LimitId(LimitUse.Kind.NAMED, limit.name())::covers)
                            .collect(
                                    Collectors.toMap(use -> Objects.requireNonNullElse(use.group(), ""), use -> use))));
        }
    }

    List<Share> of(Item item) {
        List<Share> shares = new ArrayList<>();
        for (Family family : families) {
            String group = family.scope().group(item);
            LimitUse row = group == null ? null : family.byGroup().get(group);
            if (row != null) {
                shares.add(new Share(
                        row,
                        Objects.requireNonNull(row.measure()),
                        family.scope().times(item)));
            }
        }
        return shares;
    }
}
