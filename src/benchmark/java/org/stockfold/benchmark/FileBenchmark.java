package org.stockfold.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.io.ProblemFiles;

/** Writes a problem file of so many items and reads it back, and reports the CPU time of each. */
public final class FileBenchmark {
    private FileBenchmark() {}

    /** The one argument is the number of items. */
    public static void main(String[] arguments) throws IOException {
        Catalog catalog = MadeUpCatalogs.spareParts(Integer.parseInt(arguments[0]), 1);
        Path file = Files.createTempFile("problem", ".json");
        try {
            double start = seconds();
            ProblemFiles.write(catalog, file);
            double written = seconds();
            Catalog read = ProblemFiles.read(file);
            System.out.printf(
                    "%d MB: written in %.1f s, read in %.1f s, equal: %b%n",
                    Files.size(file) >> 20, written - start, seconds() - written, read.equals(catalog));
        } finally {
            Files.delete(file);
        }
    }

    private static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
