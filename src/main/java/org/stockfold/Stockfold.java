package org.stockfold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.Plan;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.planning.internal.result.PlanFinisher;
import org.stockfold.planning.internal.result.Study;
import org.stockfold.planning.internal.search.ItemWork;
import org.stockfold.solving.internal.TimeLimits;
import org.stockfold.support.internal.Workers;

/**
 * Plans a catalogue. An instance is immutable and thread-safe, and holds no thread between calls.
 *
 * <pre>{@code
 * Plan plan = Stockfold.create().solve(catalog);
 * }</pre>
 *
 * <p>Every method that takes a catalogue throws {@link InvalidInputException} for items that their models refuse.
 */
public final class Stockfold {

    private final long seed;
    private final int threads;
    private final double precision;
    private final @Nullable Duration timeLimit;
    private final Models models;
    private final Function<Item, List<Policy>> candidates;
    private final SolveMonitor monitor;
    private final SolverConfig config;
    private @Nullable SolverFactory<InventorySolution> factory;

    private Stockfold(Builder builder) {
        seed = builder.seed;
        threads = builder.threads;
        precision = builder.precision;
        timeLimit = builder.timeLimit;
        models = new Models(builder.models);
        candidates = builder.candidates;
        monitor = builder.monitor;
        config = builder.config == null ? SolverConfigs.shipped("default") : new SolverConfig(builder.config);
        if (seed != 0) {
            config.setRandomSeed(seed);
        }
    }

    /** With the default solver config, seed 0 and all cores. */
    public static Stockfold create() {
        return builder().build();
    }

    /** A builder with the defaults of {@link #create()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Chooses a policy for every item. If no plan keeps the targets and limits, it returns the nearest one. */
    public Plan solve(Catalog catalog) {
        Study.Setup setup = setup(timed());
        Study study = Study.of(catalog, setup);
        return PlanFinisher.finish(study, setup.solver().apply(study));
    }

    /** Scores each item's policy in use. Items without one are left out, with a note. */
    public Plan evaluate(Catalog catalog) {
        return Study.evaluate(catalog, setup(monitor));
    }

    /** Starts a series of solves of one catalogue under different limits, which share the items' evaluations. */
    public Sweep sweep(Catalog catalog) {
        return new Sweep(this, catalog);
    }

    /** Evaluates the items and returns the unsolved planning solution, for a solver that the application runs itself. */
    public InventorySolution prepare(Catalog catalog) {
        return SolverRun.SOLUTIONS.create(Study.of(catalog, setup(monitor)));
    }

    /** A copy of this instance's solver config, to change or to give to a {@code SolverManager}. */
    public SolverConfig solverConfig() {
        return new SolverConfig(config);
    }

    private synchronized SolverFactory<InventorySolution> factory() {
        if (factory == null) {
            factory = SolverFactory.create(SolverConfigs.forOneRun(config));
        }
        return factory;
    }

    Study.Setup setup(SolveMonitor follower) {
        return new Study.Setup(
                models,
                seed,
                precision,
                new ItemWork(new Workers(threads), follower::progress, follower::shouldStop),
                candidates,
                study -> SolverRun.solve(factory(), study, follower));
    }

    /** The monitor, which also says stop once the time limit has passed from now. */
    SolveMonitor timed() {
        BooleanSupplier stop = TimeLimits.fromNow(timeLimit, monitor::shouldStop);
        return new SolveMonitor() {
            @Override
            public void progress(String stage, long done, long total) {
                monitor.progress(stage, done, total);
            }

            @Override
            public boolean shouldStop() {
                return stop.getAsBoolean();
            }
        };
    }

    /** Builds a {@link Stockfold}. Each method throws {@link InvalidInputException} for a value that it cannot use. */
    public static final class Builder {
        private final List<InventoryModel> models = new ArrayList<>();
        private long seed;
        private int threads = Runtime.getRuntime().availableProcessors();
        private double precision = 0.01;
        private @Nullable Duration timeLimit;
        private @Nullable SolverConfig config;
        private Function<Item, List<Policy>> candidates = item -> List.of();
        private SolveMonitor monitor = new SolveMonitor() {};

        private Builder() {}

        /** The source of all random numbers. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** How many threads evaluate items. It changes no result. */
        public Builder threads(int threads) {
            if (threads < 1 || threads > 4096) {
                throw new InvalidInputException("threads is " + threads + ". Give a number from 1 to 4096.");
            }
            this.threads = threads;
            return this;
        }

        /** The 95% half-width, as a share of an item's cost, to which simulations run; 0.01 by default. */
        public Builder precision(double share) {
            precision = ModelSettings.builder(TimeUnit.YEAR)
                    .precision(share)
                    .build()
                    .precision();
            return this;
        }

        /**
         * After this time a solve stops improving and returns the best plan so far; it still evaluates every item once.
         * A run that the limit cuts short may not repeat exactly.
         */
        public Builder timeLimit(Duration limit) {
            timeLimit = TimeLimits.checked(limit);
            return this;
        }

        /** A shipped config: {@code default}, {@code thorough} or {@code plain}. */
        public Builder solverConfig(String name) {
            config = SolverConfigs.shipped(name);
            return this;
        }

        /** A config from an XML file. Stockfold's classes and constraints stand in for those that it leaves out. */
        public Builder solverConfig(Path file) {
            config = SolverConfigs.read(file);
            return this;
        }

        /** A config built in code. Stockfold's classes and constraints stand in for those that it leaves out. */
        public Builder solverConfig(SolverConfig own) {
            config = SolverConfigs.complete(own);
            return this;
        }

        /** Adds a model of the application's own, or replaces the one of the same name. */
        public Builder model(InventoryModel model) {
            models.add(model);
            return this;
        }

        /**
         * Policies of the application's own for each item, which its model scores and the solver may choose besides
         * those that the model proposes. Each must keep the item's ordering rules. The function is called from several
         * threads.
         */
        public Builder candidates(Function<Item, List<Policy>> policiesOfItem) {
            candidates = policiesOfItem;
            return this;
        }

        /** Follows progress, and can end a solve early. */
        public Builder monitor(SolveMonitor monitor) {
            this.monitor = monitor;
            return this;
        }

        /** Builds the facade. */
        public Stockfold build() {
            return new Stockfold(this);
        }
    }
}
