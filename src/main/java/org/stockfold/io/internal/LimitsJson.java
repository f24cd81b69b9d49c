package org.stockfold.io.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Limits;

/** The shared limits as a problem file spells them. A plain value stands for a limit's amount or target. */
final class LimitsJson {
    private static final double PEAK_CONFIDENCE = 0.95;

    private LimitsJson() {}

    static Limits read(JsonValue json) {
        json.object("budget", "capacity", "fillRate", "named");
        return Limits.builder()
                .budget(json.get("budget").orNull(LimitsJson::budget))
                .capacity(json.get("capacity").orNull(LimitsJson::capacity))
                .fillRate(json.get("fillRate").orNull(LimitsJson::fillRate))
                .named(json.get("named").or(List.of(), named -> named.list(NamedLimitJson::read)))
                .build();
    }

    private static Budget budget(JsonValue json) {
        if (!json.node().isObject()) {
            return Budget.average(json.number());
        }
        double amount =
                json.object("amount", "basis", "confidence").get("amount").number();
        if (json.get("basis").or(Budget.Basis.AVERAGE, basis -> basis.choice(Budget.Basis.class))
                == Budget.Basis.PEAK) {
            return Budget.peak(amount, json.get("confidence").or(PEAK_CONFIDENCE, JsonValue::share));
        }
        if (json.has("confidence")) {
            throw json.get("confidence")
                    .problem("has no meaning for an average budget. Remove it, or set basis to peak.");
        }
        return Budget.average(amount);
    }

    private static FillRateLimit fillRate(JsonValue json) {
        if (!json.node().isObject()) {
            return FillRateLimit.of(json.share());
        }
        return FillRateLimit.of(
                json.object("target", "weighting").get("target").share(),
                json.get("weighting")
                        .or(FillRateLimit.Weighting.UNITS, name -> name.choice(FillRateLimit.Weighting.class)));
    }

    private static Capacity capacity(JsonValue json) {
        Capacity.Builder capacity = Capacity.builder();
        if (!json.node().isObject()) {
            return capacity.amount(json.number()).build();
        }
        json.object("mode", "amount", "otherAmount", "confidence", "pooled", "slot");
        JsonValue amount = json.get("amount");
        if (amount.node().isArray()) {
            capacity.slotAmounts(amount.list(JsonValue::number));
        } else if (amount.node().isObject()) {
            capacity.cycleAmounts(byCycle(amount));
        } else if (json.has("otherAmount")) {
            throw json.get("otherAmount").problem("needs amounts by cycle. Remove it, or give amount as an object.");
        }
        capacity.amount(
                amount.node().isContainerNode()
                        ? json.get("otherAmount").orNull(JsonValue::number)
                        : Double.valueOf(amount.number()));
        if (json.has("mode")) {
            capacity.mode(json.get("mode").choice(Capacity.Mode.class));
        }
        if (json.has("confidence")) {
            capacity.confidence(json.get("confidence").share());
        }
        return capacity.pooled(json.get("pooled").or(false, JsonValue::flag))
                .slot(json.get("slot").or(0.0, JsonValue::duration))
                .build();
    }

    private static Map<Double, Double> byCycle(JsonValue json) {
        Map<Double, Double> amounts = new TreeMap<>();
        String name = "a cycle of " + json.name();
        json.map(JsonValue::number).forEach((key, units) -> {
            // A key is always text, so a bare number of time units comes in quotes here.
            double cycle =
                    key.matches("[\\d.eE+-]+") ? Units.amount(name, key) : Units.duration(name, key, json.unit());
            if (cycle == 0) {
                throw json.problem("has a cycle of 0. Give a review cycle such as \"14 days\".");
            }
            if (amounts.put(cycle, units) != null) {
                throw json.problem("gives the cycle \"" + key + "\" twice. Keep one amount for it.");
            }
        });
        return amounts;
    }

    static JsonObject write(Limits limits) {
        JsonObject json = new JsonObject();
        Budget budget = limits.budget();
        if (budget != null) {
            json.put(
                    "budget",
                    new JsonObject()
                            .put("amount", budget.amount())
                            .put("basis", budget.basis())
                            .put("confidence", budget.basis() == Budget.Basis.PEAK ? budget.confidence() : null));
        }
        Capacity capacity = limits.capacity();
        if (capacity != null) {
            boolean oneAmount =
                    capacity.cycleAmounts().isEmpty() && capacity.slotAmounts().isEmpty();
            json.put(
                    "capacity",
                    new JsonObject()
                            .put("mode", capacity.mode())
                            .put(
                                    "amount",
                                    capacity.mode() == Capacity.Mode.CALENDAR
                                            ? capacity.slotAmounts()
                                            : capacity.cycleAmounts())
                            .put(oneAmount ? "amount" : "otherAmount", capacity.amount())
                            .put("confidence", capacity.confidence())
                            .putUnless("pooled", capacity.pooled(), false)
                            .putUnlessZero("slot", capacity.slot()));
        }
        FillRateLimit fillRate = limits.fillRate();
        if (fillRate != null) {
            json.put(
                    "fillRate",
                    new JsonObject().put("target", fillRate.target()).put("weighting", fillRate.weighting()));
        }
        return json.put(
                "named", limits.named().stream().map(NamedLimitJson::write).toList());
    }
}
