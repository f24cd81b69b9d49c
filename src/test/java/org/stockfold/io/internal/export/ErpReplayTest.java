package org.stockfold.io.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.Stockfold;
import org.stockfold.analysis.internal.PlanRun;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;
import org.stockfold.probability.Distribution;

/** Runs the exported files under each system's own logic, and compares the service with what was promised. */
class ErpReplayTest {
    private static final double POINTS = 0.015;
    private static final int DEMANDS = 120_000;
    private static final List<Policy.Type> FIXED = List.of(Policy.Type.FIXED_QUANTITY);
    private static final Catalog CATALOG =
            Catalog.builder(TimeUnit.DAY).items(items()).build();
    private static final Plan PLAN = Stockfold.create().solve(CATALOG);

    @TempDir
    Path folder;

    private record Delivered(double fillRate, double meanStock) {}

    private static Item.Builder item(String id, Demand demand, double unitCost, double orderCost) {
        return Item.builder(id, demand)
                .leadTime(5)
                .unitCost(unitCost)
                .costs(Costs.builder().order(orderCost).holdingRate(0.25 / 365).build())
                .service(Service.builder().fillRate(0.95).build());
    }

    private static Demand daily(Distribution quantity) {
        return Demand.perPeriod(1, quantity);
    }

    private static Demand poisson(double mean) {
        return daily(Distribution.poisson(mean));
    }

    private static Item pinned(String id, Demand demand, Policy policy) {
        return item(id, demand, 20, 2).current(policy).pinned(true).build();
    }

    private static List<Item> items() {
        Demand lumpy = daily(Distribution.intermittent(0.1, Distribution.negativeBinomial(6, 6)));
        Demand oil = daily(Distribution.gamma(2, 0.15));
        Demand customers = Demand.orders(20, Distribution.constant(1));
        return List.of(
                item("slow pack", poisson(1), 80, 2).packSize(24).build(),
                item("mid pack", poisson(4), 40, 2).packSize(50).build(),
                item("fast pack", poisson(12), 20, 2).packSize(100).build(),
                item("several packs", poisson(12), 20, 10)
                        .packSize(12)
                        .minOrder(30)
                        .build(),
                item("monthly", poisson(3), 50, 20).reviewCycles(List.of(30.0)).build(),
                item("weekly lots", poisson(10), 100, 2)
                        .reviewCycles(List.of(7.0))
                        .policies(FIXED)
                        .build(),
                item("weekly demand", Demand.perPeriod(7, Distribution.poisson(21)), 50, 5)
                        .build(),
                item("lumpy", lumpy, 300, 1).build(),
                item("lumpy lots", lumpy, 300, 1).policies(FIXED).build(),
                item("customer orders", Demand.orders(0.15, Distribution.negativeBinomial(6, 6)), 300, 1)
                        .build(),
                item("small lots", poisson(40), 500, 0.05).policies(FIXED).build(),
                item("oil", oil, 400, 1).build(),
                item("oil drums", oil, 400, 1).packSize(2.5).build(),
                item("lost", poisson(3), 50, 2)
                        .shortage(Item.Shortage.LOST_SALES)
                        .packSize(6)
                        .build(),
                item("continuous", customers, 200, 10)
                        .model("continuous")
                        .leadTime(2)
                        .build(),
                item("continuous lots", customers, 200, 10)
                        .model("continuous")
                        .leadTime(2)
                        .policies(FIXED)
                        .build(),
                item("safety factor", daily(Distribution.normal(50, 10)), 10, 5)
                        .model("safetyFactor")
                        .reviewCycles(List.of(7.0))
                        .build(),
                pinned("below minimum", poisson(2), Policy.minMax(10, 14)).toBuilder()
                        .minOrder(20)
                        .packSize(6)
                        .build(),
                pinned("backlog", poisson(1), Policy.minMax(-2, 20)),
                pinned("to order", poisson(0.5), Policy.makeToOrder(3)).toBuilder()
                        .packSize(5)
                        .build(),
                pinned("one batch", poisson(4), Policy.fixedQuantity(26, 5)).toBuilder()
                        .batches(Item.Batches.ONE)
                        .build(),
                pinned("capped", poisson(4), Policy.capped(24, 26, 4)).toBuilder()
                        .shortage(Item.Shortage.LOST_SALES)
                        .build(),
                pinned("kept as it is", customers, Policy.fixedQuantity(42, 30)).toBuilder()
                        .model("continuous")
                        .leadTime(2)
                        .build());
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 17, 18, 19})
    void odooOfAKnownVersionGivesThePlansServiceAndStock(int version) throws IOException {
        ExportRemarks remarks = write(new OdooExport(null, "" + version, null), CATALOG, PLAN);
        Map<String, Map<String, String>> differences = differences("odoo");
        Map<String, ErpSystems.Imported> rules = ErpSystems.odoo(folder, version, 2);

        assertThat(differences).containsOnlyKeys("below minimum", "one batch", "capped");
        for (ItemPlan item : PLAN.items()) {
            Delivered delivered = inOdoo(item, rules);
            assertAsStated(item, delivered, differences, remarks);
            assertThat(delivered.fillRate).as(item.id()).isGreaterThan(promise(item) - POINTS);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {17, 18, 19})
    void rulesWithoutAVersionAreSafeInAny(int version) throws IOException {
        ExportRemarks remarks = write(new OdooExport(null, null, null), CATALOG, PLAN);
        Map<String, ErpSystems.Imported> rules = ErpSystems.odoo(folder, version, 2);

        assertThat(String.join("\n", remarks.lines())).contains("--export-version", "will have a fill rate of");
        for (ItemPlan item : PLAN.items()) {
            Delivered delivered = inOdoo(item, rules);
            assertThat(delivered.fillRate).as(item.id()).isGreaterThan(promise(item) - POINTS);
            if (version == 19) {
                assertAsStated(item, delivered, differences("odoo"), remarks);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"auto,monthly,more stock", "manual,continuous lots,will serve less"})
    void anotherTriggerIsScoredAndWarnedOf(String trigger, String id, String warning) throws IOException {
        ExportRemarks remarks = write(new OdooExport(null, "18", trigger), CATALOG, PLAN);
        Map<String, ErpSystems.Imported> rules = ErpSystems.odoo(folder, 18, 2);

        assertThat(differences("odoo").get(id)).containsEntry("differences", "daily");
        assertThat(String.join("\n", remarks.warnings())).contains(warning);
        for (ItemPlan item : PLAN.items()) {
            assertAsStated(item, inOdoo(item, rules), differences("odoo"), remarks);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void erpNextGivesThePlansServiceUnlessTheRuleIsPinned(boolean plannedForIt) throws IOException {
        ErpNextExport export = new ErpNextExport("Stores", null);
        Catalog catalog = plannedForIt ? export.planning(CATALOG).catalog() : CATALOG;
        Plan plan = plannedForIt ? Stockfold.create().solve(catalog) : PLAN;
        ExportRemarks remarks = write(export, catalog, plan);
        Map<String, Map<String, ErpSystems.Imported>> levels = new HashMap<>();
        ErpSystems.erpNext(folder, levels);
        Map<String, Map<String, String>> differences = differences("erpnext");

        for (ItemPlan item : plan.items()) {
            Delivered delivered =
                    replay(item, levels.get(item.id()).get("Stores").order(), 1);
            assertAsStated(item, delivered, differences, remarks);
            assertThat(item.pinned() || delivered.fillRate > promise(item) - POINTS)
                    .as(item.id())
                    .isTrue();
        }
        assertThat(String.join("\n", remarks.warnings())).contains("\"kept as it is\"", "will serve less");
        assertThat(differences.containsKey("continuous lots")).isNotEqualTo(plannedForIt);
    }

    @Test
    void erpNextsLevelIsRaisedNoFurtherThanTheGuardRails() throws IOException {
        Item free = items().stream()
                .filter(item -> item.id().equals("continuous lots"))
                .findFirst()
                .orElseThrow();
        Plan plan = PLAN.toBuilder()
                .items(PLAN.items().stream()
                        .filter(item -> item.id().equals(free.id()))
                        .toList())
                .build();
        Policy policy = plan.items().get(0).policy();
        Catalog railed = CATALOG.toBuilder()
                .items(List.of(free.toBuilder().maxStock(policy.topStock() + 2).build()))
                .build();
        ExportRemarks remarks = write(new ErpNextExport("Stores", null), railed, plan);

        assertThat(Double.valueOf(ErpSystems.rows(folder.resolve("erpnext-reorder-levels.csv"))
                        .get(0)
                        .get("reorder_levels.warehouse_reorder_level")))
                .isEqualTo(policy.reorderPoint() + 2);
        assertThat(String.join("\n", remarks.warnings())).contains("will serve less");
    }

    private ExportRemarks write(RuleExport<?> export, Catalog catalog, Plan plan) throws IOException {
        export.check(catalog);
        return export.write(catalog, plan, new PlanRun("", true, 0, 0.01, List.of(), 1, new SolveMonitor() {}), folder);
    }

    private Map<String, Map<String, String>> differences(String system) throws IOException {
        return ErpSystems.rows(folder.resolve(system + "-differences.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("id"), row -> row));
    }

    private static double promise(ItemPlan item) {
        return item.performance().service().fillRate();
    }

    /** The service is the one in the file of differences, or else the plan's; a loss has its warning. */
    private static void assertAsStated(
            ItemPlan item, Delivered delivered, Map<String, Map<String, String>> differences, ExportRemarks remarks) {
        Map<String, String> row = differences.get(item.id());
        double fillRate = row == null ? promise(item) : Double.parseDouble(row.get("fillRate"));
        double stock = row == null ? item.performance().meanStock() : Double.parseDouble(row.get("meanStock"));
        assertThat(delivered.fillRate).as(item.id()).isCloseTo(fillRate, within(POINTS));
        if (delivered.fillRate < promise(item) - POINTS) {
            assertThat(String.join("\n", remarks.warnings())).as(item.id()).contains("will serve less");
        }
        // The replay counts stock at each day's close, as the periodic model does for demand by the day.
        if (item.model().equals("periodic")
                && given(item).demand() instanceof Demand.PerPeriod demand
                && demand.period() == 1) {
            assertThat(delivered.meanStock).as(item.id()).isCloseTo(stock, within(0.03 * stock + 0.01));
        }
    }

    private static Item given(ItemPlan item) {
        return CATALOG.items().stream()
                .filter(each -> each.id().equals(item.id()))
                .findFirst()
                .orElseThrow();
    }

    /** An automatic rule is checked after every demand, and a manual one on the plan's review days. */
    private static Delivered inOdoo(ItemPlan item, Map<String, ErpSystems.Imported> rules) {
        ErpSystems.Imported rule = rules.get(item.id());
        return replay(
                item,
                rule.order(),
                rule.automatic() ? 0 : Math.max(1, item.policy().reviewCycle()));
    }

    /** Time is in days. A day's demand comes at its start, after the review and the receipts. */
    private static Delivered replay(ItemPlan planned, DoubleUnaryOperator order, double cycle) {
        Item item = given(planned);
        SplittableRandom random = new SplittableRandom(1);
        Demand.PerPeriod perPeriod = item.demand() instanceof Demand.PerPeriod given ? given : null;
        Distribution size = perPeriod == null
                ? ((Demand.Orders) item.demand()).size()
                : perPeriod.period() == 1 ? perPeriod.quantity() : Distribution.poisson(perPeriod.mean());
        double every = cycle == 0 && perPeriod != null ? 1 : cycle;
        Deque<double[]> due = new ArrayDeque<>();
        double net = 0;
        double position = 0;
        double review = 0;
        double now = 0;
        double demanded = 0;
        double served = 0;
        double stock = 0;
        for (int i = 0; i < DEMANDS; i++) {
            double before = now;
            now += perPeriod == null ? random.nextExponential() / ((Demand.Orders) item.demand()).rate() : 1;
            review = every == 0 ? before : review;
            for (; review <= now; review += every == 0 ? Double.POSITIVE_INFINITY : every) {
                double units = order.applyAsDouble(position);
                if (units > 0) {
                    position += units;
                    due.add(new double[] {review + item.leadTime().mean(), units});
                }
            }
            while (!due.isEmpty() && due.peek()[0] <= now) {
                net += due.poll()[1];
            }
            double demand = Math.max(0, size.sample(random));
            double fromStock = Math.min(demand, Math.max(0, net));
            double taken = item.shortage() == Item.Shortage.LOST_SALES ? fromStock : demand;
            net -= taken;
            position -= taken;
            demanded += demand;
            served += fromStock;
            stock += Math.max(0, net);
        }
        return new Delivered(served / demanded, stock / DEMANDS);
    }
}
