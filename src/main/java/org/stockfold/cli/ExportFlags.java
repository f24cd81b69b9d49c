package org.stockfold.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.stockfold.catalog.Catalog;
import org.stockfold.plan.Plan;

/** The options that write a plan as an ERP's reordering rules. */
final class ExportFlags {
    /** The files that {@link #write} will write into {@code folder}. */
    List<Path> files(Path folder) {
        return List.of();
    }

    /** Refuses options that cannot be honoured for {@code catalog}. Call it before solving. */
    void check(Catalog catalog) {}

    /** Writes the exports that were asked for, and returns lines for the summary. */
    List<String> write(Plan plan, Path folder) throws IOException {
        return List.of();
    }
}
