package org.stockfold.io.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stockfold.probability.Distribution;
import org.stockfold.support.internal.Words;

/** Distributions as files spell them. A plain value stands for a constant. */
public final class DistributionJson {
    private static final List<String> TYPES = List.of(
            "constant",
            "discrete",
            "poisson",
            "geometric",
            "negativeBinomial",
            "normal",
            "exponential",
            "gamma",
            "uniform",
            "beta",
            "lognormal",
            "intermittent");
    private static final Set<String> COUNTS = Set.of("poisson", "geometric", "negativeBinomial");

    private DistributionJson() {}

    /** A distribution of units. */
    public static Distribution quantity(JsonValue json) {
        return read(json, false);
    }

    /** A distribution of time, whose parameters may carry units. */
    public static Distribution duration(JsonValue json) {
        return read(json, true);
    }

    private static Distribution read(JsonValue json, boolean time) {
        if (!json.node().isObject()) {
            if (!json.node().isNumber() && !(time && json.node().isTextual())) {
                throw json.wanted(
                        time
                                ? "a duration such as \"14 days\", or a distribution"
                                : "a number, or a distribution such as {\"type\": \"poisson\", \"mean\": 4}");
            }
            double value = time ? json.duration() : json.number();
            return json.build(() -> Distribution.constant(value));
        }
        String type = json.get("type").choice(TYPES);
        json.object(("type " + parameters(type)).split(" ", -1));
        Function<JsonValue, Double> measure =
                !time ? JsonValue::number : COUNTS.contains(type) ? DistributionJson::wholeUnits : JsonValue::duration;
        ToDoubleFunction<String> scaled = key -> measure.apply(json.get(key));
        return json.build(() -> switch (type) {
            case "constant" -> Distribution.constant(scaled.applyAsDouble("value"));
            case "discrete" ->
                Distribution.discrete(
                        json.get("values").list(measure),
                        json.get("probabilities").list(JsonValue::share));
            case "poisson" -> Distribution.poisson(scaled.applyAsDouble("mean"));
            case "geometric" -> Distribution.geometric(scaled.applyAsDouble("mean"));
            case "negativeBinomial" ->
                Distribution.negativeBinomial(scaled.applyAsDouble("mean"), scaled.applyAsDouble("sd"));
            case "normal" -> Distribution.normal(scaled.applyAsDouble("mean"), scaled.applyAsDouble("sd"));
            case "exponential" -> Distribution.exponential(scaled.applyAsDouble("mean"));
            case "gamma" -> Distribution.gamma(json.get("shape").number(), scaled.applyAsDouble("scale"));
            case "uniform" -> Distribution.uniform(scaled.applyAsDouble("min"), scaled.applyAsDouble("max"));
            case "beta" ->
                Distribution.beta(
                        json.get("alpha").number(),
                        json.get("beta").number(),
                        scaled.applyAsDouble("min"),
                        scaled.applyAsDouble("max"));
            case "lognormal" -> Distribution.lognormal(scaled.applyAsDouble("mean"), scaled.applyAsDouble("sd"));
            default -> Distribution.intermittent(json.get("probability").share(), read(json.get("size"), time));
        });
    }

    private static String parameters(String type) {
        return switch (type) {
            case "constant" -> "value";
            case "discrete" -> "values probabilities";
            case "poisson", "geometric", "exponential" -> "mean";
            case "gamma" -> "shape scale";
            case "uniform" -> "min max";
            case "beta" -> "alpha beta min max";
            case "intermittent" -> "probability size";
            default -> "mean sd";
        };
    }

    /** A Poisson number of days is no Poisson number of weeks, so a count cannot be converted from another unit. */
    private static double wholeUnits(JsonValue json) {
        double duration = json.duration();
        String own = Words.key(json.unit());
        if (json.node().isTextual() && !json.node().textValue().contains(own)) {
            throw json.problem("is not in " + own + "s, which this type of distribution counts. Give it in " + own
                    + "s, or use the type gamma or discrete.");
        }
        return duration;
    }

    /** The distribution as {@link #quantity} and {@link #duration} read it. */
    public static JsonObject write(Distribution distribution) {
        JsonObject json = new JsonObject().put("type", distribution.type());
        distribution
                .parameters()
                .forEach((name, value) -> json.put(name, value instanceof Distribution inner ? write(inner) : value));
        return json;
    }
}
