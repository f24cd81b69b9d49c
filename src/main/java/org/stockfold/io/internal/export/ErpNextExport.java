package org.stockfold.io.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockfold.analysis.internal.erp.DailyPlanning;
import org.stockfold.analysis.internal.erp.ErpNextRule;
import org.stockfold.analysis.internal.erp.RuleScorer;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.plan.ItemPlan;
import org.stockfold.support.internal.Words;

/** ERPNext's reorder levels. */
public final class ErpNextExport extends RuleExport<ErpNextRule> {
    private static final String RULES = "erpnext-reorder-levels.csv";
    private static final List<String> REQUEST_TYPES = List.of("Purchase", "Transfer", "Manufacture");

    // Data Import reaches the rows of an item's child table through the table's field name.
    private static final List<String> HEADERS = List.of(
            "ID",
            "reorder_levels.warehouse",
            "reorder_levels.warehouse_reorder_level",
            "reorder_levels.warehouse_reorder_qty",
            "reorder_levels.material_request_type");

    private final String requestType;

    /**
     * Throws {@link InvalidInputException} for a request type that is not known.
     *
     * @param warehouse for items whose id names no place; null leaves it to their attributes
     * @param requestType Purchase, Transfer or Manufacture; null for Purchase
     */
    public ErpNextExport(@Nullable String warehouse, @Nullable String requestType) {
        super("ERPNext", warehouse);
        this.requestType = REQUEST_TYPES.stream()
                .filter(type -> requestType == null || type.equalsIgnoreCase(requestType))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("--export-request-type \"" + requestType
                        + "\" is not known. Use one of: " + String.join(", ", REQUEST_TYPES) + "."));
    }

    @Override
    public List<String> fileNames() {
        return List.of(RULES, "erpnext-differences.csv");
    }

    @Override
    public void check(Catalog catalog) {
        for (Item item : catalog.items()) {
            if (holdsStock(item) && namedPlace(item).isEmpty()) {
                throw new InvalidInputException(
                        "--export erpnext: item \"" + item.id() + "\" has no warehouse. Give"
                                + " --export-location with its name in ERPNext, such as \"Stores - AB\", or add a Warehouse column.");
            }
        }
        super.check(catalog);
    }

    @Override
    public DailyPlanning planning(Catalog catalog) {
        return DailyPlanning.forErpNext(catalog);
    }

    @Override
    List<String> placeAttributes() {
        return List.of("warehouse", "location");
    }

    @Override
    String defaultPlace() {
        return "";
    }

    @Override
    ErpNextRule translate(Item item, ItemPlan plan, RuleScorer scorer) {
        return ErpNextRule.of(item, plan, scorer);
    }

    @Override
    void writeRules(List<Placed<ErpNextRule>> rules, List<Item> others, Path folder, ExportRemarks remarks)
            throws IOException {
        List<List<?>> rows = new ArrayList<>();
        Set<String> products = new HashSet<>();
        for (Placed<ErpNextRule> placed : rules) {
            // A row with no ID adds a warehouse to the item above it.
            rows.add(List.of(
                    products.add(placed.product()) ? placed.product() : "",
                    placed.location(),
                    placed.rule().level(),
                    placed.rule().quantity(),
                    requestType));
        }
        writeCsv(folder.resolve(RULES), HEADERS, rows);
        if (!rules.isEmpty()) {
            List<String> losing = others.stream()
                    .filter(item -> products.contains(product(item)))
                    .map(Item::id)
                    .toList();
            remarks.warn("Importing " + RULES + " replaces all the reorder levels of each item in it, so a warehouse"
                    + " without a row loses its level"
                    + (losing.isEmpty() ? "" : ", as will " + Words.items(losing))
                    + ". Add a row for any such level that you want to keep.");
        }
    }
}
