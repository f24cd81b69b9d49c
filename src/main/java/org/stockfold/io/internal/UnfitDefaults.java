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
import org.stockfold.support.internal.Words;

/**
 * Takes from an item the defaults and options that its model would refuse, so that one set of them can serve a mixed
 * catalogue. What the item sets itself stays, for the model to judge. An application's own model gets every default.
 */
final class UnfitDefaults {
    private static final List<String> LINE = List.of("line", "costs.running", "costs.idle");
    private static final List<String> ORDERING =
            List.of("costs.backorder", "costs.late", "packSize", "batches", "costTiming");
    private static final List<String> SCHEDULE = List.of("leadTime", "reviewCycles", "service.cycleService");

    /** Values that every model accepts, because they say what holds anyway. */
    private static final Set<String> NEUTRAL = Set.of("backorders", "asNeeded", "continuous");

    private final Map<String, Integer> itemsByField = new TreeMap<>();
    private int items;

    /** Changes {@code fields}, the item's {@code own} laid over the defaults, but none of the objects within it. */
    void removeFrom(ObjectNode fields, ObjectNode own) {
        String model = fields.path("model").asText("periodic");
        List<String> removed = new ArrayList<>();
        for (String type : unfitPolicies(model, fields)) {
            if (!own.has("policies") && removePolicy(fields, type)) {
                removed.add("policies: " + type);
            }
        }
        for (String field : unfitFields(model, fields)) {
            if (isSet(at(fields, field)) && at(own, field).isMissingNode()) {
                remove(fields, field);
                removed.add(field);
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

    private static List<String> unfitPolicies(String model, ObjectNode fields) {
        return switch (model) {
            case "periodic" -> losesSales(fields) ? List.of("orderUpTo", "makeToOrder") : List.of("orderUpTo");
            case "continuous" -> List.of("orderUpTo", "makeToOrder", "none");
            case "safetyFactor" -> List.of("fixedQuantity", "makeToOrder", "none");
            case "production", "queue" -> List.of("orderUpTo", "makeToOrder", "fixedQuantity");
            default -> List.of();
        };
    }

    private static List<String> unfitFields(String model, ObjectNode fields) {
        List<String> unfit = new ArrayList<>();
        switch (model) {
            case "periodic" -> {
                unfit.addAll(LINE);
                unfit.addAll(List.of("costTiming", losesSales(fields) ? "costs.backorder" : "costs.lostSale"));
                boolean orders = at(fields, "demand.type").asText().equals("orders");
                if (!orders || losesSales(fields)) {
                    unfit.addAll(List.of("costs.late", "service.meanWait"));
                }
                if (!orders) {
                    unfit.add("service.servedAtOnce");
                }
            }
            case "continuous" -> {
                unfit.addAll(LINE);
                unfit.addAll(List.of("shortage", "costs.lostSale", "costs.late", "reviewCycles", "batches"));
                boolean minMax =
                        !fields.hasNonNull("policies") || policies(fields).contains("minMax");
                if (minMax && fields.path("packSize").asDouble() != 1) {
                    unfit.add("packSize");
                }
            }
            case "safetyFactor" -> {
                unfit.addAll(LINE);
                unfit.addAll(ORDERING);
                unfit.addAll(List.of(
                        "shortage", "costs.lostSale", "minOrder", "step", "service.servedAtOnce", "service.meanWait"));
            }
            case "production", "queue" -> {
                unfit.addAll(ORDERING);
                unfit.addAll(SCHEDULE);
                unfit.add(model.equals("queue") ? "service.servedAtOnce" : "service.meanWait");
            }
            default -> {}
        }
        return unfit;
    }

    private static boolean losesSales(ObjectNode fields) {
        return fields.path("shortage").asText().equals("lostSales");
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
