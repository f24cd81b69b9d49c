package org.stockfold.io.internal.table;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.catalog.InvalidInputException;

/** Writes small tables and reads them back. */
abstract class Tables {
    @TempDir
    Path folder;

    Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Options as a problem file gives them, with single quotes. */
    static TableOptions options(String json) {
        try {
            return TableOptions.fromJson(
                    new com.fasterxml.jackson.databind.ObjectMapper().readTree("{" + json.replace('\'', '"') + "}"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    TableContents read(String text) {
        return read(text, "");
    }

    TableContents read(String text, String options) {
        return TableReader.read(file("t.csv", text), null, options(options));
    }

    TableContents readBoth(String items, String history, String options) {
        return TableReader.read(file("items.csv", items), file("history.csv", history), options(options));
    }

    void assertRefused(String text, String options, String... fragments) {
        assertThatThrownBy(() -> read(text, options))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(fragments);
    }

    static double[] quantities(TableContents contents, String id) {
        return contents.history().series().get(id).quantities();
    }

    static double[] exposures(TableContents contents, String id) {
        return contents.history().series().get(id).exposures();
    }

    static double total(TableContents contents, String id) {
        return Arrays.stream(quantities(contents, id)).sum();
    }

    static String warned(TableContents contents) {
        return String.join("\n", contents.warnings());
    }

    /** Units for each period in which demand could be seen. */
    static double rate(TableContents contents, String id) {
        return Arrays.stream(quantities(contents, id)).sum()
                / Arrays.stream(exposures(contents, id)).sum();
    }

    static String fields(TableContents contents, int row) {
        return contents.items().get(row).fields().toString().replace('"', '\'');
    }

    static List<String> ids(TableContents contents) {
        return contents.items().stream()
                .map(row -> row.fields().get("id").asText())
                .toList();
    }

    static String said(TableContents contents) {
        return String.join("\n", contents.notes()) + "\n" + String.join("\n", contents.warnings());
    }

    /** Everything that a plan depends on, whatever the order of the rows. */
    static List<String> essence(TableContents contents) {
        List<String> all = new ArrayList<>(contents.history().labels());
        IntStream.range(0, contents.items().size())
                .mapToObj(row -> fields(contents, row)
                        + Arrays.toString(quantities(contents, ids(contents).get(row)))
                        + Arrays.toString(exposures(contents, ids(contents).get(row))))
                .sorted()
                .forEach(all::add);
        return all;
    }
}
