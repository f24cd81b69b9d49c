package org.stockfold.planning.internal;

import org.stockfold.plan.LimitUse;

/**
 * One shared limit: the sum of the items' means, plus {@code z} times the root of the sum of their variances, is at
 * most {@code amount}. The fill rate is written as a limit on weighted unfilled demand.
 *
 * @param blank the limit as the plan shows it, before its use is known
 * @param totalWeight for the fill rate, the sum of the items' weights
 */
public record Row(LimitUse blank, double amount, double z, double totalWeight) {
    /** Floating-point error by which a sum may pass its amount, so that an exact tie counts as kept. */
    static final double ROUNDING = 1e-12;

    LimitUse.Kind kind() {
        return blank.kind();
    }

    boolean isPooled() {
        return z > 0;
    }

    double used(double mean, double variance) {
        return z == 0 ? mean : mean + z * Math.sqrt(Math.max(0, variance));
    }

    boolean keeps(double used) {
        return used <= amount * (1 + ROUNDING);
    }

    /** A sum in the unit in which the plan shows this limit. */
    double shown(double used) {
        if (kind() != LimitUse.Kind.FILL_RATE) {
            return keeps(used) ? Math.min(used, blank.limit()) : used;
        }
        double fillRate = totalWeight > 0 ? Math.max(0, 1 - used / totalWeight) : 1;
        return keeps(used) ? Math.max(fillRate, blank.limit()) : Math.min(fillRate, Math.nextDown(blank.limit()));
    }

    Row withAmount(double other) {
        return new Row(blank, other, z, totalWeight);
    }
}
