package org.stockfold.io;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of format 1, which are never edited: a later format gets files of its own. */
public final class Fixtures {
    public static final Path PROBLEM = path("format-1-problem.json");
    public static final Path PLAN = path("format-1-plan.json");

    private Fixtures() {}

    private static Path path(String name) {
        try {
            return Path.of(Fixtures.class.getResource(name).toURI());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** Writes JSON that is given with single quotes. */
    public static Path json(Path file, String text) throws IOException {
        return Files.writeString(file, text.replace('\'', '"'));
    }
}
