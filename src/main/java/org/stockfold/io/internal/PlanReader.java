package org.stockfold.io.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Gradient;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;

/** Reads plan.json. It passes over keys that it does not know, since later releases may add figures to format 1. */
public final class PlanReader {
    private static final String TOO_LARGE = "the figures are too large to add up. Solve again to get a sound plan.";

    private PlanReader() {}

    /** Throws {@link InvalidInputException} with every bad item. */
    public static Plan read(Path file) {
        Plan head = head(file);
        List<ItemPlan> items = new ArrayList<>();
        forEachItem(file, head.timeUnit(), items::add);
        Plan plan = head.toBuilder().items(items).build();
        if (!Double.isFinite(plan.cost()
                + plan.halfWidth()
                + plan.stockValue()
                + plan.fillRate()
                + Objects.requireNonNullElse(plan.fillRateByValue(), 0.0)
                + Objects.requireNonNullElse(plan.gap(), 0.0))) {
            throw new InvalidInputException(TOO_LARGE).at(file.toString());
        }
        return plan;
    }

    /** The plan without its items. */
    static Plan head(Path file) {
        ObjectNode head = JsonFiles.readAround(file, "items");
        return ProblemReader.naming(file, () -> {
            if (!head.has("status")) {
                throw new InvalidInputException(
                        "this is not a plan, as it has no status. Give a plan.json that solve wrote.");
            }
            JsonValue json = JsonValue.root(head);
            return Plan.builder(json.unit())
                    .status(json.get("status").choice(Plan.Status.class))
                    .lowerBound(json.get("lowerBound").orNull(JsonValue::number))
                    .boundScope(json.get("boundScope")
                            .or(Plan.BoundScope.ALL_POLICIES, scope -> scope.choice(Plan.BoundScope.class)))
                    .limits(json.get("limits").or(List.of(), limits -> limits.list(PlanReader::limit)))
                    .notes(notes(json))
                    .items(json.get("items").or(List.of(), items -> items.list(PlanReader::item)))
                    .build();
        });
    }

    static void forEachItem(Path file, TimeUnit unit, Consumer<ItemPlan> items) {
        Faults faults = new Faults(file);
        Set<String> ids = new HashSet<>();
        JsonFiles.forEach(file, "items", (node, line) -> {
            try {
                ItemPlan item = item(new JsonValue(node, "", unit));
                if (!ids.add(item.id())) {
                    throw new InvalidInputException("id is used more than once. Keep one policy for each item.");
                }
                items.accept(item);
            } catch (InvalidInputException fault) {
                faults.add(file + ", line " + line, node.path("id").asText(""), fault);
            }
        });
        faults.throwIfAny();
    }

    private static LimitUse limit(JsonValue json) {
        return LimitUse.builder(
                        json.get("kind").choice(LimitUse.Kind.class),
                        json.get("name").text())
                .measure(json.get("measure").orNull(name -> name.choice(NamedLimit.Measure.class)))
                .group(json.get("group").orNull(JsonValue::text))
                .used(json.get("used").number())
                .limit(json.get("limit").number())
                .price(json.get("price").number())
                .reviewCycle(json.get("reviewCycle").orNull(JsonValue::number))
                .slot(json.get("slot").orNull(JsonValue::whole))
                .slotLength(json.get("slotLength").orNull(JsonValue::number))
                .nearestReachable(json.get("nearestReachable").orNull(JsonValue::number))
                .exceededShare(json.get("exceededShare").orNull(JsonValue::number))
                .exceededHalfWidth(json.get("exceededHalfWidth").orNull(JsonValue::number))
                .build();
    }

    private static ItemPlan item(JsonValue json) {
        String id = json.get("id").text();
        Candidate chosen = candidate(json);
        List<String> notes = notes(json);
        JsonValue demand = json.get("demand");
        return ItemPlan.builder()
                .id(id)
                .description(json.get("description").or("", JsonValue::text))
                .model(json.get("model").text())
                .unitCost(json.get("unitCost").numberOrZero())
                .leadTime(json.get("leadTime").orNull(JsonValue::number))
                .minOrder(json.get("minOrder").numberOrZero())
                .packSize(json.get("packSize").numberOrZero())
                .demandMean(demand.get("mean").number())
                .demandSd(demand.get("sd").number())
                .demandDistribution(demand.get("distribution").text())
                .targets(service(json.get("targets")))
                .pinned(json.get("pinned").or(false, JsonValue::flag))
                .attributes(json.get("attributes").or(Map.of(), attributes -> attributes.map(JsonValue::text)))
                .policy(chosen.policy())
                .performance(chosen.performance())
                .current(json.get("current").orNull(PlanReader::candidate))
                .nextBest(json.get("nextBest").orNull(PlanReader::candidate))
                .withoutLimits(json.get("withoutLimits").orNull(PlanReader::candidate))
                .notes(notes.subList(
                        0, notes.size() - chosen.performance().notes().size()))
                .build();
    }

    private static Candidate candidate(JsonValue json) {
        Policy policy = PolicyJson.read(json.get("policy"));
        JsonValue cost = json.get("cost");
        List<String> notes = notes(json);
        int modelNotes =
                Math.max(0, Math.min(notes.size(), json.get("modelNoteCount").or(0, JsonValue::whole)));
        Performance.Builder figures = Performance.builder(json.get("method").choice(Method.class))
                .orderingCost(cost.get("ordering").number())
                .holdingCost(cost.get("holding").number())
                .shortageCost(cost.get("shortage").number())
                .operatingCost(cost.get("operating").number())
                .halfWidth(json.get("halfWidth").numberOrZero())
                .service(service(json.get("service")))
                .meanStock(json.get("meanStock").number())
                .orderRate(json.get("orders").get("rate").numberOrZero())
                .orderMean(json.get("orders").get("mean").numberOrZero())
                .orderVariance(json.get("orders").get("variance").numberOrZero())
                .peakMean(json.get("peak").get("mean").numberOrZero())
                .peakVariance(json.get("peak").get("variance").numberOrZero())
                .details(json.get("details").or(Map.of(), details -> details.map(JsonValue::number)))
                .gradient(json.get("gradient").orNull(PlanReader::gradient))
                .searchPath(json.get("searchPath").or(List.of(), path -> path.list(PolicyJson::read)))
                .notes(notes.subList(notes.size() - modelNotes, notes.size()));
        try {
            return Candidate.of(policy, figures.build());
        } catch (IllegalStateException overflow) {
            throw new InvalidInputException(TOO_LARGE);
        }
    }

    private static Gradient gradient(JsonValue json) {
        return Gradient.of(
                json.get("reorderPoint").number(),
                json.get("reorderPointHalfWidth").number(),
                json.get("orderUpTo").number(),
                json.get("orderUpToHalfWidth").number());
    }

    private static Service service(JsonValue json) {
        return json.or(Service.builder().build(), ServiceJson::levels);
    }

    private static List<String> notes(JsonValue json) {
        return json.get("notes").or(List.of(), notes -> notes.list(JsonValue::text));
    }
}
