package org.stockfold.io;

import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.planning.InventorySolution;
import org.stockfold.planning.internal.SolutionAccess;
import org.stockfold.planning.internal.result.Study;

/**
 * Lets the Timefold benchmarker read problem files and write plan files. Name it as the {@code solutionFileIOClass}; it
 * needs {@code timefold-solver-benchmark} on the class path.
 */
public final class ProblemFileIO implements SolutionFileIO<InventorySolution> {
    /** The benchmarker reads a file once for each solver; its items are evaluated once, unless the file changes. */
    private record Prepared(FileTime modified, Study study) {}

    private final Map<Path, Prepared> prepared = new HashMap<>();

    /** Creates the reader and writer. */
    public ProblemFileIO() {}

    @Override
    public String getInputFileExtension() {
        return "json";
    }

    @Override
    public synchronized InventorySolution read(File problemFile) {
        Path file = problemFile.toPath();
        SolutionAccess<InventorySolution> access = SolutionAccess.of(InventorySolution.class);
        FileTime modified = FileTime.fromMillis(problemFile.lastModified());
        Prepared known = prepared.get(file);
        if (known == null || !known.modified().equals(modified)) {
            Catalog catalog = ProblemFiles.read(file);
            try {
                known = new Prepared(modified, access.study(Stockfold.create().prepare(catalog)));
            } catch (InvalidInputException refused) {
                throw refused.at(file.toString());
            }
            prepared.put(file, known);
        }
        return access.create(known.study());
    }

    @Override
    public void write(InventorySolution solution, File planFile) {
        try {
            PlanFiles.write(solution.toPlan(), planFile.toPath());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
