package org.stockfold.placement;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.solving.internal.ConfigFamily;
import org.stockfold.solving.internal.TimeLimits;
import org.stockfold.solving.internal.WatchedSolve;

/**
 * Decides where a chain holds its safety stock. An instance is immutable and thread-safe.
 *
 * <pre>{@code
 * PlacementPlan plan = Placer.create().solve(chain);
 * }</pre>
 */
public final class Placer {
    private static final ConfigFamily CONFIGS = new ConfigFamily(
            PlacementSolution.class, StageChoice.class, PlacementConstraints.class, List.of("placement"));

    /** A curve needs many good plans sooner than one best plan. */
    private static final double CURVE_EFFORT = 0.05;

    private final SolverConfig config;
    private final @Nullable Duration timeLimit;
    private final SolveMonitor monitor;
    private @Nullable SolverFactory<PlacementSolution> factory;

    private Placer(Builder builder) {
        config = builder.config == null ? CONFIGS.shipped("placement") : new SolverConfig(builder.config);
        if (builder.seed != 0) {
            config.setRandomSeed(builder.seed);
        }
        timeLimit = builder.timeLimit;
        monitor = builder.monitor;
    }

    /** With the shipped solver config. */
    public static Placer create() {
        return builder().build();
    }

    /** A builder with the defaults of {@link #create()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Chooses the service times with the least yearly cost of safety stock that keep every promise. */
    public PlacementPlan solve(SupplyChain chain) {
        monitor.progress("Placing stock", 0, 0);
        return solve(new PlacementRun(chain, chain.model().problem.latestPlan(), 1, stopFromNow()));
    }

    /**
     * What the chain costs if every promise to customers is shorter or longer, from the shortest that can be kept to
     * those that need no stock. The points are in ascending order and include {@code plan} itself. The others get a
     * twentieth of the usual effort, and a time limit holds for all of them together.
     */
    public List<PromiseCost> costByPromise(PlacementPlan plan) {
        BooleanSupplier stop = stopFromNow();
        return new PromiseCurve(plan, (chain, start) -> solve(new PlacementRun(chain, start, CURVE_EFFORT, stop)))
                .points(monitor, stop);
    }

    /** The unsolved planning solution, for a solver that the application runs itself. */
    public PlacementSolution prepare(SupplyChain chain) {
        return new PlacementSolution(
                new PlacementRun(chain, chain.model().problem.latestPlan(), 1, () -> false));
    }

    /** A copy of this instance's solver config, to change or to give to a {@code SolverManager}. */
    public SolverConfig solverConfig() {
        return new SolverConfig(config);
    }

    private PlacementPlan solve(PlacementRun run) {
        return WatchedSolve.run(factory(), new PlacementSolution(run), run.stop).toPlan();
    }

    private synchronized SolverFactory<PlacementSolution> factory() {
        if (factory == null) {
            factory = SolverFactory.create(ConfigFamily.forOneRun(config));
        }
        return factory;
    }

    private BooleanSupplier stopFromNow() {
        return TimeLimits.fromNow(timeLimit, monitor::shouldStop);
    }

    /** Builds a {@link Placer}. Each method throws {@link InvalidInputException} for a value that it cannot use. */
    public static final class Builder {
        private long seed;
        private @Nullable Duration timeLimit;
        private @Nullable SolverConfig config;
        private SolveMonitor monitor = new SolveMonitor() {};

        private Builder() {}

        /** The source of the local search's random numbers. Message passing uses none. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** After this time a solve returns the best plan so far. A run that it cuts short may not repeat exactly. */
        public Builder timeLimit(Duration limit) {
            timeLimit = TimeLimits.checked(limit);
            return this;
        }

        /** A config from an XML file. Stockfold's classes and constraints stand in for those that it leaves out. */
        public Builder solverConfig(Path file) {
            config = CONFIGS.read(file);
            return this;
        }

        /** A config built in code. Stockfold's classes and constraints stand in for those that it leaves out. */
        public Builder solverConfig(SolverConfig own) {
            config = CONFIGS.complete(own);
            return this;
        }

        /** Follows progress, and can end a solve early. */
        public Builder monitor(SolveMonitor monitor) {
            this.monitor = monitor;
            return this;
        }

        /** Builds the placer. */
        public Placer build() {
            return new Placer(this);
        }
    }
}
