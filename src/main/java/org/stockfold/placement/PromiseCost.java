package org.stockfold.placement;

import com.google.auto.value.AutoValue;

/** One point of the curve of cost against the service time promised to customers. */
@AutoValue
public abstract class PromiseCost {
    PromiseCost() {}

    static PromiseCost of(double change, double meanPromise, PlacementPlan plan) {
        return new AutoValue_PromiseCost(change, meanPromise, plan);
    }

    /** The time added to every promise, which may be negative. No promise goes below what its stage can keep. */
    public abstract double change();

    /** The mean promise over the stages with demand. */
    public abstract double meanPromise();

    /** The best plan found for those promises. */
    public abstract PlacementPlan plan();
}
