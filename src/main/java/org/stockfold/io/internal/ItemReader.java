package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.FaultCode;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.model.internal.ItemField;
import org.stockfold.support.internal.Words;

/** Turns each item's own fields, laid over the options and the file's defaults, into an item. */
final class ItemReader {
    private static final int MOST_REMEMBERED = 10_000;

    private final TimeUnit unit;
    private final ObjectNode defaults;
    private final List<Overrides.Default> options;
    private final int[] overruled;
    private final Faults faults;
    private final UnfitDefaults unfit = new UnfitDefaults();
    private final TableDefaults forTables = new TableDefaults();

    /** Items that give a field alike share the value read from it, which saves time and memory in a large file. */
    private final Map<Map.Entry<String, JsonNode>, Consumer<Item.Builder>> remembered = new HashMap<>();

    /** Throws {@link InvalidInputException} for faults in the defaults themselves. */
    ItemReader(JsonValue fileDefaults, List<Overrides.Default> options, Faults faults) {
        this.unit = fileDefaults.unit();
        this.options = options;
        this.faults = faults;
        overruled = new int[options.size()];
        ObjectNode merged = fileDefaults.or(JsonNodeFactory.instance.objectNode(), ItemReader::checked);
        for (Overrides.Default option : options) {
            ObjectNode layer = merged.objectNode();
            int dot = option.field().indexOf('.');
            (dot < 0 ? layer : layer.putObject(option.field().substring(0, dot)))
                    .set(option.field().substring(dot + 1), option.value());
            merged = Layers.merge(merged, layer);
        }
        defaults = merged;
    }

    private static ObjectNode checked(JsonValue defaults) {
        if (!(defaults.node() instanceof ObjectNode fields)) {
            throw defaults.wanted("an object of item fields");
        }
        List<String> problems = new ArrayList<>();
        if (fields.has("id")) {
            problems.add("id cannot have a default. Give each item its own.");
        }
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            try {
                ItemJson.read(new JsonValue(fields, "", defaults.unit()), field.getKey());
            } catch (InvalidInputException fault) {
                // The items may supply what a default leaves out.
                if (!FaultCode.MISSING_FIELD.marks(fault)) {
                    problems.addAll(fault.problems());
                }
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems).at("in defaults");
        }
        return fields;
    }

    boolean hasDefaultDemand() {
        return defaults.hasNonNull("demand");
    }

    /**
     * Returns the item, or null after adding its faults.
     *
     * @param row its row if a table lists the item, in which case a lead time that is left out is not taken as 0
     * @param fitted whether its demand will come from the history
     * @param inUse a policy that replaces the one in use
     */
    @Nullable
    Item read(String place, ObjectNode own, TableContents.@Nullable Row row, boolean fitted, @Nullable Policy inUse) {
        countOverruled(own);
        ObjectNode fields = Layers.merge(defaults, own);
        if (fitted) {
            fields.remove("demand");
        }
        unfit.removeFrom(fields, own);
        JsonValue json = new JsonValue(fields, "", unit);
        Item.Builder builder = Item.builder("", ItemJson.NO_DEMAND);
        List<String> problems = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            try {
                setter(json, field).accept(builder);
            } catch (InvalidInputException fault) {
                problems.addAll(fault.problems());
            }
        }
        // Exporters write an unknown figure as null, and 0 in its place would give a plausible but wrong plan.
        for (String key : List.of("unitCost", "leadTime")) {
            if (own.path(key).isNull()) {
                problems.add(key + " is null. Give a value, or leave the field out to take the default.");
            }
        }
        if (!json.has("id")) {
            problems.add("id is missing. Give every item an id.");
        }
        if (!fitted && !json.has("demand")) {
            problems.add("demand is missing. Give it, or give a history with --history.");
        }
        if (row != null
                && !row.unstocked()
                && !json.has("leadTime")
                && UnfitDefaults.fits(ItemField.LEAD_TIME, fields)) {
            problems.add(
                    "leadTime is missing. Give it in a column, or for all items that lack one with --lead-time \"14 days\".");
        }
        try {
            if (problems.isEmpty()) {
                Item item = (inUse == null ? builder : builder.current(inUse)).build();
                return row == null ? item : forTables.complete(item, fields, row);
            }
        } catch (InvalidInputException fault) {
            problems.addAll(fault.reasons());
        }
        faults.add(place, own.path("id").asText(""), new InvalidInputException(problems));
        return null;
    }

    private Consumer<Item.Builder> setter(JsonValue item, Map.Entry<String, JsonNode> field) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(
                Map.entry(field.getKey(), field.getValue()), key -> ItemJson.read(item, key.getKey()));
    }

    private void countOverruled(ObjectNode own) {
        for (int i = 0; i < overruled.length; i++) {
            String field = options.get(i).field();
            JsonNode value = own.at("/" + field.replace('.', '/'));
            if (value.isMissingNode() && field.startsWith("costs.holding")) {
                value = own.path("costs").path(field.endsWith("Rate") ? "holding" : "holdingRate");
            }
            overruled[i] += value.isMissingNode() ? 0 : 1;
        }
    }

    /** For the summary: the defaults that the tables' items took. */
    List<String> notes() {
        return forTables.notes();
    }

    /** Warnings of the options and defaults that some of the {@code count} items read did not take. */
    List<String> warnings(int count) {
        List<String> warnings = new ArrayList<>(unfit.warnings());
        warnings.addAll(forTables.warnings());
        for (int i = 0; i < overruled.length; i++) {
            if (overruled[i] > 0) {
                warnings.add(options.get(i).option() + " does not apply to " + Words.number(overruled[i]) + " of "
                        + Words.count(count, "item") + ": an item's own value comes before an option.");
            }
        }
        return warnings;
    }
}
