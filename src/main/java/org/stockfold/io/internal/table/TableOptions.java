package org.stockfold.io.internal.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.internal.FaultCode;

/**
 * What the user said about how to read a table. Values are checked when the table is read.
 *
 * @param columns {@code Header} or {@code Header:unit}, by field name
 * @param settings the values of each option that was given
 * @param attributes the columns that the rest of the problem refers to
 */
public record TableOptions(
        Map<String, String> columns, Map<TableOption, List<String>> settings, WantedAttributes attributes) {
    /** Nothing said: everything is detected. */
    public static final TableOptions NONE = new TableOptions(Map.of(), Map.of());

    private static final Set<TableOption> LISTS = Set.of(
            TableOption.ID_COLUMNS,
            TableOption.IGNORE_COLUMNS,
            TableOption.EXCLUDE,
            TableOption.KEEP,
            TableOption.DROP);

    /** Options that want no attribute. */
    public TableOptions(Map<String, String> columns, Map<TableOption, List<String>> settings) {
        this(columns, settings, WantedAttributes.NONE);
    }

    /** The path in a problem file's {@code itemTable} or {@code history} entry, as written. */
    public static String fileOf(JsonNode entry) {
        JsonNode file = entry.isObject() ? entry.path("file") : entry;
        if (!file.isTextual() || file.asText().isBlank()) {
            throw new InvalidInputException(
                    "the table's file is not given. Write a path, or an object such as {\"file\": \"parts.csv\"}.");
        }
        return file.asText();
    }

    /** The paths in a {@code history} entry, whose {@code file} may be a list. */
    public static List<String> filesOf(JsonNode entry) {
        JsonNode files = entry.path("file");
        return files.isArray() && !files.isEmpty()
                ? files.valueStream().map(TableOptions::fileOf).toList()
                : List.of(fileOf(entry));
    }

    /** The options in a problem file's {@code itemTable} or {@code history} entry: a path, or an object. */
    public static TableOptions fromJson(JsonNode entry) {
        TableOptions options = NONE;
        for (Map.Entry<String, JsonNode> property : entry.properties()) {
            String key = property.getKey();
            JsonNode value = property.getValue();
            if (key.equals("columns")) {
                if (!value.isObject()) {
                    throw new InvalidInputException(
                            "columns is not an object. Write it as {\"leadTime\": \"Del. time:days\"}.");
                }
                for (Map.Entry<String, JsonNode> column : value.properties()) {
                    options =
                            options.withColumn(column.getKey(), text("columns." + column.getKey(), column.getValue()));
                }
            } else if (!key.equals("file")) {
                TableOption option = option(key);
                List<String> values = new ArrayList<>();
                for (JsonNode each : value.isArray() && LISTS.contains(option) ? value : List.of(value)) {
                    values.add(text(key, each));
                }
                options = options.with(option, values);
            }
        }
        return options;
    }

    /** The same options, with one more column named. */
    public TableOptions withColumn(String field, String headerAndUnit) {
        return overriddenBy(new TableOptions(Map.of(field, headerAndUnit), Map.of()));
    }

    /** The same options with one more set, unless {@code value} is null. */
    public TableOptions with(TableOption option, @Nullable String value) {
        return value == null ? this : with(option, List.of(value));
    }

    /** The same options with one more set, unless {@code values} is empty. */
    public TableOptions with(TableOption option, List<String> values) {
        return values.isEmpty() ? this : overriddenBy(new TableOptions(Map.of(), Map.of(option, List.copyOf(values))));
    }

    /** These options, with {@code others} taking precedence. */
    public TableOptions overriddenBy(TableOptions others) {
        Map<String, String> allColumns = new LinkedHashMap<>(columns);
        allColumns.putAll(others.columns);
        Map<TableOption, List<String>> allSettings = new EnumMap<>(TableOption.class);
        allSettings.putAll(settings);
        allSettings.putAll(others.settings);
        return new TableOptions(allColumns, allSettings, attributes);
    }

    /** The same options, with these columns carried onto the items. */
    public TableOptions carrying(WantedAttributes wanted) {
        return new TableOptions(columns, settings, wanted);
    }

    TableOptions without(Set<TableOption> options) {
        Map<TableOption, List<String>> rest = new HashMap<>(settings);
        rest.keySet().removeAll(options);
        return new TableOptions(columns, rest, attributes);
    }

    /** Whether nothing was said. */
    public boolean isEmpty() {
        return columns.isEmpty() && settings.isEmpty();
    }

    List<String> all(TableOption option) {
        return settings.getOrDefault(option, List.of());
    }

    @Nullable
    String get(TableOption option) {
        return all(option).isEmpty() ? null : all(option).get(0);
    }

    /** The value in lower case, which must be one of {@code allowed}; empty if the option was not given. */
    String choice(TableOption option, String... allowed) {
        String value = get(option);
        String lower = value == null ? "" : value.strip().toLowerCase(Locale.ROOT);
        if (value != null && !Arrays.asList(allowed).contains(lower)) {
            throw FaultCode.BAD_TABLE_OPTION.error(
                    option.flag() + " \"" + value + "\" is not known. Use one of: " + String.join(", ", allowed) + ".");
        }
        return lower;
    }

    private static TableOption option(String key) {
        List<String> keys =
                Arrays.stream(TableOption.values()).map(TableOption::key).toList();
        if (!keys.contains(key)) {
            throw new InvalidInputException("\"" + key + "\" is not a table option. Use one of: file, columns, "
                    + String.join(", ", keys) + ".");
        }
        return List.of(TableOption.values()).get(keys.indexOf(key));
    }

    private static String text(String key, JsonNode value) {
        if (!value.isTextual()
                && !value.isNumber()
                && !(value.isBoolean() && key.equals(TableOption.SKIP_BAD_ROWS.key()))) {
            throw new InvalidInputException(key + " is not text. Write it in quotes.");
        }
        return value.asText();
    }
}
