package org.stockfold.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.Overrides;
import org.stockfold.io.internal.Problem;
import org.stockfold.io.internal.ProblemInput;
import org.stockfold.io.internal.ProblemReader;
import org.stockfold.io.internal.ProblemWriter;

/** Reads and writes problem files, whose format docs/problem-file.md describes. */
public final class ProblemFiles {
    private ProblemFiles() {}

    /**
     * Reads a JSON problem file with the tables that it names, and fits demand to their history.
     *
     * @throws InvalidInputException with every bad item, or if a file cannot be read
     */
    public static Catalog read(Path file) {
        return read(file, warning -> {});
    }

    /** As {@link #read(Path)}, and hands over each warning about the data, such as a trend in a history. */
    public static Catalog read(Path file, Consumer<String> warnings) {
        ProblemInput input = ProblemReader.read(file, Overrides.NONE);
        Problem problem = ProblemReader.naming(file, () -> Problem.fit(input));
        problem.warnings().forEach(warnings);
        return problem.catalog();
    }

    /** Writes a file that reads back as {@code catalog}, whole or not at all, creating its folder if need be. */
    public static void write(Catalog catalog, Path file) throws IOException {
        ProblemWriter.write(catalog, "", file);
    }
}
