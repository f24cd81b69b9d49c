package org.stockfold.model;

import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;

/**
 * Scores and proposes policies for one item. One thread uses it at a time, so it may keep tables between calls, but no
 * result may depend on the calls that came before.
 */
public interface ItemEvaluator {
    /**
     * Scores any policy, also one that misses the item's targets or that {@link #propose} would not offer. A simulation
     * uses the same random numbers for every policy. The offset of a policy changes nothing.
     *
     * @return the policy, completed with what it left to the model (such as its review cycle), and its performance
     * @throws InvalidInputException if the model cannot run this policy
     */
    Candidate evaluate(Policy policy);

    /**
     * Finds the policies of least {@linkplain Prices#pricedCost priced cost} among those that meet the item's service
     * targets, or else the one that comes nearest to them. Prices may be 0, or large enough to drown the item's costs.
     *
     * @param count how many are wanted, at least 1. A model may return fewer, or more if it cannot rank them. A model
     *     with continuous parameters returns its optimum and some policies around it.
     */
    Proposal propose(Prices prices, int count);

    /**
     * Scores a chosen policy for the plan, with notes and details. A simulation uses fresh random numbers here, because
     * the winner of a noisy search looks better than it is.
     */
    default Performance report(Policy policy) {
        return evaluate(policy).performance();
    }

    /**
     * Simulates the units ordered at successive reviews, after a warm-up, to check a capacity against the plan.
     *
     * @return one quantity for each review, or an empty array if the model cannot simulate them
     */
    default double[] simulateOrders(Policy policy, int reviews) {
        return new double[0];
    }
}
