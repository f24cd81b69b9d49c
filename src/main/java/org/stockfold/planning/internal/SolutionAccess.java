package org.stockfold.planning.internal;

import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.stockfold.planning.internal.result.SolverChoice;
import org.stockfold.planning.internal.result.Study;

/**
 * Lets Stockfold's other packages make and read planning solutions, whose class has no public method for that.
 *
 * @param <S> the class of the solution, which installs its access when it is initialized
 */
public abstract class SolutionAccess<S> {
    private static final Map<Class<?>, SolutionAccess<?>> INSTALLED = new ConcurrentHashMap<>();

    public static <S> void install(Class<S> type, SolutionAccess<S> access) {
        INSTALLED.put(type, access);
    }

    @SuppressWarnings("unchecked") // Installed under its own class.
    public static <S> SolutionAccess<S> of(Class<S> type) {
        try {
            MethodHandles.lookup().ensureInitialized(type);
        } catch (IllegalAccessException notPublic) {
            throw new IllegalStateException(notPublic);
        }
        return (SolutionAccess<S>) Objects.requireNonNull(INSTALLED.get(type));
    }

    public abstract S create(Study study);

    public abstract Study study(S solution);

    public abstract SolverChoice choice(S solution);
}
