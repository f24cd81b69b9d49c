package org.stockfold.solving.internal;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/**
 * The solver configs for one kind of problem. It turns what is wrong with a user's own into a message.
 *
 * @param names those that are shipped, the usual one first
 */
public record ConfigFamily(
        Class<?> solution, Class<?> entity, Class<? extends ConstraintProvider> constraints, List<String> names) {

    public SolverConfig shipped(String name) {
        if (!names.contains(name)) {
            throw new InvalidInputException("solver config \"" + name + "\" is unknown. Use one of "
                    + String.join(", ", names) + ", or the path of a file.");
        }
        return SolverConfig.createFromXmlResource(
                "org/stockfold/solverConfig/" + name + ".xml", ConfigFamily.class.getClassLoader());
    }

    /** Reads a config and builds a solver from it once, so that a fault shows before any work is done. */
    public SolverConfig read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(file + ": the solver config does not exist. Check the path, or use one of "
                    + String.join(", ", names) + ".");
        }
        try {
            SolverConfig config = complete(SolverConfig.createFromXmlFile(file.toFile()));
            if (config.getSolutionClass() != solution) {
                throw new IllegalArgumentException("Its solutionClass is not " + solution.getName() + ".");
            }
            SolverFactory.create(config).buildSolver();
            return config;
        } catch (RuntimeException fault) {
            throw new InvalidInputException(file + ": Timefold cannot use this solver config. " + Words.cause(fault)
                    + "\nStart from a copy of solverConfig/" + names.get(0) + ".xml.");
        }
    }

    /** Fills in the classes that a config leaves out, and a time limit if nothing else would end the solve. */
    public SolverConfig complete(SolverConfig given) {
        SolverConfig config = new SolverConfig(given);
        if (config.getSolutionClass() == null) {
            config.withSolutionClass(solution).withEntityClasses(entity);
        }
        if (config.getScoreDirectorFactoryConfig() == null) {
            config.withConstraintProviderClass(constraints);
        }
        if (!config.canTerminate()) {
            config.withTerminationConfig(new TerminationConfig().withSecondsSpentLimit(60L));
        }
        return config;
    }

    /** Not a daemon, and without Timefold's default metrics, whose global gauges log warnings when solvers run at once. */
    public static SolverConfig forOneRun(SolverConfig given) {
        SolverConfig config = new SolverConfig(given);
        config.setDaemon(false);
        return config.getMonitoringConfig() != null
                ? config
                : config.withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
    }
}
