package org.stockfold.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** Tells what kind of file a table is from its first bytes, and finds its sheets. */
final class TableFiles {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_DOCUMENT = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private TableFiles() {}

    /** The one source of a CSV; of a workbook, the sheet named or else every visible sheet that has headers. */
    static List<RowSource> open(Path file, @Nullable String sheet, TableOptions options, Findings findings) {
        String name = String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException(
                    file + (Files.exists(file) ? " is not a file." : " does not exist.") + " Give a CSV or xlsx file.");
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            TableLimits.check(name, Files.size(file), TableLimits.FILE_BYTES, "bytes", "Remove unused columns.");
            byte[] magic = bytes.readNBytes(ZIP.length);
            if (Arrays.equals(magic, COMPOUND_DOCUMENT)) {
                throw new InvalidInputException(name + " is an old xls workbook, or has a password."
                        + " Save it as xlsx without a password, or as CSV.");
            }
            if (Arrays.equals(magic, ZIP)) {
                return choose(name, SheetRows.open(file, name), sheet, options);
            }
            return List.of(CsvRows.open(file, name, options, findings));
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    private static List<RowSource> choose(
            String name, List<SheetRows> sheets, @Nullable String wanted, TableOptions options) {
        if (wanted != null) {
            return List.of(Stream.concat(
                            sheets.stream().filter(each -> each.sheet().strip().equalsIgnoreCase(wanted.strip())),
                            sheets.stream()
                                    .filter(each ->
                                            String.valueOf(each.index() + 1).equals(wanted)))
                    .findFirst()
                    .orElseThrow(() -> new InvalidInputException(name + " has no sheet " + Words.quoted(wanted)
                            + ". Give --sheet one of "
                            + Words.someAndRest(
                                    sheets.stream().map(SheetRows::sheet).toList(), 20) + ".")));
        }
        if (sheets.isEmpty()) {
            throw new InvalidInputException(name + " has no sheet. Open it in a spreadsheet and save it as xlsx.");
        }
        List<RowSource> tables = new ArrayList<>();
        for (SheetRows sheet : sheets) {
            if (sheets.size() > 1 && !sheet.hidden() && HeaderRows.hasHeaders(sheet, options)) {
                tables.add(sheet);
            }
        }
        return tables.isEmpty() ? List.of(sheets.get(0)) : tables;
    }

    static InvalidInputException unreadable(String name, IOException failure) {
        String cause = failure instanceof AccessDeniedException ? "permission is denied" : failure.getMessage();
        return new InvalidInputException(
                name + " cannot be read (" + cause + "). Check its permissions, and close it in other programs.");
    }
}
