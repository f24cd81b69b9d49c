package org.stockfold.planning.internal;

import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;

/** A candidate with what it draws from the shared limits: the planning value. Options are equal only if identical. */
public final class Option {
    final Candidate candidate;
    /** False for a policy in use that breaks the item's ordering rules. */
    final boolean allowed;
    /** How far it falls short of the item's service targets. */
    final double shortfall;

    final double cost;
    final double budgetMean;
    final double budgetVariance;
    /** Unfilled demand, weighted as the catalogue's fill rate weights it. */
    final double unfilled;
    /** The draw on each capacity row of the pattern; without pooling it includes the item's own safety margin. */
    final double orderMean;

    final double orderVariance;
    /** See {@link CapacityRows}; -1 for none. */
    final int pattern;

    private final @Nullable Double offset;

    Option(
            Candidate candidate,
            boolean allowed,
            double shortfall,
            double budgetMean,
            double budgetVariance,
            double unfilled) {
        this.candidate = candidate;
        this.allowed = allowed;
        this.shortfall = shortfall;
        this.budgetMean = budgetMean;
        this.budgetVariance = budgetVariance;
        this.unfilled = unfilled;
        cost = candidate.performance().cost();
        orderMean = 0;
        orderVariance = 0;
        pattern = -1;
        offset = null;
    }

    private Option(Option base, double mean, double variance, int pattern, @Nullable Double offset) {
        candidate = base.candidate;
        allowed = base.allowed;
        shortfall = base.shortfall;
        cost = base.cost;
        budgetMean = base.budgetMean;
        budgetVariance = base.budgetVariance;
        unfilled = base.unfilled;
        orderMean = mean;
        orderVariance = variance;
        this.pattern = pattern;
        this.offset = offset;
    }

    Option ordering(double mean, double variance, int rows, @Nullable Double firstReview) {
        return new Option(this, mean, variance, rows, firstReview);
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
    boolean dominates(Option other) {
        return cost <= other.cost
                && budgetMean <= other.budgetMean
                && unfilled <= other.unfilled
                && budgetVariance <= other.budgetVariance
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
