package org.stockfold.planning.internal.own;

import java.util.HashMap;
import java.util.Map;
import org.stockfold.planning.internal.limits.Option;

/** What each option does to one constraint's penalty when all other items stay at a fixed plan, the anchor. Thread-safe. */
final class PenaltyChanges {
    private final OwnConstraint.Probe probe;
    private final Option[] anchor;
    private final Map<Option, Long> known = new HashMap<>();
    private long atAnchor;

    PenaltyChanges(OwnConstraint constraint, Option[] plan) {
        anchor = plan.clone();
        probe = constraint.probe(anchor, false);
        atAnchor = probe.penalty();
    }

    synchronized long of(int item, Option option) {
        return known.computeIfAbsent(option, unknown -> {
            probe.set(item, option);
            long penalty = probe.penalty();
            // The probe scores nothing until it is asked, so going back costs next to nothing.
            probe.set(item, anchor[item]);
            return penalty - atAnchor;
        });
    }

    /** Moves the anchor, and returns by how much its penalty has grown. */
    synchronized long moveAnchor(Map<Integer, Option> changes) {
        changes.forEach((item, option) -> {
            anchor[item] = option;
            probe.set(item, option);
        });
        known.clear();
        long before = atAnchor;
        atAnchor = probe.penalty();
        return atAnchor - before;
    }
}
