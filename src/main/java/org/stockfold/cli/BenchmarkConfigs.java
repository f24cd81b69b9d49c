package org.stockfold.cli;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.io.ProblemFileIO;
import org.stockfold.io.internal.ProblemWriter;

/** Loads a benchmarker config, and gives it its problems. */
final class BenchmarkConfigs {
    private BenchmarkConfigs() {}

    /** From a file, or else from the shipped config of that name. */
    static PlannerBenchmarkConfig load(String name) {
        String resource = "org/stockfold/benchmarkConfig/" + name + ".xml";
        ClassLoader loader = BenchmarkConfigs.class.getClassLoader();
        if (Files.isRegularFile(Path.of(name))) {
            return PlannerBenchmarkConfig.createFromXmlFile(new File(name));
        }
        if (loader.getResource(resource) == null) {
            throw new InvalidInputException(name
                    + ": the benchmark config does not exist. Give an XML file, or default, network or placement.");
        }
        return PlannerBenchmarkConfig.createFromXmlResource(resource, loader);
    }

    static List<Path> problems(PlannerBenchmarkConfig config) {
        return problemSections(config)
                .flatMap(section -> Stream.ofNullable(section.getInputSolutionFileList()))
                .flatMap(List::stream)
                .map(File::toPath)
                .toList();
    }

    /** Has every solver run on these problems and no others. */
    static void setProblems(PlannerBenchmarkConfig config, List<Path> problems) {
        problemSections(config).forEach(section -> section.setInputSolutionFileList(null));
        SolverBenchmarkConfig shared =
                Objects.requireNonNullElseGet(config.getInheritedSolverBenchmarkConfig(), SolverBenchmarkConfig::new);
        ProblemBenchmarksConfig section =
                Objects.requireNonNullElseGet(shared.getProblemBenchmarksConfig(), ProblemBenchmarksConfig::new);
        if (section.getSolutionFileIOClass() == null) {
            section.setSolutionFileIOClass(ProblemFileIO.class);
        }
        section.setInputSolutionFileList(problems.stream().map(Path::toFile).toList());
        shared.setProblemBenchmarksConfig(section);
        config.setInheritedSolverBenchmarkConfig(shared);
    }

    static List<Path> writeMadeUpProblems(Path folder) throws IOException {
        List<Path> files = Stream.of("small", "medium", "large")
                .map(size -> folder.resolve(size + ".json"))
                .toList();
        ProblemWriter.write(
                MadeUpCatalogs.steelMill(60, 700, 1), "Made up: 60 steel products under a capacity.", files.get(0));
        ProblemWriter.write(
                MadeUpCatalogs.steelMill(200, 690, 2), "Made up: 200 steel products under a capacity.", files.get(1));
        ProblemWriter.write(
                MadeUpCatalogs.spareParts(5000, 1),
                "Made up: 5,000 parts under a budget and a fill rate.",
                files.get(2));
        return files;
    }

    /** Sets the seed and the time of every solver that does not set its own. */
    static void override(PlannerBenchmarkConfig config, long seed, @Nullable Duration time) {
        SolverBenchmarkConfig shared =
                Objects.requireNonNullElseGet(config.getInheritedSolverBenchmarkConfig(), SolverBenchmarkConfig::new);
        SolverConfig solver = Objects.requireNonNullElseGet(shared.getSolverConfig(), SolverConfig::new);
        if (seed != 0) {
            solver.setRandomSeed(seed);
        }
        if (time != null) {
            var termination = Objects.requireNonNullElseGet(
                    solver.getTerminationConfig(),
                    ai.timefold.solver.core.config.solver.termination.TerminationConfig::new);
            termination.overwriteSpentLimit(time);
            solver.setTerminationConfig(termination);
        }
        shared.setSolverConfig(solver);
        config.setInheritedSolverBenchmarkConfig(shared);
    }

    private static Stream<ProblemBenchmarksConfig> problemSections(PlannerBenchmarkConfig config) {
        return Stream.concat(
                        Stream.ofNullable(config.getInheritedSolverBenchmarkConfig()),
                        Stream.ofNullable(config.getSolverBenchmarkConfigList()).flatMap(List::stream))
                .flatMap(solver -> Stream.ofNullable(solver.getProblemBenchmarksConfig()));
    }
}
