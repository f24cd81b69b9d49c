package org.stockfold.io.internal.table;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.support.internal.Words;

/** Reads items and their demand history from a planner's CSV or xlsx tables. */
public final class TableReader {
    private static final Set<TableOption> OF_HISTORY = EnumSet.of(
            TableOption.PERIOD,
            TableOption.PERIOD_COLUMNS,
            TableOption.HISTORY_START,
            TableOption.HISTORY_END,
            TableOption.BLANKS,
            TableOption.SPIKES);
    private static final Set<TableOption> OF_LOG = EnumSet.of(TableOption.ISSUES, TableOption.COST_PER);

    private final Findings findings = new Findings();
    private final Cleaning cleaning = new Cleaning();

    private TableReader() {}

    /** Reads one table or two with the same options; throws {@link InvalidInputException} with every fault found. */
    public static TableContents read(@Nullable Path itemTable, @Nullable Path history, TableOptions options) {
        return read(itemTable, options, history == null ? List.of() : List.of(history), options);
    }

    /**
     * Reads a table of items, the files of a history, or both, each with its own options. Series may share their
     * arrays, so do not change those.
     */
    public static TableContents read(
            @Nullable Path itemTable, TableOptions itemOptions, List<Path> history, TableOptions historyOptions) {
        TableReader reader = new TableReader();
        if (itemTable == null) {
            return reader.contents(List.of(reader.historyTable(history, historyOptions, false)));
        }
        if (history.isEmpty() && itemOptions.get(TableOption.HISTORY_SHEET) == null) {
            return reader.contents(reader.tablesOf(itemTable, itemOptions));
        }
        List<Table> sheets = reader.open(itemTable, itemOptions.get(TableOption.SHEET), itemOptions);
        Table items = only(
                sheets.size() > 1
                        ? sheets.stream()
                                .filter(each -> !each.layout().hasHistory())
                                .toList()
                        : sheets,
                sheets,
                TableOption.SHEET);
        Table listed = new Table(items.source(), itemOptions, true, reader.findings);
        if (!history.isEmpty() && items.layout().isLog() && repeatsIds(listed)) {
            // The first file is the start of the history, not a list of items.
            List<Path> all = Stream.concat(Stream.of(itemTable), history.stream())
                    .distinct()
                    .toList();
            return read(null, itemOptions, all, historyOptions);
        }
        if (!history.isEmpty() && items.layout().periodHeaders().size() > 1 && !history.contains(itemTable)) {
            reader.findings.warn(items.name() + " has periods of its own, which are not used beside --history."
                    + " To use both, give this file with --history as well.");
        }
        return reader.contents(List.of(
                listed,
                history.isEmpty()
                        ? reader.historyTable(itemTable, itemOptions, true)
                        : reader.historyTable(history, historyOptions, historyOptions.equals(itemOptions))));
    }

    /** Whether over a tenth of the first rows repeat the id and the place of an earlier one. */
    private static boolean repeatsIds(Table table) {
        List<List<String>> ids = new ArrayList<>();
        table.survey(row -> ids.add(Stream.of(Field.ID, Field.LOCATION, Field.WAREHOUSE)
                        .map(field -> row.text(table.layout().index(field)))
                        .toList())
                && ids.size() < Outline.SAMPLE);
        return table.layout().statedIdColumns().size() < 2
                && 10L * Set.copyOf(ids).size() < 9L * ids.size();
    }

    private List<Table> open(Path file, @Nullable String sheet, TableOptions options) {
        return TableFiles.open(file, sheet, options, findings).stream()
                .map(source -> new Table(source, options, false, findings))
                .map(ItemColumnRows::unfold)
                .toList();
    }

    /** The one table of a file, or a workbook's sheet of items and its sheet of history. */
    private List<Table> tablesOf(Path file, TableOptions options) {
        List<Table> tables = open(file, options.get(TableOption.SHEET), options);
        if (tables.size() == 2
                && tables.get(0).layout().hasHistory() != tables.get(1).layout().hasHistory()) {
            return tables.stream()
                    .sorted(Comparator.comparing(table -> table.layout().hasHistory()))
                    .toList();
        }
        return List.of(only(tables, tables, TableOption.SHEET));
    }

    private Table historyTable(List<Path> files, TableOptions options, boolean sheetIsOfItems) {
        List<Table> parts = files.stream()
                .map(file -> historyTable(file, options, sheetIsOfItems))
                .toList();
        return parts.size() == 1 ? parts.get(0) : JoinedRows.join(parts);
    }

    private Table historyTable(Path file, TableOptions options, boolean sheetIsOfItems) {
        String sheet = options.get(TableOption.HISTORY_SHEET);
        List<Table> tables =
                open(file, sheet != null || sheetIsOfItems ? sheet : options.get(TableOption.SHEET), options);
        List<Table> histories =
                tables.stream().filter(table -> table.layout().hasHistory()).toList();
        if (histories.isEmpty()) {
            throw noHistory(tables.get(0), "");
        }
        return only(histories, tables, TableOption.HISTORY_SHEET);
    }

    private static Table only(List<Table> fitting, List<Table> all, TableOption option) {
        if (fitting.size() != 1) {
            throw new InvalidInputException("Several sheets hold a table: "
                    + all.stream().map(Table::name).collect(Collectors.joining("; ")) + ". Choose one with "
                    + option.flag() + ".");
        }
        return fitting.get(0);
    }

    private static InvalidInputException noHistory(Table table, String consequence) {
        return new InvalidInputException(
                table.name() + " has no history" + consequence + ". That takes a column for each period, with headers"
                        + " such as 2024-01, or a date and a quantity column. Its headers are "
                        + Words.someAndRest(table.layout().allHeaders(), 12)
                        + ". Name the columns with --column date=HEADER and --column quantity=HEADER, or with --period-columns.");
    }

    /** Reads one table, or an item table and a history. */
    private TableContents contents(List<Table> tables) {
        checkOptions(tables);
        Table last = tables.get(tables.size() - 1);
        String idCase = last.options().choice(TableOption.ID_CASE, "ignore", "keep");
        TableItems listed = read(tables.get(0), false, idCase.equals("keep"));
        Set<String> twins = caseTwins(listed.items());
        if (!twins.isEmpty() && idCase.isEmpty()) {
            findings.warn(
                    listed.name() + " has rows whose ids differ only by letter case, and they stay separate items: "
                            + Words.someAndRest(twins) + ".");
        }
        boolean keepCase = idCase.equals("keep") || !twins.isEmpty();
        TableItems history =
                tables.size() == 1 ? listed : read(last, listed.ids().isComposite(), keepCase);
        findings.throwFaults();
        describeExclusions(tables, List.of(listed, history));
        if (listed.items().isEmpty() || history.items().isEmpty()) {
            throw new InvalidInputException(last.name() + ": --exclude leaves no item. Exclude fewer.");
        }
        Timeline timeline = history.timeline();
        List<String> headers = tables.stream()
                .flatMap(table -> table.layout().otherThanPeriods().stream())
                .distinct()
                .toList();
        if (timeline == null) {
            return new TableContents(
                    rows(Successions.apply(listed.items(), findings)),
                    null,
                    findings.notes(),
                    findings.warnings(),
                    headers);
        }
        List<TableItem> items = tables.size() == 1
                ? listed.items()
                : TableJoin.join(Successions.withPredecessors(listed, history), history, timeline, keepCase, findings);
        items = Successions.apply(cleaned(items, timeline), findings);
        String spikes = last.options().choice(TableOption.SPIKES, "keep", "drop");
        History cleaned = timeline.history(series(items))
                .withSpikes(
                        spikes.isEmpty()
                                ? History.Spikes.WARN
                                : History.Spikes.valueOf(spikes.toUpperCase(Locale.ROOT)));
        return new TableContents(rows(items), cleaned, findings.notes(), findings.warnings(), headers);
    }

    private TableItems read(Table table, boolean byPlace, boolean keepCase) {
        return table.layout().isLog()
                ? new LogReader(table, byPlace, cleaning, keepCase).read()
                : new ItemRows(table, byPlace, cleaning).read();
    }

    /** Refuses an option that none of the tables has any use for. */
    private static void checkOptions(List<Table> tables) {
        Table last = tables.get(tables.size() - 1);
        for (Table table : tables) {
            TableOptions options = table.options();
            List<String> named = new ArrayList<>(options.columns().values());
            named.addAll(options.all(TableOption.ID_COLUMNS));
            named.addAll(options.all(TableOption.IGNORE_COLUMNS));
            for (TableOption filter : List.of(TableOption.KEEP, TableOption.DROP)) {
                options.all(filter).forEach(text -> named.add(RowFilter.header(filter, text)));
            }
            for (String header : named) {
                if (tables.stream().noneMatch(each -> each.layout().lookup().used(header))) {
                    throw new InvalidInputException(
                            table.name() + " has no column " + Words.quoted(header) + ". Its headers are "
                                    + Words.someAndRest(table.layout().allHeaders(), 20) + ".");
                }
            }
            for (TableOption option : OF_HISTORY) {
                if (options.get(option) != null && !last.layout().hasHistory()) {
                    throw noHistory(last, ", so " + option.flag() + " has no effect");
                }
            }
            for (TableOption option : OF_LOG) {
                if (options.get(option) != null && !last.layout().isLog()) {
                    throw new InvalidInputException(
                            last.name() + " has no row for each transaction, so " + option.flag()
                                    + " has no effect. Leave it out, or name the columns with --column date=HEADER and --column quantity=HEADER.");
                }
            }
            boolean sheetNamed =
                    options.get(TableOption.SHEET) != null || options.get(TableOption.HISTORY_SHEET) != null;
            if (sheetNamed && tables.stream().noneMatch(each -> each.source() instanceof SheetRows)) {
                throw new InvalidInputException(table.name()
                        + " is not a workbook, so it has no sheets. Leave out --sheet and --history-sheet.");
            }
        }
    }

    private static Set<String> caseTwins(List<TableItem> items) {
        Set<String> seen = new HashSet<>();
        return items.stream()
                .map(TableItem::id)
                .filter(id -> !seen.add(ItemIds.fold(id)))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void describeExclusions(List<Table> tables, List<TableItems> read) {
        Set<String> used = new TreeSet<>();
        Set<String> unused = new TreeSet<>();
        for (Table table : tables) {
            for (String id : table.options().all(TableOption.EXCLUDE)) {
                boolean found = read.stream()
                        .anyMatch(each -> each.ids().exclusionsUsed().contains(ItemIds.fold(id.strip())));
                (found ? used : unused).add(id);
            }
        }
        if (!used.isEmpty()) {
            findings.note("Excluded " + Words.someAndRest(used, 20) + ".");
        }
        if (!unused.isEmpty()) {
            findings.warn("--exclude names ids that no row has: " + Words.someAndRest(unused, 20) + ".");
        }
    }

    /** The items without the time before their launch or out of stock. */
    private List<TableItem> cleaned(List<TableItem> items, Timeline timeline) {
        List<TableItem> all = new ArrayList<>();
        for (TableItem item : items) {
            DemandSeries series = item.series();
            LocalDate launch = item.launch();
            if (series == null) {
                all.add(item);
                continue;
            }
            if (launch != null && !timeline.dated()) {
                throw new InvalidInputException(
                        item.place() + ": a launch date cannot be placed among periods that have no year."
                                + " Give the periods dates such as 2024-01, or leave the column out with --ignore-columns.");
            }
            series = launch == null ? series : cleaning.from(launch, series, timeline);
            all.add(item.with(
                    item.daysOutOfStock() > 0 ? cleaning.lessDays(item.daysOutOfStock(), series, timeline) : series));
        }
        cleaning.describe(findings);
        return all;
    }

    private Map<String, DemandSeries> series(List<TableItem> items) {
        Map<String, DemandSeries> all = new LinkedHashMap<>();
        List<String> unseen = new ArrayList<>();
        for (TableItem item : items) {
            DemandSeries series = item.series();
            if (series != null) {
                all.put(item.id(), series);
                if (item.life().unstocked().isEmpty()
                        && Arrays.stream(series.exposures()).allMatch(exposure -> exposure == 0)) {
                    unseen.add(item.id());
                }
            }
        }
        if (!unseen.isEmpty()) {
            findings.warn("Demand is unknown for " + Words.count(unseen.size(), "item")
                    + " that had no period on sale and in stock: " + Words.someAndRest(unseen) + ".");
        }
        return all;
    }

    private static List<TableContents.Row> rows(List<TableItem> items) {
        return items.stream()
                .map(item -> new TableContents.Row(
                        item.place(),
                        item.fields(),
                        item.life().pieces(),
                        !item.life().unstocked().isEmpty()))
                .toList();
    }
}
