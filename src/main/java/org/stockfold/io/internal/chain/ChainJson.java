package org.stockfold.io.internal.chain;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.DemandJson;
import org.stockfold.io.internal.JsonFiles;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.io.internal.table.TableOptions;
import org.stockfold.placement.Link;
import org.stockfold.placement.Stage;
import org.stockfold.support.internal.Words;

/** Reads a chain file, which chain.schema.json describes. */
final class ChainJson {
    static final List<String> KEYS = List.of(
            "$schema",
            "formatVersion",
            "description",
            "timeUnit",
            "holdingRate",
            "cycleService",
            "stages",
            "links",
            "history");
    static final List<String> STAGE_KEYS = List.of(
            "id",
            "description",
            "leadTime",
            "costAdded",
            "demand",
            "cycleService",
            "maxServiceTime",
            "fixedServiceTime",
            "currentServiceTime",
            "stockAllowed",
            "attributes");

    private ChainJson() {}

    static ChainDraft read(Path file) {
        ObjectNode node = JsonFiles.read(file);
        try {
            JsonValue root = JsonValue.root(node).object(KEYS);
            ChainDraft draft = new ChainDraft();
            draft.unit = root.unit();
            draft.yearlyHoldingRate = root.get("holdingRate")
                    .orNull(rate -> rate.rate() * root.unit().convert(1, TimeUnit.YEAR));
            draft.cycleService = root.get("cycleService").orNull(JsonValue::share);
            if (root.has("history")) {
                JsonValue history = root.get("history");
                draft.history.addAll(history.build(() -> TableOptions.filesOf(history.node()).stream()
                        .map(file::resolveSibling)
                        .toList()));
                draft.historyOptions = history.build(() -> TableOptions.fromJson(history.node()));
            }
            List<InvalidInputException> faults = new ArrayList<>();
            each(root.get("stages"), faults, stage -> draft.entries.add(entry(file, stage)));
            if (root.has("links")) {
                each(root.get("links"), faults, link -> draft.links.add(link(link)));
            }
            if (!faults.isEmpty()) {
                throw InvalidInputException.of(faults);
            }
            return draft;
        } catch (InvalidInputException fault) {
            throw fault.at(file.toString());
        }
    }

    private static void each(JsonValue list, List<InvalidInputException> faults, Consumer<JsonValue> reader) {
        for (JsonValue element : list.list(value -> value)) {
            try {
                reader.accept(element);
            } catch (InvalidInputException fault) {
                faults.add(fault);
            }
        }
    }

    private static ChainDraft.Entry entry(Path file, JsonValue listed) {
        String id = listed.object(STAGE_KEYS).get("id").text();
        JsonValue json = new JsonValue(listed.node(), "", listed.unit());
        Stage.Builder stage = Stage.builder(id);
        Demand demand;
        Double service;
        try {
            stage.description(json.get("description").or("", JsonValue::text))
                    .leadTime(json.get("leadTime").duration())
                    .costAdded(json.get("costAdded").number())
                    .maxServiceTime(json.get("maxServiceTime").orNull(JsonValue::duration))
                    .fixedServiceTime(json.get("fixedServiceTime").orNull(JsonValue::duration))
                    .currentServiceTime(json.get("currentServiceTime").orNull(JsonValue::duration))
                    .stockAllowed(json.get("stockAllowed").or(true, JsonValue::flag))
                    .attributes(json.get("attributes").or(Map.of(), map -> map.map(JsonValue::text)));
            demand = json.get("demand").orNull(ChainJson::demand);
            service = json.get("cycleService").orNull(JsonValue::share);
        } catch (InvalidInputException fault) {
            throw fault.at("stage " + Words.quoted(id));
        }
        return new ChainDraft.Entry(file.toString(), stage.build(), demand, service);
    }

    /** A mean and a standard deviation for a period, or demand as a problem file gives it. */
    private static Demand demand(JsonValue json) {
        if (json.has("type")) {
            return DemandJson.read(json);
        }
        json.object("mean", "sd", "period", "type");
        return ChainDraft.demand(
                json.get("period").or(1.0, JsonValue::duration),
                json.get("mean").number(),
                json.get("sd").number());
    }

    private static Link link(JsonValue json) {
        json.object("from", "to", "quantity");
        return Link.of(
                json.get("from").text(),
                json.get("to").text(),
                json.get("quantity").or(1.0, JsonValue::number));
    }
}
