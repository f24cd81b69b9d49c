package org.stockfold.io.internal.network;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.History;
import org.stockfold.io.internal.InputFiles;
import org.stockfold.io.internal.JsonFiles;
import org.stockfold.io.internal.JsonObject;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.io.internal.ProblemReader;
import org.stockfold.io.internal.Spelling;
import org.stockfold.io.internal.network.HistoryNetworks.Store;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.io.internal.table.TableReader;
import org.stockfold.network.Network;
import org.stockfold.network.Retailer;
import org.stockfold.network.internal.simulation.DemandPattern;
import org.stockfold.network.internal.simulation.DemandSource;
import org.stockfold.network.internal.simulation.GeneratedDemand;
import org.stockfold.network.internal.study.NetworkProblem;
import org.stockfold.network.internal.study.Scenario;
import org.stockfold.support.internal.Words;

/** Reads a network problem: a JSON file, or a history table with the rest given as options. */
public final class NetworkProblemReader {
    private static final List<String> KEYS = List.of(
            "$schema",
            "formatVersion",
            "description",
            "timeUnit",
            "period",
            "supplier",
            "defaults",
            "retailers",
            "history",
            "observe",
            "simulation",
            "tuning");

    /** The demand for tuning is held in memory, at 8 bytes a figure. */
    private static final long MOST_HELD = 20_000_000;

    private static final long MOST_JUDGED = 2_000_000_000;
    private static final int MOST_RUNS = 10_000;

    /**
     * A problem as read.
     *
     * @param files every file that was read
     */
    public record Read(NetworkProblem problem, List<String> warnings, List<Path> files) {}

    private final Path file;
    private final JsonValue root;
    private final boolean bareTable;
    private final LayeredFields top;
    private final Map<String, JsonValue> retailerOptions;
    private final Set<String> optionsUsed = new HashSet<>();
    private final Map<String, JsonValue> entries = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private NetworkProblemReader(Path file, ObjectNode head, boolean bareTable, NetworkOptions options) {
        this.file = file;
        this.bareTable = bareTable;
        if (head.has("items") || head.has("itemTable")) {
            throw new InvalidInputException("this is a catalogue, not a network. Use the solve command, or give a file"
                    + " with a supplier and retailers, like examples/network.json.");
        }
        new JsonValue(head, "", TimeUnit.YEAR).object(KEYS);
        root = JsonValue.root(head);
        root.get("description").orNull(JsonValue::text);
        root.get("supplier").orNull(supplier -> supplier.object("leadTime", "costs"));
        root.get("supplier").get("costs").orNull(costs -> costs.object("holding", "backorder", "order"));
        root.get("simulation").orNull(simulation -> simulation.object("length", "warmUp", "runs"));
        root.get("tuning").orNull(tuning -> tuning.object("runs", "length", "fillRate"));
        root.get("defaults").orNull(defaults -> SiteReader.checkRetailer(defaults, false));
        for (JsonValue entry : root.get("retailers").or(List.<JsonValue>of(), list -> list.list(each -> each))) {
            if (entries.put(SiteReader.checkRetailer(entry, true).get("id").text(), entry) != null) {
                throw entry.get("id").wanted("each retailer its own id");
            }
        }
        top = new LayeredFields(root, List.of(options.under("", root.unit())::get, LayeredFields.of(root)));
        retailerOptions = options.under("defaults.", root.unit());
    }

    /** Throws {@link InvalidInputException} with the file, the field and the fix. */
    public static Read read(Path file, NetworkOptions options) {
        InputFiles.check(file);
        boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        ObjectNode head =
                json ? JsonFiles.read(file) : JsonObject.file(TimeUnit.YEAR).node();
        NetworkProblemReader reader =
                ProblemReader.naming(file, () -> new NetworkProblemReader(file, head, !json, options));
        Path history = ProblemReader.naming(file, () -> reader.historyFile(options));
        if (history == null) {
            return ProblemReader.naming(file, () -> reader.generated());
        }
        InputFiles.check(history);
        JsonValue entry = reader.root.get("history");
        TableOptions tables = ProblemReader.naming(file, () -> entry.build(() -> TableOptions.fromJson(entry.node())))
                .overriddenBy(options.tables());
        TableContents contents = TableReader.read(null, history, tables);
        return ProblemReader.naming(file, () -> reader.recorded(contents, history));
    }

    private @Nullable Path historyFile(NetworkOptions options) {
        JsonValue entry = root.get("history");
        if (bareTable && options.history() != null) {
            throw new InvalidInputException("this table is the history, so --history has no place. Leave it out.");
        }
        if (bareTable || options.history() != null) {
            return bareTable ? file : options.history();
        }
        if (!entry.isPresent() && !options.tables().isEmpty()) {
            throw new InvalidInputException(
                    "options on how to read a table are given, but there is no table. Remove them, or give --history.");
        }
        try {
            return entry.orNull(named -> file.resolveSibling(named.build(() -> TableOptions.fileOf(named.node()))));
        } catch (InvalidPathException unusable) {
            throw entry.wanted("a valid path");
        }
    }

    private Read generated() {
        refuse(top.get("tuning.length"), "applies only to a history");
        JsonValue period = root.get("period");
        if (period.isPresent() && !(period.duration() >= 1e-9 && period.duration() <= 1e9)) {
            throw period.wanted("the time between two reviews, such as \"1 day\"");
        }
        Periods periods =
                new Periods(period.or(1.0, JsonValue::duration) * root.unit().days());
        if (entries.isEmpty()) {
            throw root.get("retailers").wanted("at least one retailer, or name a history");
        }
        SiteReader sites = new SiteReader(periods, false);
        Map<String, DemandPattern> patterns = new LinkedHashMap<>();
        List<Retailer> retailers = new ArrayList<>();
        entries.forEach((id, entry) -> {
            LayeredFields fields = retailerFields(entry, List.of(entry));
            DemandPattern pattern = sites.pattern(fields);
            patterns.put(id, pattern);
            retailers.add(sites.retailer(id, fields, pattern.mean(), pattern.mean() * pattern.cv(), false));
        });
        int length = top.get("simulation.length").or(1000, duration -> periods.whole(duration, 0));
        int warmUp = top.get("simulation.warmUp").or(Math.min(50, length / 4), duration -> periods.whole(duration, 0));
        if (warmUp >= length) {
            throw new InvalidInputException("simulation.length is " + Words.count(length, "period") + ", of which "
                    + warmUp + " warm up. Give a length above simulation.warmUp.");
        }
        int runs = runs(top.get("simulation.runs"), 2, 20);
        int tuningRuns = runs(top.get("tuning.runs"), 1, 8);
        long figures = (long) length * retailers.size();
        if (figures * tuningRuns > MOST_HELD || figures * runs > MOST_JUDGED) {
            throw new InvalidInputException(
                    "retailers times periods is " + Words.number((double) figures) + ". Times tuning.runs it"
                            + " may be 20 million, and times simulation.runs 2 billion. Lower those, or simulation.length.");
        }
        DemandSource demand = new GeneratedDemand(patterns, length, warmUp, runs, tuningRuns);
        return finish(
                periods, sites, List.of(scenario(name(file), sites.network(top, retailers), demand)), List.of(file));
    }

    private Read recorded(TableContents contents, Path table) {
        History history = Objects.requireNonNull(contents.history());
        for (String field :
                List.of("period", "simulation.length", "simulation.runs", "tuning.runs", "defaults.demand")) {
            refuse(top.get(field), "does not apply to a history");
        }
        Periods periods = new Periods(history.periodDays());
        SiteReader sites = new SiteReader(periods, bareTable);
        HistoryNetworks networks = new HistoryNetworks(contents.items(), history, name(table));
        Set<String> known = networks.networks().values().stream()
                .flatMap(List::stream)
                .map(Store::id)
                .collect(Collectors.toCollection(TreeSet::new));
        entries.forEach((id, entry) -> {
            refuse(entry.get("demand"), "does not apply to a history");
            if (!known.contains(id)) {
                throw entry.get("id")
                        .problem("is \"" + id + "\", which the history lacks. " + Spelling.suggest(id, known));
            }
        });
        int split = networks.split(top.get("tuning.length"), periods);
        int warmUp = HistoryNetworks.warmUp(top.get("simulation.warmUp"), periods, split);
        List<Scenario> scenarios = new ArrayList<>();
        networks.networks().forEach((name, stores) -> {
            // A store that sold nothing before the split is taken to be like the others.
            SummaryStatistics pooled = HistoryNetworks.before(split, stores);
            List<Retailer> retailers = stores.stream()
                    .map(store -> retailer(
                            sites,
                            store,
                            store.opens() < split ? HistoryNetworks.before(split, List.of(store)) : pooled,
                            split))
                    .toList();
            scenarios.add(scenario(name, sites.network(top, retailers), HistoryNetworks.demand(stores, split, warmUp)));
        });
        notes.addAll(contents.notes());
        notes.add(Words.count(scenarios.size(), "network") + " from "
                + Words.count(contents.items().size(), "row")
                + ", each row a retailer. A retailer has no costs before its first sale.");
        warnings.addAll(contents.warnings());
        warnings.addAll(networks.warnings());
        return finish(periods, sites, scenarios, List.of(file, table));
    }

    private Retailer retailer(SiteReader sites, Store store, SummaryStatistics demand, int split) {
        JsonValue row = new JsonValue(store.row().fields(), "", root.unit());
        List<JsonValue> own = Stream.concat(Stream.ofNullable(entries.get(store.id())), Stream.of(row))
                .toList();
        boolean wholeUnits = Arrays.stream(store.demand(), 0, split).allMatch(units -> units == Math.rint(units));
        try {
            return sites.retailer(
                    store.id(),
                    retailerFields(root.get("defaults"), own),
                    demand.getMean(),
                    demand.getStandardDeviation(),
                    wholeUnits);
        } catch (InvalidInputException fault) {
            throw fault.at("for " + store.row().place());
        }
    }

    /** A retailer's own fields come first, then the options, then the file's defaults. */
    private LayeredFields retailerFields(JsonValue owner, List<JsonValue> own) {
        List<LayeredFields.Layer> layers =
                new ArrayList<>(own.stream().map(LayeredFields::of).toList());
        layers.add(field -> {
            optionsUsed.add(field);
            return retailerOptions.get(field);
        });
        layers.add(LayeredFields.of(root.get("defaults")));
        return new LayeredFields(owner, layers);
    }

    private Scenario scenario(String name, Network network, DemandSource demand) {
        String observed = top.get("observe").or("demand", value -> value.choice(List.of("demand", "sales")));
        return new Scenario(
                name,
                network,
                demand,
                observed.equals("demand"),
                top.get("tuning.fillRate").or(0.0, JsonValue::share));
    }

    private Read finish(Periods periods, SiteReader sites, List<Scenario> scenarios, List<Path> files) {
        notes.addAll(sites.notes());
        warnings.addAll(periods.notes());
        retailerOptions.forEach((field, option) -> {
            if (!optionsUsed.contains(field)) {
                warnings.add(option.name() + " has no effect, since no retailer leaves it open or needs it.");
            }
        });
        return new Read(new NetworkProblem(periods.days(), scenarios, notes), warnings, files);
    }

    private static int runs(JsonValue field, int least, int usual) {
        int runs = field.or(usual, JsonValue::whole);
        if (runs < least || runs > MOST_RUNS) {
            throw field.wanted("a number from " + least + " to " + Words.number(MOST_RUNS));
        }
        return runs;
    }

    private static void refuse(JsonValue field, String reason) {
        if (field.isPresent()) {
            throw field.problem(reason + ". Leave it out.");
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
