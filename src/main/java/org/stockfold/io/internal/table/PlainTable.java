package org.stockfold.io.internal.table;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockfold.support.internal.Words;

/**
 * A CSV or xlsx table whose columns the caller names, such as the stages of a network. Encodings, delimiters, titles,
 * decimal marks and units are handled as in a table of items, and every bad cell is reported at once.
 */
public final class PlainTable {
    private final Rows rows;
    private final Numbers numbers;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** One row. A cell that cannot be read gives null, and {@link #read} throws for it at the end. */
    public final class Row {
        private final TableRow cells;

        private Row(TableRow cells) {
            this.cells = cells;
        }

        /** Such as {@code stages.csv, row 12}. */
        public String place() {
            return rows.place(cells.number());
        }

        /** Empty if the table lacks the column. */
        public String text(String key) {
            return cells.text(index(key));
        }

        /** A quantity or a sum of money; null if the cell has none. */
        public @Nullable Double number(String key) {
            return value(key, numbers::money);
        }

        /** A share, written as 95%, 95 or 0.95; null if the cell has none. */
        public @Nullable Double share(String key) {
            return value(key, cell -> {
                Numbers.Amount amount = numbers.amount(cell);
                return amount.percent() || amount.value() > 1 ? amount.value() / 100 : amount.value();
            });
        }

        /** A duration in days, with its unit in the cell or the header; null if the cell has none. */
        public @Nullable Double days(String key) {
            return value(key, cell -> {
                Numbers.Amount amount = numbers.amount(cell);
                Double unit =
                        amount.span() != null ? Double.valueOf(amount.span().days()) : unitDays(key);
                if (unit == null && amount.value() != 0) {
                    throw BadCell.ofColumn(
                            "has no unit of time. Name the column " + Words.quoted(header(key) + " (days)") + ".");
                }
                return unit == null ? 0 : amount.value() * unit;
            });
        }

        /** Yes or no; null if the cell says neither. */
        public @Nullable Boolean flag(String key) {
            Double flag = value(key, cell -> cell.flag() ? 1 : 0);
            return flag == null ? null : flag > 0;
        }

        /** Whether the cell has more than a dash or a word such as n/a. */
        public boolean hasValue(String key) {
            return cells.cell(index(key)).hasValue();
        }

        /** Whether the first cell is a word such as Total. */
        public boolean looksLikeTotal() {
            return Totals.standsAlone(cells.text(0));
        }

        /** Records what else is wrong with the row, as a sentence that ends with the fix. */
        public void fault(String problem) {
            rows.findings().fault(place() + ": " + problem);
        }

        private @Nullable Double value(String key, ToDoubleFunction<Cell> reader) {
            Cell cell = cells.cell(index(key));
            try {
                return cell.hasValue() ? reader.applyAsDouble(cell) : null;
            } catch (BadCell fault) {
                rows.fault("", header(key), cell, fault);
                return null;
            }
        }
    }

    private record Rows(
            RowSource source, HeaderRows headers, TableOptions options, Findings findings, Collection<Integer> read)
            implements DataRows {
        @Override
        public List<Integer> numberColumns() {
            return List.copyOf(read);
        }

        @Override
        public void survey(Predicate<TableRow> visitor) {
            source.scan(row -> row.number() <= headers.lastRow() || visitor.test(row));
        }
    }

    /**
     * Finds the headers; throws {@link InvalidInputException}.
     *
     * @param usual the headers that each of the caller's keys may have, best first; case, spaces and units do not matter
     * @param options of which {@code columns} may give a header for any of those keys
     */
    public PlainTable(Path file, TableOptions options, Map<String, List<String>> usual) {
        Map<String, List<String>> wanted = new TreeMap<>(usual);
        options.columns().forEach((key, header) -> wanted.replace(key, List.of(header)));
        TableOptions search = options.with(
                TableOption.ID_COLUMNS,
                wanted.values().stream().flatMap(List::stream).toList());
        Findings findings = new Findings();
        RowSource source = TableFiles.open(file, options.get(TableOption.SHEET), search, findings)
                .get(0);
        rows = new Rows(
                source, withUnits(source, HeaderRows.find(source, search).main()), options, findings, columns.values());
        numbers = new Numbers(rows);
        List<Header> headers = headers().stream().map(Header::of).toList();
        wanted.forEach((key, names) -> names.stream()
                .flatMap(name -> IntStream.range(0, headers.size())
                        .filter(column -> headers.get(column)
                                .keys()
                                .contains(Header.of(name).whole()))
                        .boxed())
                .findFirst()
                .ifPresent(column -> columns.put(key, column)));
    }

    /** The row below the headers belongs to them if it has nothing but units, and none in the first column. */
    private static HeaderRows withUnits(RowSource source, TableRow main) {
        List<TableRow> units = source.head(main.number() + 1).stream()
                .limit(1)
                .filter(row -> row.text(0).isEmpty()
                        && row.texts().stream().allMatch(text -> text.isEmpty() || HeaderRows.isUnit(text)))
                .toList();
        return new HeaderRows(main, null, units, List.of());
    }

    /** The file, and the sheet where a workbook has several. */
    public String name() {
        return rows.name();
    }

    public List<String> headers() {
        return rows.headers().main().texts();
    }

    public boolean has(String key) {
        return columns.containsKey(key);
    }

    /** As the file spells it; empty if the table lacks the column. */
    public String header(String key) {
        return rows.headers().main().text(index(key));
    }

    /** The days in the unit of time that a column's header names, such as 7 for "Demand per week"; null if none. */
    public @Nullable Double unitDays(String key) {
        Span span = has(key) ? Header.of(rows.headers().fullText(index(key))).anySpan() : null;
        return span == null ? null : span.days();
    }

    /** Passes on every row below the headers, then throws {@link InvalidInputException} with every fault found. */
    public void read(Consumer<Row> visitor) {
        rows.survey(row -> {
            if (row.typed() == null && row.width() > headers().size()) {
                new Row(row)
                        .fault("has " + Words.count(row.width(), "cell") + " where the headers have "
                                + headers().size()
                                + ". Remove a cell, or put quotes around text that has the delimiter in it.");
            } else {
                visitor.accept(new Row(row));
            }
            return true;
        });
        rows.findings().throwFaults();
    }

    /** What reading had to guess. */
    public List<String> warnings() {
        return rows.findings().warnings();
    }

    private int index(String key) {
        return columns.getOrDefault(key, -1);
    }
}
