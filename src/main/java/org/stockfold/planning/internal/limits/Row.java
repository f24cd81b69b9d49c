package org.stockfold.planning.internal.limits;

import java.util.stream.DoubleStream;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.internal.LimitId;

/**
 * One shared limit: the sum of the items' means, plus {@code z} times the root of the sum of their variances, is at
 * most {@code amount}. The fill rate is written as a limit on weighted unfilled demand.
 *
 * @param blank the limit as the plan shows it, before its use is known
 * @param totalWeight for the fill rate, the sum of the items' weights
 */
public record Row(LimitUse blank, double amount, double z, double totalWeight) {
    /** Floating-point error by which a sum may pass its amount, so that an exact tie counts as kept. */
    public static final double ROUNDING = 1e-12;

    public static Row atMost(LimitUse.Builder use, double amount) {
        return new Row(use.limit(amount).used(0).build(), amount, 0, 0);
    }

    static Row fillRate(LimitUse.Builder use, double target, DoubleStream weights) {
        // Sorted, so that the order of the items changes no digit.
        double total = weights.sorted().sum();
        return new Row(use.limit(target).used(0).build(), (1 - target) * total, 0, total);
    }

    Row pooled(double factor) {
        return new Row(blank, amount, factor, totalWeight);
    }

    public LimitId limit() {
        return LimitId.of(blank);
    }

    /** Whether the plan shows this row as a fill rate to reach. */
    public boolean isFillRate() {
        return blank.isFillRate();
    }

    /** A price on this row, for one unit of the limit as the plan shows it. */
    public double shownPrice(double price) {
        return isFillRate() ? price * totalWeight : price;
    }

    public boolean isPooled() {
        return z > 0;
    }

    public double used(double mean, double variance) {
        return z == 0 ? mean : mean + z * Math.sqrt(Math.max(0, variance));
    }

    public boolean keeps(double used) {
        return used <= amount * (1 + ROUNDING);
    }

    /** A sum in the unit in which the plan shows this limit. */
    public double shown(double used) {
        if (!isFillRate()) {
            return keeps(used) ? Math.min(used, blank.limit()) : used;
        }
        double fillRate = totalWeight > 0 ? Math.max(0, 1 - used / totalWeight) : 1;
        return keeps(used) ? Math.max(fillRate, blank.limit()) : Math.min(fillRate, Math.nextDown(blank.limit()));
    }

    Row withAmount(double other) {
        return new Row(blank, other, z, totalWeight);
    }
}
