package org.stockfold.io.internal;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stockfold.catalog.InvalidInputException;

/** Says why a file cannot be read. */
public final class InputFiles {
    private InputFiles() {}

    /** Refuses whatever is not a plain file. Readers pass over a file more than once, which a pipe does not allow. */
    public static void check(Path file) {
        if (!Files.isRegularFile(file)) {
            String problem = "there is no such file. Check the path.";
            if (Files.isDirectory(file)) {
                problem = "this is a folder. Name a file in it.";
            } else if (Files.exists(file)) {
                problem = "this is not a plain file. Save it as one first.";
            }
            throw new InvalidInputException(problem).at(file.toString());
        }
    }

    static InvalidInputException unreadable(Path file, IOException failure) {
        String problem = "the file cannot be read (" + failure.getMessage() + "). Try a copy of it.";
        if (failure instanceof CharacterCodingException) {
            problem = "the file is not text in a known encoding. Save it as UTF-8.";
        } else if (failure instanceof AccessDeniedException) {
            problem = "there is no permission to read the file. Change that, or use a copy.";
        }
        return new InvalidInputException(problem).at(file.toString());
    }
}
