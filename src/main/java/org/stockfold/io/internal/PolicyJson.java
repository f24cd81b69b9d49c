package org.stockfold.io.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Policy;

/** A policy as problem and plan files spell it. */
final class PolicyJson {
    private PolicyJson() {}

    static Policy read(JsonValue json) {
        if (!json.node().isObject()) {
            throw json.wanted("a policy such as {\"type\": \"minMax\", \"reorderPoint\": 14, \"orderUpTo\": 40}");
        }
        Policy.Type type = json.get("type").choice(Policy.Type.class);
        List<String> keys = new ArrayList<>(List.of("type", "reviewCycle", "offset"));
        keys.addAll(levels(type));
        json.object(keys);
        return json.build(() -> rule(type, json)
                .withReviewCycle(json.get("reviewCycle").or(0.0, JsonValue::duration))
                .withOffset(json.get("offset").orNull(JsonValue::duration)));
    }

    /** The names of the figures that a rule of this type has. */
    static List<String> levels(Policy.Type type) {
        return switch (type) {
            case MIN_MAX -> List.of("reorderPoint", "orderUpTo");
            case CAPPED -> List.of("reorderPoint", "orderUpTo", "maxOrder");
            case FIXED_QUANTITY -> List.of("reorderPoint", "orderQuantity");
            case MAKE_TO_ORDER -> List.of("lot");
            case ORDER_UP_TO -> List.of("safetyFactor", "orderUpTo");
            case NONE -> List.of();
        };
    }

    /** The figure of that name, or null if the policy's type has none. */
    static @Nullable Double level(Policy policy, String name) {
        if (!levels(policy.type()).contains(name)) {
            return null;
        }
        return switch (name) {
            case "reorderPoint" -> policy.reorderPoint();
            case "orderUpTo" -> policy.orderUpTo();
            case "orderQuantity" -> policy.orderQuantity();
            case "maxOrder" -> policy.maxOrder();
            case "lot" -> policy.lot();
            default -> policy.safetyFactor();
        };
    }

    private static Policy rule(Policy.Type type, JsonValue json) {
        return switch (type) {
            case MIN_MAX ->
                Policy.minMax(
                        json.get("reorderPoint").number(), json.get("orderUpTo").number());
            case FIXED_QUANTITY ->
                Policy.fixedQuantity(
                        json.get("reorderPoint").number(),
                        json.get("orderQuantity").number());
            case CAPPED ->
                Policy.capped(
                        json.get("reorderPoint").number(),
                        json.get("orderUpTo").number(),
                        json.get("maxOrder").number());
            case MAKE_TO_ORDER -> Policy.makeToOrder(json.get("lot").number());
            case ORDER_UP_TO ->
                Policy.orderUpTo(
                        json.get("safetyFactor").number(), json.get("orderUpTo").numberOrZero());
            case NONE -> Policy.none();
        };
    }

    static JsonObject write(Policy policy) {
        JsonObject json =
                new JsonObject().put("type", policy.type()).putUnlessZero("reviewCycle", policy.reviewCycle());
        levels(policy.type()).forEach(name -> json.put(name, level(policy, name)));
        return json.put("offset", policy.offset());
    }
}
