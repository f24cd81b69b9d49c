package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/** Lays an item's fields over their defaults. */
final class Layers {
    /** Fields that say one thing in different ways, so that giving one replaces the others. */
    private static final List<List<String>> RIVALS = List.of(List.of("holding", "holdingRate"), DemandJson.ARRIVALS);

    private Layers() {}

    /**
     * Merges objects field by field and changes neither. Lists, plain values, nulls and objects of another {@code
     * type} replace what lies under them.
     */
    static ObjectNode merge(ObjectNode under, ObjectNode over) {
        return merge(under, over, false);
    }

    private static ObjectNode merge(ObjectNode under, ObjectNode over, boolean freeKeys) {
        ObjectNode merged = under.objectNode().setAll(under);
        for (List<String> rivals : RIVALS) {
            if (!freeKeys && rivals.stream().anyMatch(over::hasNonNull)) {
                merged.remove(rivals);
            }
        }
        for (Map.Entry<String, JsonNode> field : over.properties()) {
            JsonNode value = field.getValue();
            boolean free = field.getKey().equals("attributes");
            if (merged.get(field.getKey()) instanceof ObjectNode below
                    && value instanceof ObjectNode above
                    && (free || sameType(below, above))) {
                value = merge(below, above, free);
            }
            merged.set(field.getKey(), value);
        }
        return merged;
    }

    private static boolean sameType(ObjectNode below, ObjectNode above) {
        return !below.has("type") || !above.has("type") || below.get("type").equals(above.get("type"));
    }
}
