package org.stockfold.planning.internal.score;

import java.util.HashMap;
import java.util.Map;
import org.stockfold.plan.LimitUse;
import org.stockfold.planning.internal.limits.Option;

/** What Stockfold's own constraints put into the hard score. The rest of that score is an application's. */
public final class HardTally {
    private final ScoreScale scale;
    private final Map<ScoredLimit, long[]> sums = new HashMap<>();
    private long itemPenalties;

    public HardTally(ScoreScale scale) {
        this.scale = scale;
    }

    /** Counts an option in with a sign of 1, or out again with -1. */
    public void add(Option option, int sign) {
        itemPenalties += sign * (ScoreScale.shortfall(option) + (option.allowed ? 0 : ScoreScale.WHOLE));
        for (LimitUse.Kind kind : LimitUse.Kind.values()) {
            for (ScoredLimit.Use use : scale.uses(kind, option)) {
                long[] sum = sums.computeIfAbsent(use.limit(), limit -> new long[2]);
                sum[0] += sign * use.amount();
                sum[1] += sign * use.variance();
            }
        }
    }

    public long penalty() {
        long penalty = itemPenalties;
        for (Map.Entry<ScoredLimit, long[]> sum : sums.entrySet()) {
            penalty += sum.getKey().excess(sum.getValue()[0], sum.getValue()[1]);
        }
        return penalty;
    }
}
