package org.stockfold.io.internal.chain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.JsonFiles;
import org.stockfold.io.internal.JsonObject;
import org.stockfold.io.internal.SpreadsheetCsv;
import org.stockfold.io.internal.text.SpreadsheetText;
import org.stockfold.placement.PlacementPlan;
import org.stockfold.placement.PromiseCost;
import org.stockfold.placement.StagePlan;
import org.stockfold.support.internal.Words;
import org.stockfold.wording.internal.Phrases;

/** Writes placement.json and placement.csv, each whole or not at all. Costs are for a year. */
public final class PlacementWriter {
    private PlacementWriter() {}

    /** Durations and demand are in the chain's time unit. The curve may be empty. */
    public static void json(PlacementPlan plan, List<PromiseCost> curve, Path file) throws IOException {
        PlacementPlan today = plan.current();
        JsonObject head = JsonObject.file(plan.chain().timeUnit())
                .put("costPer", TimeUnit.YEAR)
                .put("status", !plan.isFeasible() ? "notFound" : plan.isOptimal() ? "optimal" : "feasible")
                .put("cost", plan.cost())
                .put("lowerBound", plan.lowerBound())
                .put("gap", plan.gap())
                .put("pipelineCost", plan.pipelineCost())
                .put("currentCost", today == null ? null : today.cost())
                .put("saving", today == null ? null : today.cost() - plan.cost())
                .put(
                        "costByPromise",
                        curve.stream()
                                .map(point -> new JsonObject()
                                        .put("change", point.change())
                                        .put("meanPromise", point.meanPromise())
                                        .put("cost", point.plan().cost())
                                        .put("lowerBound", point.plan().lowerBound()))
                                .toList());
        JsonFiles.write(file, head.node(), "stages", plan.stages(), stage -> {
            JsonObject json = new JsonObject();
            fields(stage, today).forEach(json::put);
            return json.node();
        });
    }

    private static Map<String, Object> fields(StagePlan stage, @Nullable PlacementPlan today) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", stage.stage().id());
        fields.put("description", stage.stage().description());
        fields.put("serviceTime", stage.serviceTime());
        fields.put("inboundServiceTime", stage.inboundServiceTime());
        fields.put("netLeadTime", stage.netLeadTime());
        fields.put("safetyStock", stage.safetyStock());
        fields.put("baseStock", stage.baseStock());
        fields.put("pipelineStock", stage.pipelineStock());
        fields.put("demand", stage.demandMean());
        fields.put("unitValue", stage.unitValue());
        fields.put("cost", stage.cost());
        if (today != null) {
            StagePlan before = today.stage(stage.stage().id());
            fields.put("currentServiceTime", before.serviceTime());
            fields.put("currentSafetyStock", before.safetyStock());
            fields.put("currentCost", before.cost());
        }
        return fields;
    }

    /** One row a stage, with the unit of time in the name of each duration and rate. */
    public static void csv(PlacementPlan plan, Path file) throws IOException {
        PlacementPlan today = plan.current();
        String unit = Phrases.capital(Words.key(plan.chain().timeUnit()));
        SpreadsheetCsv.write(
                file, plan.chain().stages().stream().map(stage -> stage.id() + stage.description()), csv -> {
                    csv.writeRecord(fields(plan.stages().get(0), today).keySet().stream()
                            .map(key -> header(key, unit))
                            .toList());
                    for (StagePlan stage : plan.stages()) {
                        csv.writeRecord(fields(stage, today).values().stream()
                                .map(value -> value instanceof Double number
                                        ? Words.plain(number)
                                        : SpreadsheetText.protect(value.toString()))
                                .toList());
                    }
                });
    }

    private static String header(String key, String unit) {
        return switch (key) {
            case "serviceTime", "inboundServiceTime", "netLeadTime", "currentServiceTime" -> key + unit + "s";
            case "demand" -> key + "Per" + unit;
            case "cost", "currentCost" -> key + "PerYear";
            default -> key;
        };
    }
}
