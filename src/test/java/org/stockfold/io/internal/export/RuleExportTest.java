package org.stockfold.io.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.analysis.internal.erp.DailyPlanning;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.OrderRule;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.probability.Distribution;

class RuleExportTest {
    private static final Distribution WHOLE = Distribution.poisson(2);
    private static final Distribution FRACTIONS = Distribution.gamma(2, 1);

    /** A run that was stopped scores nothing, which keeps these tests to the files. */
    private static final PlanRun STOPPED = new PlanRun("", false, 0, 0.01, List.of(), 1, new SolveMonitor() {
        @Override
        public boolean shouldStop() {
            return true;
        }
    });

    @TempDir
    Path folder;

    private final List<Item> items = new ArrayList<>();
    private String said = "";
    private String warned = "";

    /** An item whose planned policy is also its policy in use. */
    private static Item.Builder item(String id, Distribution demand, Policy policy) {
        return Item.builder(id, Demand.perPeriod(1, demand)).current(policy.withReviewCycle(1));
    }

    private void add(String id, Distribution demand, Policy policy, Map<String, String> attributes) {
        items.add(item(id, demand, policy).attributes(attributes).build());
    }

    private Catalog catalog() {
        return Catalog.builder(TimeUnit.DAY).items(items).build();
    }

    private List<String> export(RuleExport<?> export) throws IOException {
        export.check(catalog());
        List<ItemPlan> planned = items.stream()
                .filter(item -> item.current() != null)
                .map(item -> ItemPlan.builder(item)
                        .policy(item.current())
                        .performance(Performance.builder(Method.EXACT).build())
                        .build())
                .toList();
        Plan plan = Plan.builder(TimeUnit.DAY)
                .status(Plan.Status.FEASIBLE)
                .items(planned)
                .build();
        ExportRemarks remarks = export.write(catalog(), plan, STOPPED, folder);
        said = String.join("\n", remarks.lines());
        warned = String.join("\n", remarks.warnings());
        assertThat(export.fileNames()).allMatch(name -> Files.exists(folder.resolve(name)));
        return Files.readAllLines(folder.resolve(export.fileNames().get(0)));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17, 18, 19, 0})
    void odooOrdersWhatThePolicyDoesOrElseMoreAndSaysSo(int version) throws IOException {
        SplittableRandom random = new SplittableRandom(7);
        for (int i = 0; i < 600; i++) {
            double unit = i % 2 == 0 ? 1 : 0.25;
            double point = unit * random.nextInt(-8, 9);
            double lot = unit * random.nextInt(0, 13);
            Policy policy = switch (random.nextInt(4)) {
                case 0 -> Policy.fixedQuantity(point, lot + unit);
                case 1 -> Policy.makeToOrder(lot);
                case 2 -> Policy.capped(point, Math.max(0, point + lot), unit * random.nextInt(1, 20));
                default -> Policy.minMax(point, Math.max(0, point + lot));
            };
            items.add(item("i" + i, unit == 1 ? WHOLE : FRACTIONS, policy)
                    .packSize(random.nextBoolean() ? 0 : unit * random.nextInt(1, 9))
                    .minOrder(random.nextInt(3) > 0 ? 0 : unit * random.nextInt(1, 15))
                    .batches(random.nextInt(5) > 0 ? Item.Batches.AS_NEEDED : Item.Batches.ONE)
                    .build());
        }
        export(new OdooExport(null, version == 0 ? null : version + ".0", null));
        List<String> differing = ErpSystems.rows(folder.resolve("odoo-differences.csv")).stream()
                .map(row -> row.get("id"))
                .toList();
        assertThat(differing.size()).isBetween(100, version == 0 ? 550 : 300);

        for (int running : version == 0 ? List.of(17, 18, 19) : List.of(version)) {
            Map<String, ErpSystems.Imported> rules = ErpSystems.odoo(folder, running, 3);
            for (Item item : items) {
                OrderRule planned = OrderRule.of(item, item.current());
                double unit = item.demand().equals(Demand.perPeriod(1, WHOLE)) ? 1 : 0.05;
                for (int k = -80; k <= 80; k++) {
                    double expected = planned.order(k * unit);
                    double ordered = rules.get(item.id()).order().applyAsDouble(k * unit);
                    boolean right = differing.contains(item.id()) || (version == 0 && unit < 1)
                            ? ordered >= expected - 1e-9 && (ordered > 0) == (expected > 0)
                            : Math.abs(ordered - expected) < 1e-9;
                    if (!right) {
                        assertThat(ordered)
                                .as("%s at %s in %s", item, k * unit, running)
                                .isCloseTo(expected, within(1e-9));
                    }
                }
            }
        }
    }

    @Test
    void aPackIsWrittenAsEachVersionRoundsIt() throws IOException {
        items.add(item("A", WHOLE, Policy.minMax(5, 6)).packSize(24).build());
        String headers = "product_id,location_id,product_min_qty,product_max_qty,trigger";

        assertThat(export(new OdooExport(null, null, null))).containsExactly(headers, "A,WH/Stock,6,29,auto");
        assertThat(export(new OdooExport(null, "17", null)))
                .containsExactly(headers + ",qty_multiple", "A,WH/Stock,6,6,auto,24");
        assertThat(export(new OdooExport(null, "18", null)))
                .containsExactly(headers + ",qty_multiple", "A,WH/Stock,6,29,auto,24");
        assertThat(export(new OdooExport(null, "19", null)))
                .containsExactly(headers + ",replenishment_uom_id", "A,WH/Stock,6,6,auto,24 Units");
        assertThat(ErpSystems.rows(folder.resolve("odoo-units.csv")).get(0))
                .containsAllEntriesOf(Map.of("name", "24 Units", "relative_factor", "24", "relative_uom_id", "Units"));
        assertThat(said).contains("Import odoo-units.csv", "Odoo will order as the plan does");
    }

    @Test
    void odooTakesEveryOtherPolicyOrSaysWhyNot() throws IOException {
        items.add(item("oil", FRACTIONS, Policy.none())
                .current(Policy.minMax(0, 3).withReviewCycle(7))
                .build());
        add("box", WHOLE, Policy.fixedQuantity(2, 10), Map.of());
        add("=cmd", WHOLE, Policy.makeToOrder(1), Map.of());
        add("old", WHOLE, Policy.none(), Map.of());
        add("A / N", WHOLE, Policy.orderUpTo(1.6, 11.2), Map.of("item", "A", "location", "N"));
        items.add(item("gold", FRACTIONS, Policy.minMax(1, 4)).packSize(0.125).build());
        items.add(item("made", WHOLE, Policy.minMax(1, 4)).model("production").build());
        items.add(item("desk", WHOLE, Policy.minMax(1, 4)).model("queue").build());

        assertThat(export(new OdooExport("W/Stock", "17", null)).stream().skip(1))
                .containsExactly(
                        "oil,W/Stock,0.01,3,manual,0",
                        "box,W/Stock,3,3,auto,10",
                        "'=cmd,W/Stock,0,0,auto,1",
                        "A,N,12,12,auto,1",
                        "gold,W/Stock,1.001,4,auto,0.125",
                        "made,W/Stock,2,4,auto,1");
        assertThat(said)
                .contains(
                        "holds 6 rules",
                        "review days",
                        "apostrophe",
                        "(1 item: \"old\")",
                        "keep 3 decimals",
                        "A queue");
        assertThat(warned).contains("item \"made\"", "no figure");
    }

    @Test
    void anAttributeNamedItemIsNoCode() throws IOException {
        add("1001", WHOLE, Policy.minMax(1, 5), Map.of("item", "Hex bolt"));
        add("1002", WHOLE, Policy.minMax(1, 5), Map.of("item", "Hex bolt"));
        assertThat(export(new OdooExport(null, null, null)).stream().skip(1))
                .containsExactly("1001,WH/Stock,2,5,auto", "1002,WH/Stock,2,5,auto");
    }

    @Test
    void erpNextGroupsAnItemsWarehousesAndNamesThoseThatLoseTheirLevel() throws IOException {
        add("A / N", WHOLE, Policy.fixedQuantity(2, 10), Map.of("item", "A", "warehouse", "N"));
        items.add(item("B", WHOLE, Policy.fixedQuantity(0, 7)).packSize(6).build());
        add("A / S", WHOLE, Policy.minMax(3, 12), Map.of("item", "A", "warehouse", "S"));
        items.add(Item.builder("A / W", Demand.perPeriod(1, WHOLE))
                .attributes(Map.of("item", "A"))
                .build());

        assertThat(export(new ErpNextExport("Stores", "transfer")))
                .containsExactly(
                        "ID,reorder_levels.warehouse,reorder_levels.warehouse_reorder_level,reorder_levels.warehouse_reorder_qty,reorder_levels.material_request_type",
                        "A,N,2,10,Transfer",
                        ",S,3,9,Transfer",
                        "B,Stores,0,12,Transfer");
        assertThat(said).contains("has no maximum", "(1 item: \"A / S\")");
        assertThat(warned).contains("replaces all the reorder levels", "as will item \"A / W\"");
    }

    @Test
    void planningForErpNextKeepsWhatTheUserFixed() {
        Item plain = Item.builder("plain", Demand.perPeriod(7, WHOLE)).build();
        items.add(plain);
        items.add(plain.toBuilder().id("continuous").model("continuous").build());
        items.add(plain.toBuilder().id("stated").reviewCycles(List.of(14.0)).build());
        items.add(plain.toBuilder()
                .id("cycles")
                .service(Service.builder().cycleService(0.9).build())
                .build());
        items.add(plain.toBuilder()
                .id("pinned")
                .current(Policy.minMax(1, 5))
                .pinned(true)
                .build());
        items.add(plain.toBuilder().id("line").model("production").build());
        items.add(plain.toBuilder().id("factor").model("safetyFactor").build());

        DailyPlanning planning = new ErpNextExport("S", null).planning(catalog());
        assertThat(planning.daily()).containsExactly("plain", "continuous");
        assertThat(planning.fixed()).containsExactly("plain", "continuous", "stated", "cycles");
        assertThat(new OdooExport(null, null, "auto").planning(catalog()).daily())
                .containsExactly("plain");
        assertThat(new OdooExport(null, null, null).planning(catalog()).catalog())
                .isEqualTo(catalog());
    }

    @Test
    void whatCouldNotBeImportedIsRefusedBeforeSolving() {
        add("B", WHOLE, Policy.minMax(1, 5), Map.of());
        add("B / N", WHOLE, Policy.minMax(1, 5), Map.of("item", "B"));
        assertThatThrownBy(() -> new ErpNextExport(null, null).check(catalog()))
                .hasMessageContaining("--export-location");
        assertThatThrownBy(() -> new OdooExport("N", null, null).check(catalog()))
                .hasMessageContaining("\"B\", \"B / N\" are both \"B\" at \"N\"");
        assertThatThrownBy(() -> new OdooExport(null, "17.2", null)).hasMessageContaining("leave it out");
        assertThatThrownBy(() -> new OdooExport(null, null, "daily")).hasMessageContaining("auto or manual");
    }
}
