package org.stockfold.io.internal.network;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.io.internal.JsonValue;

/**
 * Looks a field up in several places, such as a retailer's own entry, the options and the defaults. A value keeps the
 * name of the place that it came from, so an error points there.
 */
final class LayeredFields {
    /** Maps a dotted name to what stands there, or to null. */
    interface Layer {
        @Nullable
        JsonValue find(String field);
    }

    private final JsonValue owner;
    private final List<Layer> layers;

    /** The first layer wins. A field that none has is reported as missing from {@code owner}. */
    LayeredFields(JsonValue owner, List<Layer> layers) {
        this.owner = owner;
        this.layers = layers;
    }

    static Layer of(JsonValue object) {
        return field -> {
            JsonValue value = descend(object, field);
            return value.isPresent() ? value : null;
        };
    }

    JsonValue get(String field) {
        return either(field, field).getValue();
    }

    /** Whichever of two rival fields the first layer with one of them has, with its name. */
    Map.Entry<String, JsonValue> either(String field, String rival) {
        for (Layer layer : layers) {
            JsonValue value = layer.find(field);
            JsonValue other = field.equals(rival) ? null : layer.find(rival);
            if (value != null && other != null) {
                throw value.problem("and " + other.name() + " are both given. Keep one of them.");
            }
            if (value != null) {
                return Map.entry(field, value);
            }
            if (other != null) {
                return Map.entry(rival, other);
            }
        }
        return Map.entry(field, descend(owner, field));
    }

    private static JsonValue descend(JsonValue object, String field) {
        JsonValue value = object;
        for (String key : field.split("\\.", -1)) {
            value = value.get(key);
        }
        return value;
    }
}
