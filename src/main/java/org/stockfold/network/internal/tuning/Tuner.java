package org.stockfold.network.internal.tuning;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.network.Network;

/** Solves tuning problems with one solver configuration. Thread-safe. */
public final class Tuner {
    private static final String CONFIG = "org/stockfold/solverConfig/network.xml";

    private final SolverFactory<NetworkTuning> factory;
    private final @Nullable Long limitMillis;

    /**
     * @param configFile in place of the packed configuration
     * @param limit for each problem, in place of the configuration's
     */
    public Tuner(@Nullable Path configFile, @Nullable Duration limit) {
        try {
            SolverConfig config = configFile == null
                    ? SolverConfig.createFromXmlResource(CONFIG, Tuner.class.getClassLoader())
                    : SolverConfig.createFromXmlFile(configFile.toFile(), Tuner.class.getClassLoader());
            if (!NetworkTuning.class.equals(config.getSolutionClass())) {
                throw new IllegalArgumentException("Its solutionClass is not " + NetworkTuning.class.getName() + ".");
            }
            if (limit != null) {
                TerminationConfig limited =
                        Objects.requireNonNullElseGet(config.getTerminationConfig(), TerminationConfig::new);
                limited.overwriteSpentLimit(Duration.ofMillis(Math.max(1, limit.toMillis())));
                config.setTerminationConfig(limited);
            }
            if (config.getMonitoringConfig() == null) {
                // Solvers that run side by side would register the same gauges, and Micrometer would print a warning.
                config.setMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
            }
            TerminationConfig termination = config.getTerminationConfig();
            limitMillis = termination == null ? null : termination.calculateTimeMillisSpentLimit();
            factory = SolverFactory.create(config);
            factory.buildSolver();
        } catch (IllegalArgumentException | IllegalStateException e) {
            if (configFile == null) {
                throw e;
            }
            throw new InvalidInputException(configFile + " cannot tune a network. Start from a copy of"
                    + " solverConfig/network.xml. " + e.getMessage());
        }
    }

    /**
     * The best settings found.
     *
     * @param metTarget whether they reach the fill rate on the tuning demand
     * @param timedOut whether the time limit ended the search, so that another run may differ
     * @param newcomers the number of retailers with too little demand to be tuned by themselves
     */
    public record Tuned(Network network, boolean metTarget, boolean timedOut, int newcomers) {}

    public Tuned tune(TuningProblem problem) {
        NetworkTuning start = new NetworkTuning(problem);
        int newcomers = problem.start().retailers().size() - start.established().size();
        if (start.established().isEmpty()) {
            return new Tuned(
                    start.network(), new SimulatedScore().calculateScore(start).isFeasible(), false, newcomers);
        }
        long began = System.currentTimeMillis();
        NetworkTuning best = factory.buildSolver().solve(start);
        return new Tuned(
                best.network(),
                Objects.requireNonNull(best.getScore()).isFeasible(),
                limitMillis != null && System.currentTimeMillis() - began >= limitMillis,
                newcomers);
    }
}
