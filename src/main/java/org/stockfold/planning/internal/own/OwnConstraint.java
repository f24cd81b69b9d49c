package org.stockfold.planning.internal.own;

import java.util.List;
import org.stockfold.planning.internal.limits.Option;

/** One of an application's own constraints, known only by what it scores. */
public interface OwnConstraint {
    boolean isHard();

    /** Scores this constraint alone, on a copy of the solution that starts at {@code plan}. */
    Probe probe(Option[] plan, boolean withMatches);

    /** A private copy of the solution. One thread uses it at a time. */
    interface Probe {
        void set(int item, Option option);

        long penalty();

        /** What the penalty is made of. Only for a probe with matches. */
        List<Match> matches();
    }

    /**
     * One reason for a penalty.
     *
     * @param token the same object for as long as no change of an item touches this match
     * @param items the indices of the items that the match names; none if it is about a sum
     */
    record Match(Object token, long penalty, int[] items) {}
}
