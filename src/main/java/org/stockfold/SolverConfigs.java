package org.stockfold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.planning.InventoryConstraints;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.ItemChoice;
import org.stockfold.support.internal.Words;

/** Loads solver configs, and turns what is wrong with a user's own into a message. */
final class SolverConfigs {
    private static final List<String> SHIPPED = List.of("default", "thorough", "plain");

    private SolverConfigs() {}

    static SolverConfig shipped(String name) {
        if (!SHIPPED.contains(name)) {
            throw new InvalidInputException("solver config \"" + name + "\" is unknown. Use one of "
                    + String.join(", ", SHIPPED) + ", or the path of a file.");
        }
        return SolverConfig.createFromXmlResource(
                "org/stockfold/solverConfig/" + name + ".xml", SolverConfigs.class.getClassLoader());
    }

    /** Reads a config and builds a solver from it once, so that a fault shows before any item is evaluated. */
    static SolverConfig read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(file + ": the solver config does not exist. Check the path, or use one of "
                    + String.join(", ", SHIPPED) + ".");
        }
        try {
            SolverConfig config = complete(SolverConfig.createFromXmlFile(file.toFile()));
            if (config.getSolutionClass() != InventorySolution.class) {
                throw new IllegalArgumentException(
                        "Its solutionClass is not " + InventorySolution.class.getName() + ".");
            }
            SolverFactory.create(config).buildSolver();
            return config;
        } catch (RuntimeException fault) {

            throw new InvalidInputException(file + ": Timefold cannot use this solver config. " + Words.cause(fault)
                    + "\nStart from a copy of solverConfig/default.xml.");
        }
    }

    /** Not a daemon, and without Timefold's default metrics, whose global gauges log warnings when solvers run at once. */
    static SolverConfig forOneRun(SolverConfig given) {
        SolverConfig config = new SolverConfig(given);
        config.setDaemon(false);
        return config.getMonitoringConfig() != null
                ? config
                : config.withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
    }

    /** With a fifteenth of the steps without gain, since a curve needs many good plans sooner than one best plan. */
    static SolverConfig brief(SolverConfig given) {
        SolverConfig config = new SolverConfig(given);
        for (PhaseConfig<?> phase : Stream.ofNullable(config.getPhaseConfigList())
                .flatMap(List::stream)
                .toList()) {
            TerminationConfig end = phase.getTerminationConfig();
            Integer steps = end == null ? null : end.getUnimprovedStepCountLimit();
            if (end != null && steps != null) {
                end.setUnimprovedStepCountLimit(1 + steps / 15);
            }
        }
        return config;
    }

    /** Fills in the classes that a config leaves out, and a time limit if nothing else would end the solve. */
    static SolverConfig complete(SolverConfig given) {
        SolverConfig config = new SolverConfig(given);
        if (config.getSolutionClass() == null) {
            config.withSolutionClass(InventorySolution.class).withEntityClasses(ItemChoice.class);
        }
        if (config.getScoreDirectorFactoryConfig() == null) {
            config.withConstraintProviderClass(InventoryConstraints.class);
        }
        if (!config.canTerminate()) {
            config.withTerminationConfig(new TerminationConfig().withSecondsSpentLimit(60L));
        }
        return config;
    }
}
