package org.stockfold.planning.internal.score;

import org.stockfold.plan.LimitUse;
import org.stockfold.planning.internal.limits.Row;

/** One row of a limit in the whole numbers of a score. Uses are rounded up, so rounding never hides an excess. */
public final class ScoredLimit {
    private final Row row;
    private final double weight;
    private final double amountUnit;
    private final double varianceUnit;

    /** What one item uses of one limit. The variance counts where the limit pools it. */
    public record Use(ScoredLimit limit, long amount, long variance) {}

    /** @param weight the importance of one unit of excess */
    ScoredLimit(Row row, double weight, double mostAmount, double mostVariance) {
        this.row = row;
        this.weight = weight;
        // Policies found while solving may use more than any known before, so there is room up to the limit itself.
        amountUnit = unit(Math.max(mostAmount, row.amount()));
        varianceUnit = unit(Math.max(mostVariance, row.isPooled() ? Math.pow(row.amount() / row.z(), 2) : 0));
    }

    private static double unit(double most) {
        return most > 0 ? Math.scalb(1.0, Math.max(-1000, Math.getExponent(most / ScoreScale.ROOM) + 1)) : 1;
    }

    Use use(double amount, double variance) {
        return new Use(this, whole(amount / amountUnit), whole(variance / varianceUnit));
    }

    private static long whole(double units) {
        return (long) Math.ceil(Math.min(2 * ScoreScale.ROOM, units));
    }

    LimitUse.Kind kind() {
        return row.blank().kind();
    }

    public boolean isExceededBy(long amount, long variance) {
        return excess(amount, variance) > 0;
    }

    public boolean isExceededBy(long amount) {
        return isExceededBy(amount, 0);
    }

    /** The hard penalty for these sums of uses: 0 if the limit is kept, and otherwise at least 1. */
    public long excess(long amount, long variance) {
        // A sum that has overflowed is far beyond the limit.
        double used = amount < 0 || variance < 0
                ? Double.POSITIVE_INFINITY
                : row.used(amount * amountUnit, variance * varianceUnit);
        return row.keeps(used) ? 0 : (long) Math.ceil(Math.min(1e6, (used - row.amount()) * weight) * ScoreScale.WHOLE);
    }

    public long excess(long amount) {
        return excess(amount, 0);
    }

    @Override
    public String toString() {
        String group = row.blank().group();
        return row.blank().name() + (group == null ? "" : ", " + group);
    }
}
