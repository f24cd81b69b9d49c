package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.support.internal.Words;

/**
 * The headers of a table, which may stand below a title and take several rows.
 *
 * @param main the row that names the columns
 * @param above the row just above it, if any, which may give years or periods
 * @param below the rows between it and the data, which give units or periods
 * @param sample the first rows of data
 */
record HeaderRows(TableRow main, @Nullable TableRow above, List<TableRow> below, List<TableRow> sample) {
    private static final int FIELD_SCORE = 2;
    private static final int MOST_PERIODS_SCORED = 3;
    private static final int CELLS_SCORED = 200;
    private static final int MOST_BELOW = 8;

    /** How much a row looks like headers. Bare numbers do not count as periods here, since data has them too. */
    static int score(List<String> texts, TableOptions options) {
        Set<Object> fields = new HashSet<>();
        Set<String> periods = new HashSet<>();
        List<String> named = ColumnLookup.namedHeaders(options);
        for (String text : texts.subList(0, Math.min(texts.size(), CELLS_SCORED))) {
            if (text.isEmpty() || Numbers.whole(text) >= 0 || text.equalsIgnoreCase("no")) {
                continue;
            }
            Header header = Header.of(text);
            Set<Field> candidates = KnownHeaders.candidates(header).keySet();
            if (named.contains(header.whole())) {
                fields.add(header.whole());
            } else if (!candidates.stream().allMatch(Field::isMinor)) {
                fields.add(candidates);
            } else if (periods.size() < MOST_PERIODS_SCORED && isPeriod(text)) {
                periods.add(text);
            }
        }
        return FIELD_SCORE * fields.size() + (periods.size() > 1 ? periods.size() : 0);
    }

    private static boolean isPeriod(String text) {
        return !text.matches("\\d{1,3}[.,]\\d+") && !DateText.readings(text).isEmpty();
    }

    static boolean hasHeaders(RowSource source, TableOptions options) {
        return source.head(1).stream().anyMatch(row -> score(row.texts(), options) > FIELD_SCORE);
    }

    static HeaderRows find(RowSource source, TableOptions options) {
        String stated = options.get(TableOption.HEADER_ROW);
        long number = stated == null ? 1 : Numbers.whole(stated);
        if (number < 1 || number > TableLimits.ROWS) {
            throw FaultCode.BAD_TABLE_OPTION.error("--header-row \"" + stated + "\" is not a row. Count rows from 1.");
        }
        List<TableRow> rows = source.head((int) number);
        if (rows.isEmpty()) {
            throw new InvalidInputException(source.name()
                    + (stated == null
                            ? " is empty. It needs a row of headers and a row for each item."
                            : " has nothing from row " + number + " on. Correct --header-row."));
        }
        int best = 0;
        int bestScore = 0;
        for (int i = 0; stated == null && i < rows.size(); i++) {
            // A title such as "Parts" or "Date: 1 May" is narrower than the table below it.
            boolean title = i + 1 < rows.size()
                    && rows.get(i).width() <= 2
                    && rows.get(i + 1).width() > 2;
            int score = title ? 0 : score(rows.get(i).texts(), options);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        if (stated == null && bestScore == 0 && options.get(TableOption.PERIOD_COLUMNS) == null) {
            throw new InvalidInputException(
                    source.name() + ": no row has headers that are known, such as SKU, Unit cost"
                            + " or 2024-01. The first row starts "
                            + Words.someAndRest(rows.get(0).texts())
                            + ". Add headers, name them with --column id=HEADER, or give --header-row or --delimiter.");
        }
        TableRow main = rows.get(best);
        List<TableRow> below = rows.subList(best + 1, rows.size()).stream()
                .takeWhile(row -> continues(main, row))
                .limit(MOST_BELOW)
                .toList();
        boolean adjacent = best > 0 && rows.get(best - 1).number() == main.number() - 1;
        return new HeaderRows(
                main, adjacent ? rows.get(best - 1) : null, below, rows.subList(best + 1 + below.size(), rows.size()));
    }

    /** Whether a row below the headers belongs to them: it gives units, or has no id and next to no figures. */
    private static boolean continues(TableRow main, TableRow row) {
        int idColumn = IntStream.range(0, main.width())
                .filter(column -> KnownHeaders.candidates(main.text(column)).containsKey(Field.ID))
                .findFirst()
                .orElse(0);
        List<String> texts =
                row.texts().stream().filter(text -> !text.isEmpty()).toList();
        if (texts.size() == 1 && main.text(row.width() - 1).isEmpty() && row.width() < main.width()) {
            // It heads a group of lines, in a column that is kept free for that.
            return false;
        }
        if (texts.stream().noneMatch(text -> text.chars().anyMatch(Character::isDigit))) {
            return row.text(idColumn).isEmpty()
                    || IntStream.range(0, main.width())
                            .anyMatch(column -> isUnit(row.text(column)) && namesNumbers(main.text(column)));
        }
        long figures =
                texts.stream().filter(text -> text.matches("[-0-9.,/: ]+")).count();
        boolean holdsData = IntStream.range(0, main.width())
                .filter(column -> row.text(column).matches("[-0-9.,/: ]+"))
                .mapToObj(column -> KnownHeaders.candidates(main.text(column)))
                .anyMatch(fields -> fields.containsKey(Field.QUANTITY) || fields.containsKey(Field.UNIT_COST));
        return row.text(idColumn).isEmpty() && figures <= 1 && !holdsData;
    }

    private static boolean namesNumbers(String header) {
        return isPeriod(header)
                || KnownHeaders.candidates(header).keySet().stream().anyMatch(Field::isNumber);
    }

    static boolean isUnit(String text) {
        Header header = Header.of(text);
        return text.matches("[(\\[].*[)\\]]|\\p{Sc}|%|(?i:pcs|units)")
                || NumberText.isCurrency(text)
                || (header.span() != null && header.name().isEmpty() && text.length() > 2);
    }

    int lastRow() {
        return (below.isEmpty() ? main : below.get(below.size() - 1)).number();
    }

    /** Every row that may name periods. */
    List<TableRow> all() {
        List<TableRow> all = new ArrayList<>(List.of(main));
        all.addAll(below);
        if (above != null) {
            all.add(above);
        }
        return all;
    }

    /** Whether a date in {@code row} may head this column. One in a title does not head the column below it. */
    boolean mayHead(TableRow row, int column) {
        String own = main.text(column);
        return row.number() >= main.number()
                || own.isEmpty()
                || KnownHeaders.candidates(own).containsKey(Field.QUANTITY);
    }

    /** Whether any row of headers calls this column a quantity. */
    boolean namesQuantity(int column) {
        return all().stream()
                .anyMatch(row -> KnownHeaders.candidates(row.text(column)).containsKey(Field.QUANTITY));
    }

    /** The texts that a column has in the first rows of data. */
    List<String> examples(int column) {
        return sample.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    int width() {
        return all().stream().mapToInt(TableRow::width).max().orElse(0);
    }

    /** A column's header with the words and units below it. */
    String fullText(int column) {
        return Stream.concat(
                        Stream.of(main.text(column)),
                        below.stream().map(row -> row.text(column)).filter(text -> !text.matches(".*\\d.*")))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** A column as spreadsheets name it: A, B, ..., AA. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The inverse of {@link #letters}. */
    static int columnOf(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }
}
