package org.stockfold.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A long table, which the script sorts, filters and shows a page at a time.
 *
 * @param noun what a row stands for, such as "item"
 * @param filters the names of the kinds of row that the reader can pick
 * @param rows packed blocks of rows. A row has a value for each column, then a bit for each filter that it passes.
 * @param views packed blocks of {@link #VIEWS_IN_BLOCK} views, for as many of the first rows as have one
 * @param firstRows as text, for a viewer that runs no script
 */
record DataGrid(
        String title,
        String noun,
        List<String> sentences,
        List<Column> columns,
        List<String> filters,
        List<String> rows,
        List<String> views,
        List<List<String>> firstRows) {
    /** The most rows that a grid lists. */
    static final int MOST_ROWS = 100_000;

    static final int VIEWS_IN_BLOCK = 100;
    private static final int ROWS_IN_BLOCK = 5000;
    private static final int FIRST_ROWS = 50;

    record Column(String label, Format format) {}

    /** Collects the columns and filters. It leaves out those that no row has anything for. */
    static final class Builder<T> {
        private final List<T> entries;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, @Nullable Object>> cells = new ArrayList<>();
        private final Map<String, Predicate<T>> filters = new LinkedHashMap<>();

        Builder(List<T> entries) {
            this.entries = entries;
        }

        Builder<T> column(String label, Format format, Function<T, @Nullable Object> cell) {
            if (entries.stream().anyMatch(entry -> cell.apply(entry) != null)) {
                columns.add(new Column(label, format));
                cells.add(cell);
            }
            return this;
        }

        Builder<T> filter(String label, Predicate<T> passes) {
            if (entries.stream().anyMatch(passes)) {
                filters.put(label, passes);
            }
            return this;
        }

        DataGrid build(String title, String noun, List<String> sentences, List<String> views, int threads) {
            List<String> rows = Packing.blocks(
                    entries,
                    ROWS_IN_BLOCK,
                    threads,
                    block -> block.stream().map(this::row).toList());
            List<List<String>> first =
                    entries.stream().limit(FIRST_ROWS).map(this::text).toList();
            return new DataGrid(title, noun, sentences, columns, List.copyOf(filters.keySet()), rows, views, first);
        }

        private List<@Nullable Object> row(T entry) {
            List<@Nullable Object> row = new ArrayList<>();
            cells.forEach(cell -> row.add(cell.apply(entry)));
            int bits = 0;
            int bit = 1;
            for (Predicate<T> passes : filters.values()) {
                bits |= passes.test(entry) ? bit : 0;
                bit <<= 1;
            }
            row.add(bits);
            return row;
        }

        private List<String> text(T entry) {
            return IntStream.range(0, cells.size())
                    .mapToObj(c -> columns.get(c).format().of(cells.get(c).apply(entry)))
                    .toList();
        }
    }
}
