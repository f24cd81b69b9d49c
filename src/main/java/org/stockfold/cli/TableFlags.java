package org.stockfold.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.io.internal.table.TableOption;
import org.stockfold.io.internal.table.TableOptions;
import picocli.CommandLine.Option;

/** The options that say where the history is and how to read a table. */
final class TableFlags {
    @Option(
            names = "--history",
            paramLabel = "FILE",
            description = "Demand history, where it is a table of its own. Repeatable.")
    private List<Path> history = new ArrayList<>();

    @Option(
            names = "--column",
            paramLabel = "FIELD=HEADER[:UNIT]",
            description = "The column that holds a field, such as leadTime=\"Del. time:days\". Repeatable.")
    private Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--id-columns",
            paramLabel = "HEADER",
            split = ",",
            description = "The columns that together name an item, such as item,store.")
    private List<String> idColumns = new ArrayList<>();

    @Option(names = "--ignore-columns", paramLabel = "HEADER", split = ",", description = "Columns to leave out.")
    private List<String> ignoreColumns = new ArrayList<>();

    @Option(names = "--exclude", paramLabel = "ID", split = ",", description = "Items to leave out, such as postage.")
    private List<String> exclude = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    @Option(names = "--history-sheet", paramLabel = "NAME", description = "The sheet that holds the history.")
    private @Nullable String historySheet;

    @Option(names = "--header-row", paramLabel = "N", description = "The row of the headers, counted from 1.")
    private @Nullable String headerRow;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of a CSV, such as windows-1250.")
    private @Nullable String encoding;

    @Option(names = "--delimiter", paramLabel = "CHAR", description = "What separates cells: a character, or tab.")
    private @Nullable String delimiter;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "Settles numbers such as 1.234.")
    private @Nullable String decimalMark;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "Settles dates such as 03/04/2024.")
    private @Nullable String dateOrder;

    @Option(
            names = "--period",
            paramLabel = "UNIT",
            description = "The history's period: day, week, month, quarter or year.")
    private @Nullable String period;

    @Option(
            names = "--period-columns",
            paramLabel = "FIRST:LAST",
            description = "The history's columns by letter, oldest first, where their headers are not dates.")
    private @Nullable String periodColumns;

    @Option(names = "--history-start", paramLabel = "DATE", description = "The first day of history to use.")
    private @Nullable String historyStart;

    @Option(names = "--history-end", paramLabel = "DATE", description = "The last day that the history covers.")
    private @Nullable String historyEnd;

    @Option(names = "--blanks", paramLabel = "zero|unknown", description = "What an empty cell of history means.")
    private @Nullable String blanks;

    @Option(
            names = "--id-case",
            paramLabel = "ignore|keep",
            description = "Whether ids that differ only by letter case are one item (ignore) or several (keep).")
    private @Nullable String idCase;

    @Option(
            names = "--min-rule",
            paramLabel = "at|below",
            description = "Whether the policies in use order at the minimum (default) or only below it.")
    private @Nullable String minRule;

    @Option(
            names = "--keep",
            paramLabel = "HEADER=VALUES",
            description = "Reads only rows with one of these values, such as \"Type=Sale,Issue\". Repeatable.")
    private List<String> keep = new ArrayList<>();

    @Option(
            names = "--drop",
            paramLabel = "HEADER=VALUES",
            description = "Leaves out rows with one of these values; * stands for any text. Repeatable.")
    private List<String> drop = new ArrayList<>();

    @Option(
            names = "--issues",
            paramLabel = "positive|negative",
            description = "The sign of the quantities that leave the stock.")
    private @Nullable String issues;

    @Option(
            names = "--cost-per",
            paramLabel = "stock-unit|line-unit|line",
            description = "What the cost on a transaction is for.")
    private @Nullable String costPer;

    @Option(
            names = "--duplicates",
            paramLabel = "keep|drop",
            description = "What to do with rows that are identical to an earlier one.")
    private @Nullable String duplicates;

    @Option(names = "--spikes", paramLabel = "keep|drop", description = "What to do with one-off peaks of demand.")
    private @Nullable String spikes;

    @Option(names = "--skip-bad-rows", description = "Leaves out the rows that cannot be read, and counts them.")
    private boolean skipBadRows;

    /** The files given with {@code --history}. */
    List<Path> history() {
        return history;
    }

    /** The options as given. */
    TableOptions options() {
        return new TableOptions(columns, Map.of())
                .with(TableOption.ID_COLUMNS, idColumns)
                .with(TableOption.IGNORE_COLUMNS, ignoreColumns)
                .with(TableOption.EXCLUDE, exclude)
                .with(TableOption.SHEET, sheet)
                .with(TableOption.HISTORY_SHEET, historySheet)
                .with(TableOption.HEADER_ROW, headerRow)
                .with(TableOption.ENCODING, encoding)
                .with(TableOption.DELIMITER, delimiter)
                .with(TableOption.DECIMAL_MARK, decimalMark)
                .with(TableOption.DATE_ORDER, dateOrder)
                .with(TableOption.PERIOD, period)
                .with(TableOption.PERIOD_COLUMNS, periodColumns)
                .with(TableOption.HISTORY_START, historyStart)
                .with(TableOption.HISTORY_END, historyEnd)
                .with(TableOption.BLANKS, blanks)
                .with(TableOption.ID_CASE, idCase)
                .with(TableOption.MIN_RULE, minRule)
                .with(TableOption.KEEP, keep)
                .with(TableOption.DROP, drop)
                .with(TableOption.ISSUES, issues)
                .with(TableOption.COST_PER, costPer)
                .with(TableOption.DUPLICATES, duplicates)
                .with(TableOption.SPIKES, spikes)
                .with(TableOption.SKIP_BAD_ROWS, skipBadRows ? "true" : null);
    }
}
