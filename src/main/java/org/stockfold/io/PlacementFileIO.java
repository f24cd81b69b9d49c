package org.stockfold.io;

import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.stockfold.placement.PlacementSolution;
import org.stockfold.placement.Placer;

/**
 * Lets the Timefold benchmarker read JSON chain files and write placements. Name it as the {@code solutionFileIOClass};
 * it needs {@code timefold-solver-benchmark} on the class path.
 */
public final class PlacementFileIO implements SolutionFileIO<PlacementSolution> {
    /** Creates the reader and writer. */
    public PlacementFileIO() {}

    @Override
    public String getInputFileExtension() {
        return "json";
    }

    @Override
    public PlacementSolution read(File chainFile) {
        return Placer.create().prepare(PlacementFiles.read(chainFile.toPath(), warning -> {}));
    }

    @Override
    public void write(PlacementSolution solution, File file) {
        try {
            PlacementFiles.write(solution.toPlan(), file.toPath());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
