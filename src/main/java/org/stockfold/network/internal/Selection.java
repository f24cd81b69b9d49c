package org.stockfold.network.internal;

/** How a learner weighs its safety factors by their mean costs. */
public enum Selection {
    /** exp(-5 (cost - least) / (most - least)), which neither the currency nor a fixed cost changes. */
    SCALE_FREE,
    /** exp(1 / cost), from section 3.3.1 of the paper. It is almost uniform once costs are well above 1. */
    RECIPROCAL
}
