package org.stockfold.io.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.support.internal.Words;

/** The rows of one sheet of an xlsx workbook. */
record SheetRows(
        Step<ReadableWorkbook> book, String name, String sheet, int index, boolean hidden, BitSet hiddenNumbers)
        implements RowSource {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern MIDNIGHT = Pattern.compile("(?<=^\\d{4}-\\d\\d-\\d\\d)T00:00:00(\\.0+)?Z?$");
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern PADDED_FORMAT = Pattern.compile("00+");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    private static final int LAST_SERIAL_DATE = 2_958_465;

    /** Every sheet of a workbook. */
    static List<SheetRows> open(Path file, String name) {
        try {
            checkUnpackedSize(file, name);
            byte[] mended = IsoDateCells.asText(file);
            Step<ReadableWorkbook> book = () -> mended == null
                    ? new ReadableWorkbook(file.toFile(), WITH_FORMATS)
                    : new ReadableWorkbook(new ByteArrayInputStream(mended), WITH_FORMATS);
            try (ReadableWorkbook workbook = book.run()) {
                List<Sheet> sheets = workbook.getSheets().toList();
                return sheets.stream()
                        .map(sheet -> new SheetRows(
                                book,
                                sheets.size() > 1 ? name + ", sheet " + Words.quoted(sheet.getName()) : name,
                                sheet.getName(),
                                sheet.getIndex(),
                                sheet.getVisibility() != SheetVisibility.VISIBLE,
                                new BitSet()))
                        .toList();
            }
        } catch (IOException | RuntimeException failure) {
            throw failure instanceof InvalidInputException refusal ? refusal : damaged(name);
        }
    }

    // The sizes that a zip declares may lie, so the bytes are counted.
    private static void checkUnpackedSize(Path file, String name) throws IOException {
        long limit = Math.min(
                TableLimits.FILE_BYTES,
                Math.max(TableLimits.UNPACK_ALLOWANCE, Files.size(file) * TableLimits.UNPACK_RATIO));
        String what = "bytes once unpacked";
        String fix = "No spreadsheet saves such a file. If it is sound, save the sheet as CSV.";
        long unpacked = 0;
        byte[] block = new byte[1 << 16];
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                TableLimits.check(name, entry.getSize(), limit, what, fix);
                try (InputStream bytes = zip.getInputStream(entry)) {
                    for (int read = bytes.read(block); read >= 0; read = bytes.read(block)) {
                        unpacked += read;
                        TableLimits.check(name, unpacked, limit, what, fix);
                    }
                }
            }
        }
    }

    @Override
    public boolean commaSeparated() {
        return false;
    }

    @Override
    public void scan(Predicate<TableRow> visitor) {
        Map<String, String> plainFormats = new HashMap<>();
        try (ReadableWorkbook workbook = guarded(book);
                Stream<Row> rows =
                        guarded(() -> workbook.getSheet(index).orElseThrow().openStream())) {
            LocalDate dayZero = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : DateText.SERIAL_ZERO;
            Iterator<Row> each = rows.iterator();
            while (guarded(each::hasNext)) {
                TableRow row = guarded(() -> row(each.next(), dayZero, plainFormats));
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException failure) {
            throw TableFiles.unreadable(name, failure);
        }
    }

    @Override
    public int hiddenRows() {
        return hiddenNumbers.cardinality();
    }

    interface Step<T> {
        T run() throws IOException;
    }

    // The library throws all kinds of exception on a damaged file. Those of a visitor must pass untouched.
    private <T> T guarded(Step<T> step) {
        try {
            return step.run();
        } catch (IOException | RuntimeException failure) {
            throw failure instanceof InvalidInputException refusal ? refusal : damaged(name);
        }
    }

    private TableRow row(Row row, LocalDate dayZero, Map<String, String> plainFormats) {
        String place = name + ", row " + row.getRowNum();
        TableLimits.check(place, row.getCellCount(), TableLimits.COLUMNS, "columns", "Remove some.");
        String[] texts = new String[row.getCellCount()];
        BitSet typed = new BitSet();
        for (int i = 0; i < texts.length; i++) {
            var cell = row.getCell(i);
            Object value = cell == null ? null : cell.getValue();
            if (cell == null || value == null) {
                boolean uncalculated = cell != null && cell.getFormula() != null;
                texts[i] = uncalculated || (cell != null && cell.getType() == CellType.ERROR) ? "#VALUE!" : "";
            } else if (value instanceof BigDecimal number) {
                String format = plainFormats.computeIfAbsent(
                        Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                        code -> FORMAT_LITERALS.matcher(code).replaceAll(""));
                boolean date = isDate(cell.getDataFormatId(), format)
                        && number.doubleValue() >= 1
                        && number.doubleValue() <= LAST_SERIAL_DATE;
                texts[i] = date ? dayZero.plusDays(number.longValue()).toString() : text(number, format);
                typed.set(i, !date);
            } else {
                String text = value.toString();
                TableLimits.check(place, text.length(), TableLimits.CELL_LENGTH, "characters in a cell", "Shorten it.");
                texts[i] = Cell.tidy(unescaped(text));
            }
        }
        TableRow read = new TableRow(row.getRowNum(), Arrays.asList(texts), typed);
        if (row.isHidden() && read.width() > 0) {
            hiddenNumbers.set(row.getRowNum());
        }
        return read;
    }

    /** A workbook writes a character that XML cannot hold as {@code _x000D_}, and a date as text with a time. */
    private static String unescaped(String text) {
        if (text.contains("T00:")) {
            return MIDNIGHT.matcher(text).replaceFirst("");
        }
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    private static boolean isDate(@Nullable Integer formatId, String format) {
        int id = formatId == null ? 0 : formatId;
        // These built-in formats are dates whose pattern depends on the language, and is not in the file.
        boolean builtIn = (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58);
        return builtIn || DATE_FORMAT.matcher(format).find();
    }

    private static String text(BigDecimal number, String format) {
        if (Math.abs(number.scale()) > 40) {
            return number.toString();
        }
        BigDecimal shown = (number.scale() > 0 ? number.round(SPREADSHEET_DIGITS) : number).stripTrailingZeros();
        if (format.contains("%")) {
            return shown.movePointRight(2).toPlainString() + "%";
        }
        String text = shown.toPlainString();
        boolean padded = PADDED_FORMAT.matcher(format).matches() && shown.signum() >= 0 && shown.scale() <= 0;
        return padded ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
    }

    private static InvalidInputException damaged(String name) {
        return new InvalidInputException(
                name + " is damaged, or is not an xlsx workbook. Open it in a spreadsheet and save it as xlsx or CSV.");
    }
}
