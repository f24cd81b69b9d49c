package org.stockfold.io.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.Policy;
import org.stockfold.probability.Distribution;

/** An item's fields as a problem file spells them. Each is read on its own, so that all faults can be named at once. */
final class ItemJson {
    /** Stands in until the demand is read or fitted. */
    static final Demand NO_DEMAND = Demand.perPeriod(1, Distribution.constant(0));

    static final Item ASSUMED = Item.builder("assumed", NO_DEMAND).build();
    private static final Map<String, Function<JsonValue, Consumer<Item.Builder>>> FIELDS = new LinkedHashMap<>();

    static {
        field("id", JsonValue::text, Item.Builder::id);
        field("description", JsonValue::text, Item.Builder::description);
        field("model", JsonValue::text, Item.Builder::model);
        field("unitCost", JsonValue::number, Item.Builder::unitCost);
        field("leadTime", DistributionJson::duration, Item.Builder::leadTime);
        field("demand", DemandJson::read, Item.Builder::demand);
        field("costs", ItemJson::costs, Item.Builder::costs);
        field("service", ServiceJson::read, Item.Builder::service);
        field("reviewCycles", json -> json.oneOrList(JsonValue::duration), Item.Builder::reviewCycles);
        field("policies", json -> json.oneOrList(type -> type.choice(Policy.Type.class)), Item.Builder::policies);
        field("batches", json -> json.choice(Item.Batches.class), Item.Builder::batches);
        field("shortage", json -> json.choice(Item.Shortage.class), Item.Builder::shortage);
        field("minOrder", JsonValue::number, Item.Builder::minOrder);
        field("packSize", JsonValue::number, Item.Builder::packSize);
        field("step", JsonValue::number, Item.Builder::step);
        field("minReorderPoint", JsonValue::number, Item.Builder::minReorderPoint);
        field("maxStock", JsonValue::number, Item.Builder::maxStock);
        field("maxCover", JsonValue::duration, Item.Builder::maxCover);
        field("shelfLife", JsonValue::duration, Item.Builder::shelfLife);
        field("stockBasis", json -> json.choice(Item.StockBasis.class), Item.Builder::stockBasis);
        field("line", ItemJson::line, Item.Builder::line);
        field("costTiming", json -> json.choice(Item.CostTiming.class), Item.Builder::costTiming);
        field("current", PolicyJson::read, Item.Builder::current);
        field("pinned", JsonValue::flag, Item.Builder::pinned);
        field("attributes", json -> json.map(JsonValue::text), Item.Builder::attributes);
        field("notes", json -> json.oneOrList(JsonValue::text), Item.Builder::notes);
    }

    private ItemJson() {}

    private static <T> void field(String key, Function<JsonValue, T> reader, BiConsumer<Item.Builder, T> setter) {
        FIELDS.put(key, json -> {
            T value = reader.apply(json);
            return builder -> setter.accept(builder, value);
        });
    }

    /** Reads one field of {@code item}, and returns what sets it. */
    static Consumer<Item.Builder> read(JsonValue item, String key) {
        Function<JsonValue, Consumer<Item.Builder>> field = FIELDS.get(key);
        if (field == null) {
            throw new InvalidInputException(item.unknownKey(key, FIELDS.keySet()));
        }
        return item.get(key).or(builder -> {}, field);
    }

    private static Costs costs(JsonValue json) {
        json.object(
                "order", "holding", "holdingRate", "backorder", "perUnitShort", "lostSale", "late", "running", "idle");
        JsonValue late = json.get("late");
        if (late.isPresent()) {
            late.object("cost", "after");
        }
        return Costs.builder()
                .order(json.get("order").numberOrZero())
                .holding(moneyRate(json.get("holding")))
                .holdingRate(json.get("holdingRate").or(0.0, JsonValue::rate))
                .backorder(moneyRate(json.get("backorder")))
                .perUnitShort(json.get("perUnitShort").numberOrZero())
                .lostSale(json.get("lostSale").numberOrZero())
                .late(moneyRate(late.get("cost")))
                .lateAfter(late.get("after").or(0.0, JsonValue::duration))
                .running(moneyRate(json.get("running")))
                .idle(moneyRate(json.get("idle")))
                .build();
    }

    private static double moneyRate(JsonValue json) {
        if (json.node().isTextual() && json.node().textValue().contains("%")) {
            throw json.wanted("an amount of money such as \"1.5/week\"; only holdingRate is a share of the unit cost");
        }
        return json.or(0.0, JsonValue::rate);
    }

    private static Line line(JsonValue json) {
        json.object("inspectionInterval", "setupTime", "processingTime");
        Distribution none = Distribution.constant(0);
        return Line.builder()
                .inspectionInterval(json.get("inspectionInterval").orNull(DistributionJson::duration))
                .setupTime(json.get("setupTime").or(none, DistributionJson::duration))
                .processingTime(json.get("processingTime").or(none, DistributionJson::duration))
                .build();
    }

    static JsonObject write(Item item) {
        Distribution leadTime = item.leadTime();
        Line line = item.line();
        Policy current = item.current();
        return new JsonObject()
                .put("id", item.id())
                .put("description", item.description())
                .putUnless("model", item.model(), ASSUMED.model())
                .putUnlessZero("unitCost", item.unitCost())
                .put(
                        "leadTime",
                        leadTime.type().equals("constant") ? leadTime.mean() : DistributionJson.write(leadTime))
                .put("demand", DemandJson.write(item.demand()))
                .put("costs", write(item.costs()))
                .put("service", ServiceJson.write(item.service()))
                .put("reviewCycles", item.reviewCycles())
                .putUnless("policies", item.policies(), ASSUMED.policies())
                .putUnless("batches", item.batches(), ASSUMED.batches())
                .putUnless("shortage", item.shortage(), ASSUMED.shortage())
                .putUnlessZero("minOrder", item.minOrder())
                .putUnlessZero("packSize", item.packSize())
                .putUnlessZero("step", item.step())
                .put("minReorderPoint", item.minReorderPoint())
                .put("maxStock", item.maxStock())
                .put("maxCover", item.maxCover())
                .put("shelfLife", item.shelfLife())
                .putUnless("stockBasis", item.stockBasis(), ASSUMED.stockBasis())
                .put("line", line == null ? null : write(line))
                .putUnless("costTiming", item.costTiming(), ASSUMED.costTiming())
                .put("current", current == null ? null : PolicyJson.write(current))
                .putUnless("pinned", item.pinned(), false)
                .put("attributes", item.attributes())
                .put("notes", item.notes());
    }

    private static JsonObject write(Costs costs) {
        return new JsonObject()
                .putUnlessZero("order", costs.order())
                .putUnlessZero("holding", costs.holding())
                .putUnlessZero("holdingRate", costs.holdingRate())
                .putUnlessZero("backorder", costs.backorder())
                .putUnlessZero("perUnitShort", costs.perUnitShort())
                .putUnlessZero("lostSale", costs.lostSale())
                .put(
                        "late",
                        new JsonObject().putUnlessZero("cost", costs.late()).putUnlessZero("after", costs.lateAfter()))
                .putUnlessZero("running", costs.running())
                .putUnlessZero("idle", costs.idle());
    }

    private static JsonObject write(Line line) {
        Distribution inspection = line.inspectionInterval();
        return new JsonObject()
                .put("inspectionInterval", inspection == null ? null : DistributionJson.write(inspection))
                .put("setupTime", DistributionJson.write(line.setupTime()))
                .put("processingTime", DistributionJson.write(line.processingTime()));
    }
}
