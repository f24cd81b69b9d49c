package org.stockfold.io.internal.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.io.internal.InputFiles;
import org.stockfold.io.internal.table.PlainTable;
import org.stockfold.io.internal.table.TableOption;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.placement.Link;
import org.stockfold.placement.Stage;
import org.stockfold.support.internal.Words;

/** Reads a table of stages and a table of links. All times become days. */
final class ChainTables {
    /** The headers of each field, best first. The first is the one that messages suggest. */
    static final Map<String, List<String>> STAGE_COLUMNS = columns(
            "stage: Stage, Stage name, Stage id, Node, Id, SKU, Item, Name",
            "description: Description",
            "leadTime: Lead time, Stage time, Processing time, Process time",
            "costAdded: Cost added, Added cost, Stage cost, Value added, Added value, Cost",
            "demandMean: Demand, Demand mean, Mean demand, Average demand, Avg demand",
            "demandSd: Demand sd, Sd demand, Demand std, Demand std dev, Std dev demand, Demand standard deviation,"
                    + " Standard deviation, Std dev, Sd",
            "cycleService: Cycle service, Cycle service level, Service level",
            "maxServiceTime: Max service time, Maximum service time, Promised service time, Promise",
            "fixedServiceTime: Fixed service time",
            "currentServiceTime: Current service time, Service time today, Todays service time, Today's service time",
            "stockAllowed: Stock allowed, May hold stock, Can hold stock");

    static final Map<String, List<String>> LINK_COLUMNS = columns(
            "from: From, From stage, Source, Source stage, Supplier, Component",
            "to: To, To stage, Destination, Destination stage, Target, Customer, Parent",
            "linkQuantity: Quantity, Qty, Quantity per, Units, Usage");

    /** The options that hold for every file. The others are about a history. */
    private static final Set<TableOption> OF_ANY_FILE =
            EnumSet.of(TableOption.ENCODING, TableOption.DELIMITER, TableOption.DECIMAL_MARK);

    private final ChainDraft draft;
    private final TableOptions given;

    private ChainTables(ChainDraft draft, TableOptions given) {
        this.draft = draft;
        this.given = given;
    }

    private static Map<String, List<String>> columns(String... lines) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split("[:,] "));
            columns.put(words.get(0), words.subList(1, words.size()));
        }
        return Collections.unmodifiableMap(columns);
    }

    static ChainDraft read(Path stages, ChainOptions options) {
        ChainDraft draft = new ChainDraft();
        ChainTables tables = new ChainTables(draft, options.tables());
        Path links = options.links();
        if (links == null && options.linksSheet() == null) {
            throw new InvalidInputException("the links between the stages are not given. Add --links with a table that"
                            + " has the columns From and To, or --links-sheet.")
                    .at(stages.toString());
        }
        tables.readLinks(links == null ? stages : links, options.linksSheet());
        tables.readStages(stages);
        return draft;
    }

    /** What is left of the options for a history. */
    static TableOptions forHistory(TableOptions given) {
        Map<String, String> columns = new LinkedHashMap<>(given.columns());
        columns.keySet().removeIf(key -> STAGE_COLUMNS.containsKey(key) || LINK_COLUMNS.containsKey(key));
        Map<TableOption, List<String>> settings = new HashMap<>(given.settings());
        settings.keySet().removeAll(Set.of(TableOption.SHEET, TableOption.HEADER_ROW));
        return new TableOptions(columns, settings);
    }

    /** The options given that only a history can use. */
    static List<String> onlyForHistory(TableOptions given) {
        TableOptions left = forHistory(given);
        return Stream.concat(
                        left.columns().keySet().stream().map(key -> "--column " + key),
                        left.settings().keySet().stream()
                                .filter(option -> !OF_ANY_FILE.contains(option))
                                .sorted()
                                .map(TableOption::flag))
                .toList();
    }

    private PlainTable open(Path file, TableOptions own, Map<String, List<String>> columns, String... needed) {
        InputFiles.check(file);
        Map<TableOption, List<String>> settings = new HashMap<>(given.settings());
        settings.keySet().retainAll(OF_ANY_FILE);
        Map<String, String> named = new LinkedHashMap<>(given.columns());
        named.keySet().retainAll(columns.keySet());
        PlainTable table = new PlainTable(file, new TableOptions(named, settings).overriddenBy(own), columns);
        List<String> missing = Stream.concat(Stream.of(needed), named.keySet().stream())
                .distinct()
                .filter(key -> !table.has(key))
                .map(key -> table.name() + " has no column "
                        + Words.quoted(named.getOrDefault(
                                key, Objects.requireNonNull(columns.get(key)).get(0))) + ". Add it, or give --column "
                        + key + "=HEADER with one of " + Words.someAndRest(table.headers(), 12) + ".")
                .toList();
        if (!missing.isEmpty()) {
            throw new InvalidInputException(missing);
        }
        List<String> ignored = new ArrayList<>(table.headers());
        ignored.removeIf(header ->
                header.isEmpty() || columns.keySet().stream().map(table::header).anyMatch(header::equals));
        if (!ignored.isEmpty()) {
            draft.warnings.add(table.name() + ": ignored " + Words.someAndRest(ignored, 20)
                    + ". To read a column, give --column FIELD=HEADER, where the fields are "
                    + String.join(", ", columns.keySet()) + ".");
        }
        return table;
    }

    private void readStages(Path file) {
        Map<TableOption, List<String>> own = new HashMap<>(given.settings());
        own.keySet().retainAll(Set.of(TableOption.SHEET, TableOption.HEADER_ROW));
        PlainTable table = open(file, new TableOptions(Map.of(), own), STAGE_COLUMNS, "stage", "leadTime", "costAdded");
        Double meanDays = table.unitDays("demandMean");
        if (table.has("demandMean") && meanDays == null) {
            throw new InvalidInputException(table.name() + ": " + Words.quoted(table.header("demandMean"))
                    + " has no unit of time. Name the column \"Demand per day\", or per week or month.");
        }
        double period = Objects.requireNonNullElse(meanDays, 1.0);
        // Variances add over time, so a standard deviation for another period scales with the root.
        double sdScale = Math.sqrt(period / Objects.requireNonNullElse(table.unitDays("demandSd"), period));
        List<String> blank = new ArrayList<>();
        table.read(row -> {
            String id = row.text("stage");
            if (row.looksLikeTotal()
                    && draft.links.stream()
                            .noneMatch(
                                    link -> link.from().equals(id) || link.to().equals(id))) {
                draft.warnings.add(row.place() + " was left out as a total.");
                return;
            }
            try {
                Stage stage = stage(row, blank);
                draft.entries.add(new ChainDraft.Entry(
                        row.place(), stage, demand(row, period, sdScale), row.share("cycleService")));
            } catch (InvalidInputException fault) {
                fault.problems().forEach(row::fault);
            }
        });
        if (!blank.isEmpty()) {
            draft.warnings.add(table.name() + ": an empty lead time or cost added was taken as 0 for "
                    + Words.someAndRest(blank) + ".");
        }
        draft.warnings.addAll(table.warnings());
    }

    private static Stage stage(PlainTable.Row row, List<String> blank) {
        Double leadTime = row.days("leadTime");
        Double cost = row.number("costAdded");
        if (leadTime == null || cost == null) {
            blank.add(row.text("stage"));
        }
        return Stage.builder(row.text("stage"))
                .description(row.text("description"))
                .leadTime(Objects.requireNonNullElse(leadTime, 0.0))
                .costAdded(Objects.requireNonNullElse(cost, 0.0))
                .maxServiceTime(row.days("maxServiceTime"))
                .fixedServiceTime(row.days("fixedServiceTime"))
                .currentServiceTime(row.days("currentServiceTime"))
                .stockAllowed(Objects.requireNonNullElse(row.flag("stockAllowed"), true))
                .build();
    }

    private static @Nullable Demand demand(PlainTable.Row row, double period, double sdScale) {
        Double mean = row.number("demandMean");
        Double sd = row.number("demandSd");
        if (mean != null && sd != null) {
            return ChainDraft.demand(period, mean, sd * sdScale);
        }
        // A cell that has text but no number has its own fault already.
        if ((mean != null && !row.hasValue("demandSd")) || (sd != null && !row.hasValue("demandMean"))) {
            row.fault("stage " + Words.quoted(row.text("stage"))
                    + " has only one of demand and demand sd. Give both, or neither.");
        }
        return null;
    }

    private void readLinks(Path file, @Nullable String sheet) {
        PlainTable table = open(file, TableOptions.NONE.with(TableOption.SHEET, sheet), LINK_COLUMNS, "from", "to");
        table.read(row -> {
            try {
                if (row.text("from").isEmpty() || row.text("to").isEmpty()) {
                    if (!row.looksLikeTotal()) {
                        row.fault("the link lacks a stage at one end. Fill in both From and To.");
                    }
                    return;
                }
                draft.links.add(Link.of(
                        row.text("from"), row.text("to"), Objects.requireNonNullElse(row.number("linkQuantity"), 1.0)));
            } catch (InvalidInputException fault) {
                fault.problems().forEach(row::fault);
            }
        });
        draft.warnings.addAll(table.warnings());
    }
}
