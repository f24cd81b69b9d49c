package org.stockfold.planning.internal.limits;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;

/** A candidate with what it draws from the shared limits: the planning value. Options are equal only if identical. */
public final class Option {
    public final Candidate candidate;
    public final ItemWeights weights;

    /** False for a policy that breaks the item's ordering rules, as one in use may. */
    public final boolean allowed;

    /** How far it falls short of the item's service targets. */
    public final double shortfall;

    /** How far it breaks an application's constraints on this item alone; see {@link Additions}. */
    public final double veto;

    /** With an application's fees, where the limits have any. */
    public final double cost;

    /** The reading of each gauge of the limits; 0 for a gauge that the item's rows do not add up. */
    final double[] readings;

    /** The draw on each capacity row of the pattern; without pooling it includes the item's own safety margin. */
    public final double orderMean;

    public final double orderVariance;

    /** See {@link CapacityRows}; -1 for none. */
    public final int pattern;

    public final @Nullable Double offset;

    Option(
            ItemWeights weights,
            ItemPolicy run,
            boolean allowed,
            double[] readings,
            CapacityRows.Draw draw,
            Additions additions) {
        Item item = weights.item;
        this.weights = weights;
        this.allowed = allowed;
        this.readings = readings;
        candidate = run.candidate();
        offset = run.offset();
        shortfall = item.demand().mean() == 0 ? 0 : performance().service().shortfall(item.service());
        cost = performance().cost() + additions.fee(run);
        veto = additions.veto(run);
        orderMean = draw.mean();
        orderVariance = draw.variance();
        pattern = draw.pattern();
    }

    /** The policy, with its offset under a calendar. */
    public Policy policy() {
        return offset == null ? candidate.policy() : candidate.policy().withOffset(offset);
    }

    public Performance performance() {
        return candidate.performance();
    }

    /** Whether the two are one rule, at whatever offsets. */
    @SuppressWarnings("ReferenceEquality") // A pool holds one candidate for each rule.
    public boolean sameRule(Option other) {
        return candidate == other.candidate;
    }

    /** Whether this is no worse than {@code other} in its cost and in its draw on every limit. */
    public boolean dominates(Option other) {
        for (int g = 0; g < readings.length; g++) {
            if (readings[g] > other.readings[g]) {
                return false;
            }
        }
        return cost <= other.cost
                && (orderMean == 0
                        || (pattern == other.pattern
                                && orderMean <= other.orderMean
                                && orderVariance <= other.orderVariance));
    }

    @Override
    public String toString() {
        return policy().toString();
    }
}
