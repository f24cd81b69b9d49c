package org.stockfold.network.internal;

/** What saving, tuning and the paper's experiment need of a controller, beyond what an application sees. */
public interface ControllerInternals {
    /** The internals of a controller that {@code Controller.start} made. */
    static ControllerInternals of(Object controller) {
        if (controller instanceof ControllerInternals own) {
            return own;
        }
        throw new IllegalArgumentException("Only a controller from Controller.start or a saved one can be saved.");
    }

    long seed();

    ControllerState state();

    /** Makes a new controller continue from a saved state, and refuses one that no controller could have been in. */
    void restore(ControllerState state);

    /** Replaces the rule by which a new controller chooses its safety factors. The rule is not saved. */
    void selectBy(Selection selection);

    StartingPoint startingPoint(int retailer);
}
