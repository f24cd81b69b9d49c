package org.stockfold.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.JsonFiles;
import org.stockfold.io.internal.ProblemReader;
import org.stockfold.io.internal.network.ControllerJson;
import org.stockfold.network.Controller;

/**
 * Saves and resumes a network's {@link Controller} as versioned JSON, which holds its network, its strategy and all that
 * it has learned. A resumed controller places exactly the orders that the saved one would have.
 */
public final class ControllerFiles {
    private ControllerFiles() {}

    /** Writes the file whole or not at all, creating its folder if need be. */
    public static void write(Controller controller, Path file) throws IOException {
        JsonFiles.write(file, ControllerJson.write(controller));
    }

    /**
     * Resumes the controller in a file that {@link #write} or the command line wrote.
     *
     * @throws InvalidInputException if the file cannot be read or is no saved controller
     */
    public static Controller read(Path file) {
        ObjectNode root = JsonFiles.read(file);
        return ProblemReader.naming(file, () -> ControllerJson.read(root));
    }

    /** The same JSON as text, for a database. */
    public static String toJson(Controller controller) {
        return ControllerJson.write(controller).toString();
    }

    /**
     * Resumes a controller from text.
     *
     * @throws InvalidInputException if the text is no saved controller
     */
    public static Controller fromJson(String json) {
        return ControllerJson.read(json);
    }
}
