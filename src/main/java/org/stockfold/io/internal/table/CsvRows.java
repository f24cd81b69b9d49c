package org.stockfold.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.io.internal.text.SpreadsheetText;
import org.stockfold.io.internal.text.TextFiles;
import org.stockfold.support.internal.Words;

/** The rows of delimited text. */
record CsvRows(Path file, String name, Charset charset, char delimiter) implements RowSource {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int SAMPLE_LENGTH = 1 << 20;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[\\r\\n]");

    static CsvRows open(Path file, String name, TableOptions options, Findings findings) throws IOException {
        Charset stated = statedCharset(options);
        Charset charset = TextFiles.encoding(file, stated);
        if (stated == null && charset.equals(TextFiles.FALLBACK)) {
            findings.warn(name + " is not UTF-8, and was read as windows-1252. If its letters look wrong, name its"
                    + " code page with --encoding, such as windows-1250, windows-1251, shift_jis or gbk.");
        }
        if (charset.equals(TextFiles.MOSTLY_UTF_8)) {
            findings.warn(TextFiles.strayBytes(name));
        }
        StringBuilder sample = new StringBuilder();
        try (Reader text = TextFiles.open(file, charset)) {
            char[] block = new char[8192];
            for (int read = text.read(block); read > 0 && sample.length() < SAMPLE_LENGTH; read = text.read(block)) {
                sample.append(block, 0, read);
            }
        } catch (CharacterCodingException wrongEncoding) {
            throw notInEncoding(name, charset);
        }
        return new CsvRows(file, name, charset, delimiter(sample.toString(), options));
    }

    private static @Nullable Charset statedCharset(TableOptions options) {
        String name = options.get(TableOption.ENCODING);
        try {
            // Windows users know code pages by number; Java's cp932 and cp949 are IBM's, not theirs.
            return name == null
                    ? null
                    : Charset.forName(name.replaceFirst("(?i)^(?:cp)?(125\\d|9[345]\\d|874)$", "windows-$1"));
        } catch (IllegalArgumentException unknown) {
            throw FaultCode.BAD_TABLE_OPTION.error(
                    "--encoding \"" + name + "\" is not known. Use a name such as utf-8, utf-16 or windows-1252.");
        }
    }

    private static char delimiter(String sample, TableOptions options) {
        String stated = options.get(TableOption.DELIMITER);
        if (stated != null) {
            String text = stated.equalsIgnoreCase("tab") || stated.equals("\\t") ? "\t" : stated;
            if (text.length() != 1 || "\"\r\n".contains(text)) {
                throw FaultCode.BAD_TABLE_OPTION.error(
                        "--delimiter \"" + stated + "\" cannot separate cells. Give one character, or tab.");
            }
            return text.charAt(0);
        }
        Matcher declared = DECLARED.matcher(sample);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        // Counting marks would mistake decimal commas for delimiters. The right one makes a line read as headers.
        List<String> lines =
                sample.lines().filter(line -> !line.isBlank()).limit(HEAD_ROWS).toList();
        char best = ',';
        long bestScore = 0;
        for (char candidate : DELIMITERS) {
            for (String line : lines) {
                List<String> cells = Arrays.stream(
                                line.split(Pattern.quote(String.valueOf(candidate)), TableLimits.COLUMNS))
                        .map(cell -> Cell.tidy(cell.replace("\"", "")))
                        .toList();
                long score = (long) HeaderRows.score(cells, options) * TableLimits.COLUMNS + cells.size();
                if (cells.size() > 1 && score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    @Override
    public boolean commaSeparated() {
        return delimiter == ',';
    }

    @Override
    public void scan(Predicate<TableRow> visitor) {
        long line = 0;
        try (Reader text = TextFiles.open(file, charset);
                CsvReader<CsvRecord> records = CsvReader.builder()
                        .fieldSeparator(delimiter)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .trimWhitespacesAroundQuotes(true)
                        .build(
                                CsvRecordHandler.of(limits ->
                                        limits.maxFields(TableLimits.COLUMNS).maxFieldSize(TableLimits.CELL_LENGTH)),
                                text)) {
            Iterator<CsvRecord> each = records.iterator();
            for (CsvRecord next = next(each, line); next != null; next = next(each, line)) {
                line = next.getStartingLineNumber();
                TableLimits.check(name, line, TableLimits.ROWS, "rows", "Sum the lines by item and day.");
                TableRow row = row(next);
                if (row.width() > 0 && !visitor.test(row)) {
                    return;
                }
            }
        } catch (IOException failure) {
            throw TableFiles.unreadable(name, failure);
        }
    }

    private @Nullable CsvRecord next(Iterator<CsvRecord> records, long lastLine) throws IOException {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException failure) {
            if (failure.getCause() instanceof CharacterCodingException) {
                throw notInEncoding(name, charset);
            }
            throw new IOException(failure.getMessage(), failure);
        } catch (CsvParseException malformed) {
            throw new InvalidInputException(name + ", row " + (lastLine + 1) + ": a quote is out of place, or the row"
                    + " passes the limit of " + Words.number(TableLimits.COLUMNS) + " columns or of "
                    + Words.number(TableLimits.CELL_LENGTH)
                    + " characters a cell. Close the quote, or shorten the row.");
        }
    }

    private TableRow row(CsvRecord fields) {
        String[] texts = new String[fields.getFieldCount()];
        for (int i = 0; i < texts.length; i++) {
            String raw = fields.getField(i);
            if (swallowsRows(raw, texts.length)) {
                throw new InvalidInputException(name + ", row " + fields.getStartingLineNumber()
                        + ": a quote is not closed, so that a cell runs on over the next rows. Close it or remove it.");
            }
            // Exports write ="00123" so that a spreadsheet keeps the zeros.
            boolean formula = raw.length() > 2 && raw.startsWith("=\"") && raw.endsWith("\"");
            texts[i] = Cell.tidy(formula ? raw.substring(2, raw.length() - 1) : SpreadsheetText.restore(raw.strip()));
        }
        return new TableRow((int) fields.getStartingLineNumber(), Arrays.asList(texts), null);
    }

    private boolean swallowsRows(String cell, int columns) {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
            return false;
        }
        return cell.lines()
                .skip(1)
                .anyMatch(line -> line.chars().filter(each -> each == delimiter).count() == Math.max(1, columns - 1)
                        && !line.contains(delimiter + " "));
    }

    private static InvalidInputException notInEncoding(String name, Charset charset) {
        return new InvalidInputException(name + " is not text in " + charset.name() + ". Save it as CSV UTF-8 or xlsx,"
                + " or name its code page with --encoding, such as windows-1251, shift_jis or gbk.");
    }
}
