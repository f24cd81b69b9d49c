package org.stockfold.planning.internal;

import java.util.HashMap;
import java.util.Map;
import org.stockfold.plan.LimitUse;

/** What Stockfold's own constraints put into the hard score. The rest of that score is an application's. */
public final class HardTally {
    private final ScoreScale scale;
    private final Map<ScoreScale.Meter, long[]> sums = new HashMap<>();
    private long itemPenalties;

    public HardTally(ScoreScale scale) {
        this.scale = scale;
    }

    /** Counts an option in with a sign of 1, or out again with -1. */
    public void add(Option option, int sign) {
        itemPenalties +=
                sign * (ScoreScale.shortfall(option) + (ScoreScale.breaksRules(option) ? ScoreScale.WHOLE : 0));
        for (LimitUse.Kind kind : LimitUse.Kind.values()) {
            for (ScoreScale.Draw draw : scale.draws(kind, option)) {
                long[] sum = sums.computeIfAbsent(draw.meter(), meter -> new long[2]);
                sum[0] += sign * draw.mean();
                sum[1] += sign * draw.variance();
            }
        }
    }

    public long penalty() {
        long penalty = itemPenalties;
        for (Map.Entry<ScoreScale.Meter, long[]> sum : sums.entrySet()) {
            penalty += sum.getKey().excess(sum.getValue()[0], sum.getValue()[1]);
        }
        return penalty;
    }
}
