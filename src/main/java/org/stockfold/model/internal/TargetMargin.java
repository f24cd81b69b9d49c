package org.stockfold.model.internal;

/** How far a simulated service level must clear its target in a search, in every model. */
public final class TargetMargin {
    /**
     * The search's numbers and the plan's fresh ones both vary, so this is 2.5 standard errors of their difference.
     * Fewer than one plan in a hundred then shows the target as missed.
     */
    public static final double STANDARD_ERRORS = 3.5;

    /** The same in half-widths of a 95% interval. */
    public static final double HALF_WIDTHS = STANDARD_ERRORS / 1.96;

    private TargetMargin() {}
}
