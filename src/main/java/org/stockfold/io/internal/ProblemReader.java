package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.io.internal.text.TextFiles;
import org.stockfold.support.internal.Words;

/** Reads a problem file or a table, and joins it with the tables that it names. */
public final class ProblemReader {
    private static final List<String> KEYS = List.of(
            "$schema",
            "formatVersion",
            "description",
            "timeUnit",
            "defaults",
            "items",
            "itemTable",
            "history",
            "limits");
    private static final int LOOKED_AT = 4096;

    private final Path file;
    private final TimeUnit unit;
    private final Faults faults;
    private final ItemReader reader;
    private final TableContents contents;
    private final SavedPolicies saved;
    private final List<Item> items = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> fitted = new LinkedHashSet<>();

    /** What the problem file adds to the rows of its tables, by id. */
    private final Map<String, Addition> additions = new HashMap<>();

    private record Addition(String place, ObjectNode fields) {}

    private ProblemReader(Path file, JsonValue root, ProblemTables tables, Overrides overrides, Limits limits) {
        this.file = file;
        unit = root.unit();
        faults = new Faults(file);
        reader = naming(file, () -> new ItemReader(root.get("defaults"), overrides.defaults(), faults));
        saved = SavedPolicies.read(overrides.current(), unit);
        contents = tables.read(file, LimitColumns.of(limits));
    }

    /** Throws {@link InvalidInputException} with every bad item. */
    public static ProblemInput read(Path file, Overrides overrides) {
        boolean json = isJson(file);
        ObjectNode head = json
                ? JsonFiles.readAround(file, "items")
                : JsonObject.file(TimeUnit.YEAR).node();
        JsonValue root = naming(file, () -> checked(head));
        Limits limits = overrides
                .limits()
                .apply(
                        naming(
                                file,
                                () -> root.get("limits").or(Limits.builder().build(), LimitsJson::read)),
                        root.unit());
        ProblemTables tables = json
                ? naming(file, () -> ProblemTables.namedIn(file, root, overrides))
                : ProblemTables.of(file, overrides);
        List<Path> files = Stream.concat(Stream.of(file, overrides.current()), tables.files().stream())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        ProblemReader problem = new ProblemReader(file, root, tables, overrides, limits);
        if (json) {
            problem.checkEncoding();
        }
        problem.readItems(root.has("items"));
        return naming(file, () -> problem.finish(limits, files));
    }

    /** Runs {@code work}, and puts the file's name before each problem that it throws. */
    public static <T> T naming(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException fault) {
            throw fault.at(file.toString());
        }
    }

    static boolean isJson(Path file) {
        InputFiles.check(file);
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json") || name.endsWith(".csv") || name.endsWith(".xlsx")) {
            return name.endsWith(".json");
        }
        try (Reader text = TextFiles.open(file, null)) {
            int first = ' ';
            for (int i = 0; i < LOOKED_AT && Character.isWhitespace(first); i++) {
                first = text.read();
            }
            return first == '{';
        } catch (IOException notText) {
            return false;
        }
    }

    private static JsonValue checked(ObjectNode head) {
        if (head.has("status") && head.has("cost")) {
            throw new InvalidInputException(
                    "this is a plan, not a problem. Give the problem, and the plan with --current.");
        }
        new JsonValue(head, "", TimeUnit.YEAR).object(KEYS);
        JsonValue root = JsonValue.root(head);
        for (String key : List.of("$schema", "description")) {
            if (root.has(key) && !head.get(key).isTextual()) {
                throw root.get(key).wanted("text in double quotes");
            }
        }
        if (root.has("items") && !head.get("items").isArray()) {
            throw root.get("items").wanted("a list, between [ and ]");
        }
        return root;
    }

    private void checkEncoding() {
        try {
            Charset charset = TextFiles.encoding(file, null);
            if (charset.equals(TextFiles.MOSTLY_UTF_8)) {
                warnings.add(TextFiles.strayBytes(file.toString()));
            } else if (charset.equals(TextFiles.FALLBACK)) {
                warnings.add(file + " is not valid UTF-8, and was read as " + TextFiles.FALLBACK
                        + ". If an id looks wrong, save the file as UTF-8.");
            }
        } catch (IOException failure) {
            throw InputFiles.unreadable(file, failure);
        }
    }

    /** The tables' rows come first, in their order, and then the items that only the problem file lists. */
    private void readItems(boolean listed) {
        if (listed) {
            Set<String> rows =
                    contents.items().stream().map(row -> id(row.fields())).collect(Collectors.toSet());
            Map<String, Integer> lines = new HashMap<>();
            JsonFiles.forEach(file, "items", (node, line) -> {
                String place = file + ", line " + line;
                String id = id(node);
                Integer first = id.isBlank() ? null : lines.putIfAbsent(id, line);
                if (!(node instanceof ObjectNode own)) {
                    faults.add(
                            place,
                            "",
                            new InvalidInputException(
                                    "an item is " + JsonValue.shown(node) + ". Give an object with an id."));
                } else if (first != null) {
                    faults.add(
                            place,
                            id,
                            new InvalidInputException("id is used more than once, first on line " + first
                                    + ". Give each item its own id."));
                } else if (rows.contains(id)) {
                    additions.put(id, new Addition(place, own));
                } else {
                    add(place, own, null);
                }
            });
        }
        int onlyListed = items.size();
        requireDemand();
        for (TableContents.Row row : contents.items()) {
            Addition addition = additions.get(id(row.fields()));
            if (addition == null) {
                add(row.place(), row.fields(), row);
            } else {
                add(row.place() + " and " + addition.place(), Layers.merge(row.fields(), addition.fields()), row);
            }
        }
        faults.throwIfAny();
        JsonFiles.checkCount(file, items.size());
        Collections.rotate(items, -onlyListed);
    }

    /** A table in which no row has demand has a header that is not known, which is one fault and not one a row. */
    private void requireDemand() {
        List<TableContents.Row> rows = contents.items();
        if (rows.size() > 1
                && contents.history() == null
                && additions.isEmpty()
                && !reader.hasDefaultDemand()
                && rows.stream()
                        .allMatch(row -> row.unstocked() || !row.fields().has("demand"))
                && !rows.stream().allMatch(TableContents.Row::unstocked)) {
            throw new InvalidInputException(
                    rows.get(0).place() + " and all other rows: demand is missing. Give a history with --history,"
                            + " or name the columns with --column demandMean=\"HEADER:per month\", with --column date=HEADER and --column"
                            + " quantity=HEADER, or with --period-columns. The columns are "
                            + Words.someAndRest(contents.headers(), 40) + ".");
        }
    }

    private static String id(JsonNode item) {
        return item.path("id").asText("");
    }

    private void add(String place, ObjectNode own, TableContents.@Nullable Row row) {
        History history = contents.history();
        String id = id(own);
        boolean fit = history != null
                && !own.hasNonNull("demand")
                && (history.series().containsKey(id) || !reader.hasDefaultDemand());
        Item item = reader.read(place, own, row, fit, saved.of(id));
        if (item != null) {
            items.add(item);
            if (fit) {
                fitted.add(id);
            }
        }
    }

    private ProblemInput finish(Limits limits, List<Path> files) {
        warnings.addAll(contents.warnings());
        warnings.addAll(reader.warnings(items.size()));
        warnings.addAll(saved.check(items));
        History history = contents.history();
        if (history != null) {
            history = completed(history);
            warnOfUnused(history);
        }
        LimitColumns.check(limits, items, contents.headers());
        Catalog catalog = Catalog.builder(unit).items(items).limits(limits).build();
        return new ProblemInput(
                catalog,
                history,
                Collections.unmodifiableSet(fitted),
                Stream.concat(contents.notes().stream(), reader.notes().stream())
                        .toList(),
                List.copyOf(warnings),
                files);
    }

    /** An item that the history never mentions had no demand, unless its id is mistyped. */
    private History completed(History history) {
        List<String> absent =
                fitted.stream().filter(id -> !history.series().containsKey(id)).toList();
        if (absent.isEmpty()) {
            return history;
        }
        warnings.add(
                "The history does not mention " + Words.items(absent) + ", which counts as no demand. Check the ids.");
        double[] observed = new double[history.labels().size()];
        Arrays.fill(observed, 1);
        DemandSeries none = new DemandSeries(new double[observed.length], observed);
        Map<String, DemandSeries> series = new LinkedHashMap<>(history.series());
        absent.forEach(id -> series.put(id, none));
        return history.withSeries(series);
    }

    private void warnOfUnused(History history) {
        Set<String> unstocked = contents.items().stream()
                .filter(TableContents.Row::unstocked)
                .map(row -> id(row.fields()))
                .collect(Collectors.toSet());
        List<String> unused = items.stream()
                .map(Item::id)
                .filter(id -> !fitted.contains(id)
                        && !unstocked.contains(id)
                        && history.series().containsKey(id))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add("The history is not used for " + Words.items(unused) + ", whose demand is given.");
        }
    }
}
