package org.stockfold.io.internal.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.internal.AtomicFiles;
import org.stockfold.io.internal.text.SpreadsheetText;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;

/** Writes the policies of one catalogue as a CSV that an ERP system imports. */
public abstract class RuleExport {

    private final Map<String, Item> items = new HashMap<>();
    private final @Nullable String statedLocation;

    /** One item's policy, with the names under which the ERP system knows the item and its place. */
    record Rule(Item item, String product, String location, Policy policy) {}

    /** What the planner should know about some of the items, by the sentence that says it. */
    static final class Remarks {
        private final Map<String, List<String>> ids = new LinkedHashMap<>();

        void add(String sentence, Rule rule) {
            ids.computeIfAbsent(sentence, key -> new ArrayList<>())
                    .add(rule.item().id());
        }

        List<String> lines() {
            List<String> lines = new ArrayList<>();
            ids.forEach((sentence, all) ->
                    lines.add(sentence + " (" + Words.count(all.size(), "item") + ": " + Words.some(all) + ")."));
            return lines;
        }
    }

    RuleExport(Catalog catalog, @Nullable String location) {
        catalog.items().forEach(item -> items.put(item.id(), item));
        statedLocation = location;
    }

    abstract String fileName();

    abstract List<String> headers();

    /** The attributes that may name an item's place, best first. */
    abstract List<String> placeAttributes();

    /** The rows for these rules, in which those of one product are adjacent. */
    abstract List<List<String>> rows(List<Rule> rules, Remarks remarks);

    /** Writes the file into {@code folder}, and returns lines for the summary. */
    public final List<String> write(Plan plan, Path folder) throws IOException {
        Remarks remarks = new Remarks();
        Map<String, List<Rule>> byProduct = new LinkedHashMap<>();
        for (ItemPlan planned : plan.items()) {
            Item item = Objects.requireNonNull(items.get(planned.id()), "The plan is of another catalogue.");
            Rule rule = new Rule(
                    item,
                    SpreadsheetText.protect(product(item)),
                    SpreadsheetText.protect(location(item)),
                    planned.policy());
            if (rule.policy().type() == Policy.Type.NONE) {
                remarks.add("Items that are never to be ordered have no row; remove any rule that they have", rule);
                continue;
            }
            if (!rule.product().equals(product(item)) || !rule.location().equals(location(item))) {
                remarks.add(
                        "A name that a spreadsheet would run as a formula has an apostrophe before it; remove that to import it",
                        rule);
            }
            if (rule.policy().reviewCycle() > plan.timeUnit().convert(1, TimeUnit.DAY) * (1 + 1e-9)) {
                remarks.add(
                        "The rules hold no review cycle, so order only on the plan's review days to get its costs and service",
                        rule);
            }
            byProduct
                    .computeIfAbsent(rule.product(), product -> new ArrayList<>())
                    .add(rule);
        }
        List<List<String>> rows =
                rows(byProduct.values().stream().flatMap(List::stream).toList(), remarks);
        AtomicFiles.write(folder.resolve(fileName()), text -> {
            CsvWriter csv = CsvWriter.builder().build(text);
            csv.writeRecord(headers());
            rows.forEach(csv::writeRecord);
            csv.flush();
        });
        List<String> lines = new ArrayList<>(List.of(fileName() + " holds " + Words.count(rows.size(), "rule") + "."));
        lines.addAll(remarks.lines());
        return lines;
    }

    private static String product(Item item) {
        return item.attributes().getOrDefault("item", item.id());
    }

    /** Empty if nothing names it. A place that is part of the id comes first, since it tells two rules apart. */
    final String location(Item item) {
        String own = placeAttributes().stream()
                .map(item.attributes()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        String prefix = product(item) + " / ";
        if (item.id().startsWith(prefix)) {
            return own.isEmpty() ? item.id().substring(prefix.length()) : own;
        }
        return statedLocation != null ? statedLocation.strip() : own;
    }
}
