package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.support.internal.Words;

/** Builds an object to be written. It leaves out what is null or empty, and writes 14.0 as 14. */
public final class JsonObject {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final ObjectNode node = NODES.objectNode();

    /** The start of a file: its format and its time unit. */
    public static JsonObject file(TimeUnit unit) {
        return new JsonObject().put("formatVersion", JsonFiles.FORMAT_VERSION).put("timeUnit", unit);
    }

    /** Adds a number, text, boolean, enum constant, node or object, or a list or map of them. */
    public JsonObject put(String key, @Nullable Object value) {
        if (value != null && !"".equals(value)) {
            JsonNode child = node(value);
            if (!child.isContainerNode() || !child.isEmpty()) {
                node.set(key, child);
            }
        }
        return this;
    }

    /** Adds a value unless it is the one that a reader assumes. */
    public JsonObject putUnless(String key, Object value, Object assumed) {
        return value.equals(assumed) ? this : put(key, value);
    }

    /** Adds a number unless it is 0. */
    public JsonObject putUnlessZero(String key, double value) {
        return putUnless(key, value, 0.0);
    }

    /** What was built. */
    public ObjectNode node() {
        return node;
    }

    private static JsonNode node(Object value) {
        if (value instanceof Number number) {
            return number(number);
        } else if (value instanceof JsonObject object) {
            return object.node;
        } else if (value instanceof JsonNode ready) {
            return ready;
        } else if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        } else if (value instanceof Enum<?> constant) {
            return NODES.textNode(Words.key(constant));
        } else if (value instanceof List<?> list) {
            ArrayNode array = NODES.arrayNode();
            list.forEach(element -> array.add(node(element)));
            return array;
        } else if (value instanceof Map<?, ?> map) {
            ObjectNode object = NODES.objectNode();
            map.forEach((key, element) -> object.set(key.toString(), node(element)));
            return object;
        }
        return NODES.textNode((String) value);
    }

    private static JsonNode number(Number number) {
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("A figure to be written is " + value);
        }
        boolean whole =
                number instanceof Long || (Math.abs(value) < 1e15 && Double.compare(value, (double) (long) value) == 0);
        return whole ? NODES.numberNode(number.longValue()) : NODES.numberNode(value);
    }
}
