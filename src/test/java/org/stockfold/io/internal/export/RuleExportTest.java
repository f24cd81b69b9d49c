package org.stockfold.io.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

class RuleExportTest {
    private static final Distribution WHOLE = Distribution.poisson(2);

    @TempDir
    Path folder;

    private final List<Item> items = new ArrayList<>();
    private String said = "";

    /** An item whose planned policy is also its policy in use. */
    private void add(String id, Distribution demand, Policy policy, Map<String, String> attributes) {
        items.add(Item.builder(id, Demand.perPeriod(1, demand))
                .current(policy)
                .attributes(attributes)
                .build());
    }

    private List<String> export(Function<Catalog, RuleExport> system) throws IOException {
        RuleExport export =
                system.apply(Catalog.builder(TimeUnit.DAY).items(items).build());
        List<ItemPlan> planned = items.stream()
                .map(item -> ItemPlan.builder(item)
                        .policy(item.current())
                        .performance(Performance.builder(Method.EXACT).build())
                        .build())
                .toList();
        said = String.join(
                "\n",
                export.write(
                        Plan.builder(TimeUnit.DAY)
                                .status(Plan.Status.FEASIBLE)
                                .items(planned)
                                .build(),
                        folder));
        return Files.readAllLines(folder.resolve(export.fileName()));
    }

    @Test
    void odooOrdersExactlyWhenAndWhatThePolicyDoes() throws IOException {
        for (int s = -3; s <= 4; s++) {
            add("A" + s, WHOLE, Policy.minMax(s, 4), Map.of());
        }
        List<String> rows = export(catalog -> new OdooExport(catalog, null));
        assertThat(rows.get(0)).isEqualTo("product_id,location_id,product_min_qty,product_max_qty");
        for (int s = -3; s <= 4; s++) {
            String[] cells = rows.get(s + 4).split(",");
            double min = Double.parseDouble(cells[2]);
            double max = Double.parseDouble(cells[3]);
            for (int position = -6; position <= 6; position++) {
                double odoo = position < min ? Math.max(min, max) - position : 0;
                assertThat(odoo).isEqualTo(position <= s ? 4 - position : 0);
            }
        }
    }

    @Test
    void odooTakesEveryOtherPolicyOrSaysWhyNot() throws IOException {
        add("oil", Distribution.gamma(2, 1), Policy.minMax(0, 3).withReviewCycle(7), Map.of());
        add("box", WHOLE, Policy.fixedQuantity(2, 10), Map.of());
        add("=cmd", WHOLE, Policy.makeToOrder(1), Map.of());
        add("old", WHOLE, Policy.none(), Map.of());
        add("A / N", WHOLE, Policy.orderUpTo(1.6, 12), Map.of("item", "A", "location", "N"));
        assertThat(export(catalog -> new OdooExport(catalog, "W/Stock")).subList(1, 5))
                .containsExactly("oil,W/Stock,0.01,3", "box,W/Stock,3,12", "'=cmd,W/Stock,0,0", "A,N,12,12");
        assertThat(said)
                .contains(
                        "holds 4 rules",
                        "review days",
                        "approximate (1 item: \"box\")",
                        "apostrophe",
                        "(1 item: \"old\")");
    }

    @Test
    void erpNextTakesFixedQuantitiesOnlyAndGroupsAnItemsWarehouses() throws IOException {
        add("A / N", WHOLE, Policy.fixedQuantity(2, 10), Map.of("item", "A", "warehouse", "N"));
        add("B", WHOLE, Policy.minMax(1, 5), Map.of());
        add("C", WHOLE, Policy.fixedQuantity(0, 1), Map.of());
        add("A / S", WHOLE, Policy.fixedQuantity(3, 6), Map.of("item", "A", "warehouse", "S"));
        assertThat(export(catalog -> new ErpNextExport(catalog, "Stores", "transfer")))
                .containsExactly(
                        "ID,reorder_levels.warehouse,reorder_levels.warehouse_reorder_level,reorder_levels.warehouse_reorder_qty,reorder_levels.material_request_type",
                        "A,N,2,10,Transfer",
                        ",S,3,6,Transfer",
                        "C,Stores,0,1,Transfer");
        assertThat(said).contains("only fixed quantities carry over", "(1 item: \"B\")");
    }

    @Test
    void erpNextIsRefusedBeforeSolvingWhereItsFileWouldBeUseless() {
        add("B", WHOLE, Policy.minMax(1, 5), Map.of());
        assertThatThrownBy(() -> export(catalog -> new ErpNextExport(catalog, null, null)))
                .hasMessageContainingAll("fixedQuantity", "--export-location");
    }
}
