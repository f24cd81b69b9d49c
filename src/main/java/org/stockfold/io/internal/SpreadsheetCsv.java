package org.stockfold.io.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes a CSV file that people open in a spreadsheet, whole or not at all. */
public final class SpreadsheetCsv {
    private SpreadsheetCsv() {}

    /**
     * Writes the records.
     *
     * @param texts the users' texts among the cells, which decide whether the file needs a byte-order mark
     */
    public static void write(Path file, Stream<String> texts, Consumer<CsvWriter> records) throws IOException {
        // Without the mark Excel reads UTF-8 as a code page; with it some scripts misread the first header.
        boolean marked = texts.anyMatch(text -> text.chars().anyMatch(letter -> letter > 127));
        AtomicFiles.write(file, writer -> {
            if (marked) {
                writer.write('\uFEFF');
            }
            try (CsvWriter csv = CsvWriter.builder().build(writer)) {
                records.accept(csv);
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
        });
    }
}
