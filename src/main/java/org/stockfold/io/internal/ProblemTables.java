package org.stockfold.io.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.io.internal.table.TableReader;
import org.stockfold.io.internal.table.WantedAttributes;

/** The tables that a problem draws on, and how to read each. */
record ProblemTables(@Nullable Path items, TableOptions itemOptions, List<Path> history, TableOptions historyOptions) {
    private static final TableContents EMPTY = new TableContents(List.of(), null, List.of(), List.of(), List.of());

    /** A table given in place of a problem file. */
    static ProblemTables of(Path table, Overrides overrides) {
        return new ProblemTables(table, overrides.tables(), overrides.history(), overrides.tables());
    }

    /** The tables that a problem file names, by paths relative to it. */
    static ProblemTables namedIn(Path file, JsonValue root, Overrides overrides) {
        List<Path> history = overrides.history();
        ProblemTables tables = new ProblemTables(
                root.get("itemTable")
                        .orNull(entry -> path(file, entry, entry.build(() -> TableOptions.fileOf(entry.node())))),
                options(root.get("itemTable"), overrides),
                !history.isEmpty() ? history : root.get("history").or(List.of(), entry -> paths(file, entry)),
                options(root.get("history"), overrides));
        if (tables.files().isEmpty() && !overrides.tables().isEmpty()) {
            throw new InvalidInputException(
                    "options on how to read a table are given, but there is no table. Remove them, or give --history.");
        }
        return tables;
    }

    private static List<Path> paths(Path file, JsonValue entry) {
        return entry.build(() -> TableOptions.filesOf(entry.node())).stream()
                .map(name -> path(file, entry, name))
                .toList();
    }

    private static Path path(Path file, JsonValue entry, String name) {
        try {
            return file.resolveSibling(name);
        } catch (InvalidPathException unusable) {
            throw entry.problem("names the file " + JsonValue.quoted(name) + ", which is no valid path. Correct it.");
        }
    }

    private static TableOptions options(JsonValue entry, Overrides overrides) {
        return entry.build(() -> TableOptions.fromJson(entry.node())).overriddenBy(overrides.tables());
    }

    List<Path> files() {
        return Stream.concat(Stream.ofNullable(items), history.stream()).toList();
    }

    /** A fault in an option names no table, and is put down to {@code problem}. */
    TableContents read(Path problem, WantedAttributes wanted) {
        files().forEach(InputFiles::check);
        try {
            return files().isEmpty()
                    ? EMPTY
                    : TableReader.read(items, itemOptions.carrying(wanted), history, historyOptions.carrying(wanted));
        } catch (InvalidInputException fault) {
            throw FaultCode.BAD_TABLE_OPTION.marks(fault) ? fault.at(problem.toString()) : fault;
        }
    }
}
