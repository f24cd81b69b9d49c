package org.stockfold;

import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stockfold.planning.InventoryConstraints;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.ItemChoice;
import org.stockfold.solving.internal.ConfigFamily;

/** The solver configs that plan a catalogue. */
final class SolverConfigs {
    private static final ConfigFamily FAMILY = new ConfigFamily(
            InventorySolution.class,
            ItemChoice.class,
            InventoryConstraints.class,
            List.of("default", "thorough", "plain"));

    private SolverConfigs() {}

    static SolverConfig shipped(String name) {
        return FAMILY.shipped(name);
    }

    static SolverConfig read(Path file) {
        return FAMILY.read(file);
    }

    static SolverConfig complete(SolverConfig given) {
        return FAMILY.complete(given);
    }

    static SolverConfig forOneRun(SolverConfig given) {
        return ConfigFamily.forOneRun(given);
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
}
