package org.stockfold.io.internal.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.support.internal.Words;

/** Odoo's reordering rules, which order up to the maximum when stock is strictly below the minimum. */
public final class OdooExport extends RuleExport {
    /** The name of the file written. */
    public static final String FILE_NAME = "odoo-reordering-rules.csv";

    private static final String DEFAULT_LOCATION = "WH/Stock";

    /** Odoo's default precision of quantities. */
    private static final double PRECISION = 0.01;

    /** {@code location} is for items whose id names no place; null leaves it to their attributes, or Odoo's default. */
    public OdooExport(Catalog catalog, @Nullable String location) {
        super(catalog, location);
    }

    @Override
    String fileName() {
        return FILE_NAME;
    }

    @Override
    List<String> headers() {
        return List.of("product_id", "location_id", "product_min_qty", "product_max_qty");
    }

    @Override
    List<String> placeAttributes() {
        return List.of("location", "warehouse");
    }

    @Override
    List<List<String>> rows(List<Rule> rules, Remarks remarks) {
        return rules.stream().map(rule -> row(rule, remarks)).toList();
    }

    private static List<String> row(Rule rule, Remarks remarks) {
        Policy policy = rule.policy();
        double level = policy.type() == Policy.Type.ORDER_UP_TO ? policy.orderUpTo() : policy.reorderPoint();
        double max = policy.orderUpTo();
        if (policy.type() == Policy.Type.FIXED_QUANTITY) {
            max = level + policy.orderQuantity();
            remarks.add(
                    "Odoo orders up to a maximum, so a fixed quantity became one of reorder point plus quantity, which is approximate",
                    rule);
        }
        if (rule.item().packSize() > 0 && (rule.item().packSize() != 1 || !hasWholeUnits(rule.item()))) {
            remarks.add("Pack sizes are not in the file; set them as the rules' multiples in Odoo", rule);
        }
        if (rule.location().isEmpty()) {
            remarks.add(
                    "The location is Odoo's default, " + DEFAULT_LOCATION + "; --export-location sets another", rule);
        }
        // The least level above the reorder point that stock can have.
        double unit = hasWholeUnits(rule.item()) && max == Math.rint(max) ? 1 : PRECISION;
        double min = Math.min(max, (Math.floor(level / unit + 1e-9) + 1) * unit);
        return List.of(
                rule.product(),
                rule.location().isEmpty() ? DEFAULT_LOCATION : rule.location(),
                Words.plain(min),
                Words.plain(max));
    }

    private static boolean hasWholeUnits(Item item) {
        Demand demand = item.demand();
        return (demand instanceof Demand.Orders orders ? orders.size() : ((Demand.PerPeriod) demand).quantity())
                .hasWholeValues();
    }
}
