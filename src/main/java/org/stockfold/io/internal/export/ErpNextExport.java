package org.stockfold.io.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.support.internal.Words;

/** ERPNext's reorder levels, which request a fixed quantity when stock is at or below the level. */
public final class ErpNextExport extends RuleExport {
    /** The name of the file written. */
    public static final String FILE_NAME = "erpnext-reorder-levels.csv";

    private static final List<String> REQUEST_TYPES = List.of("Purchase", "Transfer", "Manufacture");

    private final String requestType;

    /**
     * Throws {@link InvalidInputException} if no plan of the catalogue could be exported.
     *
     * @param warehouse for items whose id names no place; null leaves it to their attributes
     * @param requestType Purchase, Transfer or Manufacture; null for Purchase
     */
    public ErpNextExport(Catalog catalog, @Nullable String warehouse, @Nullable String requestType) {
        super(catalog, warehouse);
        this.requestType = REQUEST_TYPES.stream()
                .filter(type -> requestType == null || type.equalsIgnoreCase(requestType))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("--export-request-type \"" + requestType
                        + "\" is not known. Use one of: " + String.join(", ", REQUEST_TYPES) + "."));
        List<Item> fitting = catalog.items().stream()
                .filter(ErpNextExport::mayOrderFixedQuantity)
                .toList();
        List<String> problems = new ArrayList<>();
        if (fitting.isEmpty()) {
            problems.add(
                    "--export erpnext: ERPNext has no maximum, so only fixed quantities carry over, and no item may"
                            + " choose one. Give --policies fixedQuantity.");
        }
        (fitting.isEmpty() ? catalog.items() : fitting)
                .stream()
                        .filter(item -> location(item).isEmpty())
                        .findFirst()
                        .ifPresent(
                                item -> problems.add(
                                        "--export erpnext: item \"" + item.id() + "\" has no warehouse. Give"
                                                + " --export-location with its name in ERPNext, such as \"Stores - AB\", or add a Warehouse column."));
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
    }

    private static boolean mayOrderFixedQuantity(Item item) {
        Policy current = item.current();
        return item.policies().contains(Policy.Type.FIXED_QUANTITY)
                || (current != null && current.type() == Policy.Type.FIXED_QUANTITY);
    }

    @Override
    String fileName() {
        return FILE_NAME;
    }

    // Data Import reaches the rows of an item's child table through the table's field name.
    @Override
    List<String> headers() {
        return List.of(
                "ID",
                "reorder_levels.warehouse",
                "reorder_levels.warehouse_reorder_level",
                "reorder_levels.warehouse_reorder_qty",
                "reorder_levels.material_request_type");
    }

    @Override
    List<String> placeAttributes() {
        return List.of("warehouse", "location");
    }

    @Override
    List<List<String>> rows(List<Rule> rules, Remarks remarks) {
        List<List<String>> rows = new ArrayList<>();
        String previous = "";
        for (Rule rule : rules) {
            Policy policy = rule.policy();
            if (policy.type() != Policy.Type.FIXED_QUANTITY) {
                remarks.add(
                        "ERPNext has no maximum, so only fixed quantities carry over; other policies have no row",
                        rule);
                continue;
            }
            // A row with no ID adds a warehouse to the item above it.
            rows.add(List.of(
                    rule.product().equals(previous) ? "" : rule.product(),
                    rule.location(),
                    Words.plain(policy.reorderPoint()),
                    Words.plain(policy.orderQuantity()),
                    requestType));
            previous = rule.product();
        }
        return rows;
    }
}
