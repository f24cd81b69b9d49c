package org.stockfold.io.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.support.internal.Words;

/** A named limit as a problem file spells it. */
final class NamedLimitJson {
    private NamedLimitJson() {}

    static NamedLimit read(JsonValue json) {
        json.object("name", "measure", "times", "where", "whereNot", "per", "atMost", "atLeast", "otherAmount");
        NamedLimit.Measure measure = json.get("measure").choice(NamedLimit.Measure.class);
        boolean share = measure == NamedLimit.Measure.FILL_RATE;
        String other = share ? "atMost" : "atLeast";
        if (json.has(other)) {
            throw json.get(other)
                    .problem("has no meaning for the measure " + Words.key(measure) + ". Give " + key(measure) + ".");
        }
        Function<JsonValue, Double> number = share
                ? JsonValue::share
                : measure == NamedLimit.Measure.ORDER_RATE ? JsonValue::rate : JsonValue::number;
        JsonValue amount = json.get(key(measure));
        boolean byGroup = amount.node().isObject();
        if (!byGroup && json.has("otherAmount")) {
            throw json.get("otherAmount")
                    .problem("needs amounts by group. Remove it, or give " + key(measure) + " as an object.");
        }
        return NamedLimit.builder(json.get("name").text(), measure)
                .times(json.get("times").orNull(JsonValue::text))
                .where(conditions(json.get("where")))
                .whereNot(conditions(json.get("whereNot")))
                .per(json.get("per").orNull(JsonValue::text))
                .amount(byGroup ? json.get("otherAmount").orNull(number) : number.apply(amount))
                .groupAmounts(byGroup ? amount.map(number) : Map.of())
                .build();
    }

    private static Map<String, List<String>> conditions(JsonValue json) {
        return json.or(Map.of(), given -> given.map(values -> values.oneOrList(JsonValue::text)));
    }

    private static String key(NamedLimit.Measure measure) {
        return measure == NamedLimit.Measure.FILL_RATE ? "atLeast" : "atMost";
    }

    static JsonObject write(NamedLimit limit) {
        return new JsonObject()
                .put("name", limit.name())
                .put("measure", limit.measure())
                .put("times", limit.times())
                .put("where", limit.where())
                .put("whereNot", limit.whereNot())
                .put("per", limit.per())
                .put(key(limit.measure()), limit.groupAmounts())
                .put(limit.groupAmounts().isEmpty() ? key(limit.measure()) : "otherAmount", limit.amount());
    }
}
