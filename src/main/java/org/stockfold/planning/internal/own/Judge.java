package org.stockfold.planning.internal.own;

import org.stockfold.planning.internal.limits.Option;

/** The solver's own score, of all constraints together. It has the last word on every plan. */
public interface Judge {
    /** Penalties, so less is better. */
    record Verdict(long hard, long soft) {
        boolean beats(Verdict other) {
            return hard < other.hard || (hard == other.hard && soft < other.soft);
        }
    }

    void set(int item, Option option);

    Verdict verdict();
}
