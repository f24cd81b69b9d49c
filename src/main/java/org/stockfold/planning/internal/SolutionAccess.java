package org.stockfold.planning.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.planning.InventorySolution;

/** Lets Stockfold's other packages make and read solutions without a public method on {@link InventorySolution}. */
public abstract class SolutionAccess {
    private static volatile @Nullable SolutionAccess instance;

    /** Called once, when the solution class is initialized. */
    public static void install(SolutionAccess access) {
        instance = access;
    }

    public static SolutionAccess get() {
        try {
            Class.forName(InventorySolution.class.getName(), true, InventorySolution.class.getClassLoader());
        } catch (ClassNotFoundException impossible) {
            throw new IllegalStateException(impossible);
        }
        return Objects.requireNonNull(instance);
    }

    public abstract InventorySolution create(Study study);

    public abstract Study study(InventorySolution solution);

    public abstract Choice choice(InventorySolution solution);
}
