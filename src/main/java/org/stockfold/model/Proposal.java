package org.stockfold.model;

import com.google.auto.value.AutoValue;
import java.io.Serializable;
import java.util.List;
import org.stockfold.catalog.Candidate;

/** A model's answer to a set of prices. What it claims decides what the plan's lower bound can claim. */
@AutoValue
public abstract class Proposal implements Serializable {
    private static final long serialVersionUID = 1;

    /** What a proposal proves about the policies that the model offers the item and that meet its targets. */
    public enum Claim {
        /** Nothing: they are the best that a local or noisy search found. */
        SEARCHED,
        /** No policy has a lower priced cost than the best one listed. */
        OPTIMAL,
        /** No policy left out has a lower priced cost than the worst one listed. */
        RANKED,
        /** No policy is left out. */
        COMPLETE
    }

    Proposal() {}

    /** One or more candidates in any order, and what is known about the rest. */
    public static Proposal of(List<Candidate> candidates, Claim claim) {
        if (candidates.isEmpty()) {
            throw new IllegalArgumentException("A proposal is empty. Offer at least the policy nearest the targets.");
        }
        return new AutoValue_Proposal(List.copyOf(candidates), claim);
    }

    /** The candidates. */
    public abstract List<Candidate> candidates();

    /** What is known about the policies that are not listed. */
    public abstract Claim claim();
}
