package org.stockfold.io.internal.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.analysis.internal.erp.DailyPlanning;
import org.stockfold.analysis.internal.erp.ErpRule;
import org.stockfold.analysis.internal.erp.RuleScorer;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.io.internal.AtomicFiles;
import org.stockfold.io.internal.text.SpreadsheetText;
import org.stockfold.model.internal.ModelTraits;
import org.stockfold.model.internal.Models;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.support.internal.Words;
import org.stockfold.support.internal.Workers;

/**
 * Writes the policies of one catalogue as a CSV that an ERP system imports, and says where the system will order
 * otherwise than the plan.
 *
 * @param <R> a rule in the system's terms
 */
public abstract class RuleExport<R extends ErpRule> {
    private static final int STORED_DECIMALS = 2;

    private final String system;
    private final @Nullable String statedLocation;

    /** One item's rule, with the names under which the system knows the item and its place. */
    record Placed<R extends ErpRule>(Item item, ItemPlan plan, String product, String location, R rule) {}

    RuleExport(String system, @Nullable String location) {
        this.system = system;
        statedLocation = location;
    }

    /** The rules, the differences from the plan, and any further file that {@link #write} writes. */
    public abstract List<String> fileNames();

    /** The catalogue to solve, so that the system can run the plan as it is. */
    public abstract DailyPlanning planning(Catalog catalog);

    /** The attributes that may name an item's place, best first. */
    abstract List<String> placeAttributes();

    /** The place of an item that names none; empty if the system has no default. */
    abstract String defaultPlace();

    abstract R translate(Item item, ItemPlan plan, RuleScorer scorer);

    /** Writes the rules, in which those of one product are adjacent. {@code others} are the items without one. */
    abstract void writeRules(List<Placed<R>> rules, List<Item> others, Path folder, ExportRemarks remarks)
            throws IOException;

    /** Throws {@link InvalidInputException} if no plan of the catalogue could be imported. */
    public void check(Catalog catalog) {
        Map<List<String>, String> owners = new HashMap<>();
        for (Item item : catalog.items()) {
            String other = owners.putIfAbsent(List.of(product(item), place(item)), item.id());
            if (other != null) {
                throw new InvalidInputException("--export: " + system + " takes one rule for a product and place, but "
                        + Words.some(List.of(other, item.id())) + " are both " + Words.quoted(product(item)) + " at "
                        + Words.quoted(place(item)) + ". Plan them as one item, or give each its own place.");
            }
        }
    }

    /** Writes the files into {@code folder}. The plan is of {@code catalog}, and may lack some of its items. */
    public final ExportRemarks write(Catalog catalog, Plan plan, PlanRun run, Path folder) throws IOException {
        ExportRemarks remarks = new ExportRemarks();
        Map<String, Item> others = new LinkedHashMap<>();
        catalog.items().forEach(item -> others.put(item.id(), item));
        Map<String, List<Map.Entry<Item, ItemPlan>>> byProduct = new LinkedHashMap<>();
        for (ItemPlan planned : plan.items()) {
            Item item = Objects.requireNonNull(others.get(planned.id()), "The plan is of another catalogue.");
            if (!holdsStock(item)) {
                remarks.add("A queue holds no stock, and has no row", item);
            } else if (OrderRule.of(item, planned.policy()).neverOrders()) {
                remarks.add("Items that are never to be ordered have no row; remove any rule that they have", item);
            } else {
                others.remove(item.id());
                byProduct
                        .computeIfAbsent(product(item), key -> new ArrayList<>())
                        .add(Map.entry(item, planned));
            }
        }
        List<Map.Entry<Item, ItemPlan>> stocked =
                byProduct.values().stream().flatMap(List::stream).toList();
        RuleScorer scorer = new RuleScorer(run, plan.timeUnit());
        List<Placed<R>> rules = new Workers(run.threads()).map(stocked.size(), i -> {
            Item item = stocked.get(i).getKey();
            ItemPlan planned = stocked.get(i).getValue();
            return new Placed<>(item, planned, product(item), place(item), translate(item, planned, scorer));
        });
        rules.forEach(rule -> remark(rule, remarks));
        remarks.say(fileNames().get(0) + " holds " + Words.count(rules.size(), "rule") + ".");
        writeRules(rules, List.copyOf(others.values()), folder, remarks);
        new RuleDifferences(system, rules).write(folder.resolve(fileNames().get(1)), remarks);
        return remarks;
    }

    private void remark(Placed<R> placed, ExportRemarks remarks) {
        if (Stream.of(placed.product(), placed.location())
                .anyMatch(name -> !SpreadsheetText.protect(name).equals(name))) {
            remarks.add(
                    "A name that a spreadsheet would run as a formula has an apostrophe before it; remove that to import it",
                    placed.item());
        }
        if (placed.rule().decimals() > STORED_DECIMALS) {
            remarks.add(
                    "Before the import, set " + system + " to keep "
                            + placed.rule().decimals() + " decimals of a quantity",
                    placed.item());
        }
    }

    /** Cells are texts, which are guarded, or doubles. */
    static void writeCsv(Path file, List<String> headers, List<? extends List<?>> rows) throws IOException {
        AtomicFiles.write(file, text -> {
            try {
                CsvWriter csv = CsvWriter.builder().build(text);
                csv.writeRecord(headers);
                rows.forEach(row ->
                        csv.writeRecord(row.stream().map(SpreadsheetText::cell).toList()));
                csv.flush();
            } catch (UncheckedIOException failure) {
                throw failure.getCause();
            }
        });
    }

    static boolean holdsStock(Item item) {
        return Models.traits(item.model()).subject() != ModelTraits.Subject.QUEUE;
    }

    /** The code, which is the first part of an id that a table joined from several columns, or else the id. */
    static String product(Item item) {
        String code = item.attributes().get("item");
        return code != null && item.id().regionMatches(true, 0, code + " / ", 0, code.length() + 3) ? code : item.id();
    }

    private String place(Item item) {
        String named = namedPlace(item);
        return named.isEmpty() ? defaultPlace() : named;
    }

    /** Empty if nothing names it. A place that is part of the id comes first, since it tells two rules apart. */
    final String namedPlace(Item item) {
        String own = placeAttributes().stream()
                .map(item.attributes()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        String product = product(item);
        if (!product.equals(item.id())) {
            return own.isEmpty() ? item.id().substring(product.length() + 3) : own;
        }
        return statedLocation != null ? statedLocation.strip() : own;
    }
}
