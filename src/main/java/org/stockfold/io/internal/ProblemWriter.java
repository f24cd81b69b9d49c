package org.stockfold.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import org.stockfold.catalog.Catalog;

/** Writes a catalogue as a problem file that stands alone: no defaults, no tables, and bare numbers in its time unit. */
public final class ProblemWriter {
    private ProblemWriter() {}

    /** Writes the file whole or not at all. An empty description is left out. */
    public static void write(Catalog catalog, String description, Path file) throws IOException {
        JsonObject head = JsonObject.file(catalog.timeUnit())
                .put("description", description)
                .put("limits", LimitsJson.write(catalog.limits()));
        JsonFiles.write(
                file,
                head.node(),
                "items",
                catalog.items(),
                item -> ItemJson.write(item).node());
    }
}
