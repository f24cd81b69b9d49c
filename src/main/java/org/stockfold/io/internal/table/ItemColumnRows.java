package org.stockfold.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stockfold.support.internal.Words;

/** A table with a row for each date and a column for each item, as the lines of a log. */
record ItemColumnRows(Table table, int dateColumn, List<Integer> items) implements RowSource {
    private static final Pattern CALENDAR = Pattern.compile("(weekday|hour|dayofweek).*");

    /** The table itself, unless it has dates, no column of ids, and only numbers beside the dates. */
    static Table unfold(Table table) {
        Layout layout = table.layout();
        HeaderRows headers = layout.rows();
        int date = IntStream.range(0, headers.width())
                .filter(column -> holdsDates(table, column))
                .findFirst()
                .orElse(-1);
        if (date < 0 || layout.has(Field.ID) || layout.hasHistory()) {
            return table;
        }
        List<Integer> items = new ArrayList<>();
        for (int column = 0; column < headers.width(); column++) {
            String header = headers.main().text(column);
            Set<Field> fields = KnownHeaders.candidates(header).keySet();
            if (column == date
                    || header.isEmpty()
                    || layout.isLeftOut(column)
                    || Totals.standsAlone(header)
                    || fields.contains(Field.DATE)
                    || fields.contains(Field.YEAR)
                    || CALENDAR.matcher(Header.of(header).whole()).matches()) {
                continue;
            }
            List<String> texts = headers.examples(column);
            if (2 * texts.stream().filter(text -> NumberText.of(text) == null).count() > texts.size()) {
                return table;
            }
            items.add(column);
        }
        if (items.isEmpty()) {
            return table;
        }
        table.readRows(row -> {});
        table.findings()
                .warn(
                        table.name() + ": no column names the item, so each column is taken as one: "
                                + Words.someAndRest(
                                        items.stream().map(layout::header).toList())
                                + ". If that is wrong, give --column id=HEADER and --column quantity=HEADER, or --ignore-columns.");
        TableOptions options = table.options()
                .without(Set.of(
                        TableOption.HEADER_ROW,
                        TableOption.SHEET,
                        TableOption.HISTORY_SHEET,
                        TableOption.IGNORE_COLUMNS,
                        TableOption.KEEP,
                        TableOption.DROP));
        return new Table(
                new ItemColumnRows(table, date, items),
                new TableOptions(Map.of(), options.settings()).with(TableOption.DUPLICATES, "keep"),
                false,
                table.findings());
    }

    private static boolean holdsDates(Table table, int column) {
        List<String> texts = table.layout().rows().examples(column);
        boolean named = column == 0
                || column == table.layout().index(Field.DATE)
                || KnownHeaders.candidates(table.layout().header(column)).containsKey(Field.DATE);
        return named
                && Set.copyOf(texts).size() == texts.size()
                && 2
                                * texts.stream()
                                        .filter(text -> Numbers.whole(text) < 0
                                                && !DateText.readings(text).isEmpty())
                                        .count()
                        > texts.size();
    }

    @Override
    public String name() {
        return table.name();
    }

    @Override
    public void scan(Predicate<TableRow> visitor) {
        TableRow main = table.layout().rows().main();
        boolean blankIsZero =
                !table.options().choice(TableOption.BLANKS, "zero", "unknown").equals("unknown");
        if (!visitor.test(new TableRow(1, List.of("Date", "Item", "Quantity"), null))) {
            return;
        }
        table.survey(row -> items.stream().allMatch(column -> {
            Cell cell = row.cell(column);
            BitSet typed = new BitSet();
            typed.set(2, cell.typed());
            String quantity = cell.isEmpty() && blankIsZero ? "0" : cell.text();
            return visitor.test(
                    new TableRow(row.number(), List.of(row.text(dateColumn), main.text(column), quantity), typed));
        }));
    }

    @Override
    public boolean commaSeparated() {
        return table.source().commaSeparated();
    }
}
