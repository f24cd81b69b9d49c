package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stockfold.catalog.Policy;
import org.stockfold.model.internal.ItemField;
import org.stockfold.model.internal.ItemShape;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.support.internal.Words;

/**
 * Takes from an item the defaults and options that its model would refuse, so that one set of them can serve a mixed
 * catalogue. What the item sets itself stays, for the model to judge. An application's own model gets every default.
 */
final class UnfitDefaults {
    /** Values that every model accepts, because they say what holds anyway. */
    private static final Set<String> NEUTRAL = Set.of("backorders", "asNeeded", "continuous");

    private final Map<String, Integer> itemsByField = new TreeMap<>();
    private int items;

    /** Changes {@code fields}, the item's {@code own} laid over the defaults, but none of the objects within it. */
    void removeFrom(ObjectNode fields, ObjectNode own) {
        ModelTraits traits = traits(fields);
        ItemShape shape = shape(fields);
        List<String> removed = new ArrayList<>();
        if (fields.has("policies") && !own.has("policies")) {
            for (Policy.Type type : Policy.Type.values()) {
                if (!traits.accepts(type, shape) && removePolicy(fields, Words.key(type))) {
                    removed.add("policies: " + Words.key(type));
                }
            }
            // With none left, the item falls back on min-max.
            shape = shape(fields);
        }
        for (ItemField field : ItemField.values()) {
            String path = field.path();
            if (!traits.accepts(field, shape)
                    && isSet(at(fields, path))
                    && at(own, path).isMissingNode()) {
                remove(fields, path);
                removed.add(path);
            }
        }
        removed.forEach(field -> itemsByField.merge(field, 1, Integer::sum));
        items += removed.isEmpty() ? 0 : 1;
    }

    /** One warning that counts what was removed, or none. */
    List<String> warnings() {
        if (items == 0) {
            return List.of();
        }
        return List.of("Some defaults or options do not apply to " + Words.count(items, "item")
                + ", because they have no meaning for the model, demand or kind of shortage: "
                + itemsByField.entrySet().stream()
                        .map(field -> field.getKey() + " (" + Words.count(field.getValue(), "item") + ")")
                        .collect(Collectors.joining(", "))
                + ".");
    }

    /** Whether the item's model has a use for the field. */
    static boolean fits(ItemField field, ObjectNode fields) {
        return traits(fields).accepts(field, shape(fields));
    }

    private static ModelTraits traits(ObjectNode fields) {
        return Models.traits(fields.path("model").asText(ItemJson.ASSUMED.model()));
    }

    private static ItemShape shape(ObjectNode fields) {
        return new ItemShape(
                at(fields, "demand.type").asText().equals("orders"),
                fields.path("shortage").asText().equals("lostSales"),
                !fields.hasNonNull("policies") || policies(fields).contains("minMax"),
                fields.path("packSize").asDouble() == 1);
    }

    private static List<String> policies(ObjectNode fields) {
        JsonNode listed = fields.path("policies");
        return listed.isArray() ? listed.valueStream().map(JsonNode::asText).toList() : List.of(listed.asText());
    }

    private static boolean removePolicy(ObjectNode fields, String type) {
        List<String> listed = policies(fields);
        if (!listed.contains(type)) {
            return false;
        }
        ArrayNode kept = fields.putArray("policies");
        listed.stream().filter(each -> !each.equals(type)).forEach(kept::add);
        if (kept.isEmpty()) {
            fields.remove("policies");
        }
        return true;
    }

    private static JsonNode at(ObjectNode fields, String field) {
        int dot = field.indexOf('.');
        return dot < 0
                ? fields.path(field)
                : fields.path(field.substring(0, dot)).path(field.substring(dot + 1));
    }

    private static boolean isSet(JsonNode value) {
        if (value.isNumber()) {
            return value.doubleValue() != 0;
        }
        return value.isTextual() ? !NEUTRAL.contains(value.textValue()) : !value.isEmpty();
    }

    private static void remove(ObjectNode fields, String field) {
        int dot = field.indexOf('.');
        if (dot < 0) {
            fields.remove(field);
        } else {
            // The group may be the defaults' own object, which other items share.
            String key = field.substring(0, dot);
            ObjectNode group = fields.path(key).deepCopy();
            group.remove(field.substring(dot + 1));
            fields.set(key, group);
        }
    }
}
