package org.stockfold.io.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Gradient;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/** Writes plan.json. The totals are for the reader's convenience; {@link PlanReader} derives them again. */
public final class PlanWriter {
    private PlanWriter() {}

    /** Writes the file whole or not at all. */
    public static void write(Plan plan, Path file) throws IOException {
        JsonObject head = JsonObject.file(plan.timeUnit())
                .put("status", plan.status())
                .put("cost", plan.cost())
                .put("lowerBound", plan.lowerBound())
                .put("gap", plan.gap())
                .put("boundScope", plan.boundScope())
                .put("method", plan.method())
                .putUnlessZero("halfWidth", plan.halfWidth())
                .put("stockValue", plan.stockValue())
                .put("fillRate", plan.fillRate())
                .put("fillRateByValue", plan.fillRateByValue())
                .put("notes", plan.notes());
        // A script may loop over the limits without asking whether there are any.
        plan.limits().stream()
                .map(PlanWriter::limit)
                .map(JsonObject::node)
                .forEach(head.node().putArray("limits")::add);
        JsonFiles.write(
                file, head.node(), "items", plan.items(), item -> item(item).node());
    }

    private static JsonObject limit(LimitUse use) {
        return new JsonObject()
                .put("name", use.name())
                .put("kind", use.kind())
                .put("measure", use.measure())
                .put("group", use.group())
                .put("used", use.used())
                .put("limit", use.limit())
                .put("price", use.price())
                .put("reviewCycle", use.reviewCycle())
                .put("slot", use.slot())
                .put("slotLength", use.slotLength())
                .put("nearestReachable", use.nearestReachable())
                .put("exceededShare", use.exceededShare())
                .put("exceededHalfWidth", use.exceededHalfWidth());
    }

    private static JsonObject item(ItemPlan item) {
        JsonObject json = new JsonObject()
                .put("id", item.id())
                .put("description", item.description())
                .put("model", item.model())
                .putUnlessZero("unitCost", item.unitCost())
                .put("leadTime", item.leadTime())
                .putUnlessZero("minOrder", item.minOrder())
                .putUnlessZero("packSize", item.packSize())
                .put(
                        "demand",
                        new JsonObject()
                                .put("mean", item.demandMean())
                                .put("sd", item.demandSd())
                                .put("distribution", item.demandDistribution()))
                .put("targets", ServiceJson.write(item.targets()))
                .putUnless("pinned", item.pinned(), false)
                .put("attributes", item.attributes());
        return scored(json, item.policy(), item.performance(), item.notes())
                .put("current", candidate(item.current()))
                .put("nextBest", candidate(item.nextBest()))
                .put("withoutLimits", candidate(item.withoutLimits()));
    }

    private static @Nullable JsonObject candidate(@Nullable Candidate candidate) {
        return candidate == null
                ? null
                : scored(new JsonObject(), candidate.policy(), candidate.performance(), List.of());
    }

    /** One list holds all of an item's notes, the model's last, so that a reader of the file misses none. */
    private static JsonObject scored(JsonObject json, Policy policy, Performance figures, List<String> itemNotes) {
        Gradient gradient = figures.gradient();
        return json.put("policy", PolicyJson.write(policy))
                .put(
                        "cost",
                        new JsonObject()
                                .put("total", figures.cost())
                                .put("ordering", figures.orderingCost())
                                .put("holding", figures.holdingCost())
                                .put("shortage", figures.shortageCost())
                                .put("operating", figures.operatingCost()))
                .put("service", ServiceJson.write(figures.service()))
                .put("meanStock", figures.meanStock())
                .put("method", figures.method())
                .putUnless("halfWidth", figures.halfWidth(), figures.method() == Method.SIMULATED ? Double.NaN : 0.0)
                .put(
                        "orders",
                        new JsonObject()
                                .putUnlessZero("rate", figures.orderRate())
                                .putUnlessZero("mean", figures.orderMean())
                                .putUnlessZero("variance", figures.orderVariance()))
                .put(
                        "peak",
                        new JsonObject()
                                .putUnlessZero("mean", figures.peakMean())
                                .putUnlessZero("variance", figures.peakVariance()))
                .put("details", figures.details())
                .put("gradient", gradient == null ? null : gradient(gradient))
                .put(
                        "searchPath",
                        figures.searchPath().stream().map(PolicyJson::write).toList())
                .put(
                        "notes",
                        Stream.concat(itemNotes.stream(), figures.notes().stream())
                                .toList())
                .putUnlessZero("modelNoteCount", figures.notes().size());
    }

    private static JsonObject gradient(Gradient gradient) {
        return new JsonObject()
                .put("reorderPoint", gradient.reorderPoint())
                .put("reorderPointHalfWidth", gradient.reorderPointHalfWidth())
                .put("orderUpTo", gradient.orderUpTo())
                .put("orderUpToHalfWidth", gradient.orderUpToHalfWidth());
    }
}
