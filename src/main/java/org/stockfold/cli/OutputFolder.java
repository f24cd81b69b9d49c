package org.stockfold.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.stockfold.catalog.InvalidInputException;

/** Finds out before any work whether the outputs can be written. */
final class OutputFolder {
    private OutputFolder() {}

    static void check(Path folder, List<Path> outputs, List<Path> inputs) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw refusal(folder, "this is a file, not a folder");
        }
        // Only trying tells: permissions say nothing of read-only disks or of names that are too long.
        Deque<Path> created = new ArrayDeque<>();
        try {
            try {
                create(folder.toAbsolutePath(), created);
                created.push(Files.createTempFile(folder.toAbsolutePath(), ".", ".tmp"));
                for (Path output : outputs) {
                    checkFile(output, inputs);
                }
            } finally {
                for (Path path : created) {
                    remove(path);
                }
            }
        } catch (IOException failure) {
            throw refusal(folder, "the output folder cannot be written");
        }
    }

    private static void create(Path folder, Deque<Path> created) throws IOException {
        Path parent = folder.getParent();
        if (!Files.isDirectory(folder) && parent != null) {
            create(parent, created);
            if (!Files.isDirectory(folder)) {
                created.push(Files.createDirectories(folder));
            }
        }
    }

    /** A folder that another run has begun to fill in the meantime stays. */
    private static void remove(Path path) throws IOException {
        try {
            Files.deleteIfExists(path);
        } catch (java.nio.file.DirectoryNotEmptyException inUse) {
            return;
        }
    }

    private static void checkFile(Path output, List<Path> inputs) throws IOException {
        if (Files.isDirectory(output, LinkOption.NOFOLLOW_LINKS)) {
            throw refusal(output, "a folder stands where this output would go");
        }
        for (Path input : inputs) {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw refusal(input, "this input would be overwritten by the output");
            }
        }
    }

    private static InvalidInputException refusal(Path path, String problem) {
        return new InvalidInputException(problem + ". Choose another folder with --out.").at(path.toString());
    }
}
