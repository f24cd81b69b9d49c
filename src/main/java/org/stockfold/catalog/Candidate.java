package org.stockfold.catalog;

import com.google.auto.value.AutoValue;
import java.io.Serializable;

/** A policy with what it achieves for one item. */
@AutoValue
public abstract class Candidate implements Serializable {
    private static final long serialVersionUID = 1;

    Candidate() {}

    /** Pairs a policy with its performance. */
    public static Candidate of(Policy policy, Performance performance) {
        return new AutoValue_Candidate(policy, performance);
    }

    /** The rule. */
    public abstract Policy policy();

    /** What it achieves. */
    public abstract Performance performance();
}
