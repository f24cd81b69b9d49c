package org.stockfold.model.periodic.internal.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

/** The fourteen products of the steel paper, against a long independent simulation and the paper's findings. */
class SteelPaperTest {
    /** One row of steel-products.csv. */
    private record Row(Map<String, Double> cells) {
        double get(String column) {
            return cells.get(column);
        }

        Item.Builder item() {
            Distribution size = Distribution.beta(get("alpha"), get("beta"), get("minSize"), get("maxSize"));
            return Item.builder("case " + get("case"), Demand.orders(75, size))
                    .reviewCycles(List.of(get("reviewDays") / 365))
                    .step(50)
                    .minOrder(get("minOrder"))
                    .costs(Costs.builder()
                            .order(get("order"))
                            .holding(get("holding"))
                            .late(365 * get("latePerDay"))
                            .lateAfter(get("graceDays") / 365)
                            .build())
                    .service(Service.builder()
                            .servedAtOnce(get("servedAtOnce"))
                            .meanWait(get("meanWaitDays") / 365)
                            .build());
        }

        Item.Builder oneBatch() {
            return item().policies(List.of(Policy.Type.FIXED_QUANTITY)).batches(Item.Batches.ONE);
        }
    }

    private static List<Row> rows() throws IOException {
        try (InputStream file = SteelPaperTest.class.getResourceAsStream("steel-products.csv")) {
            List<String[]> lines = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(","))
                    .toList();
            String[] names = lines.get(0);
            return lines.stream()
                    .skip(1)
                    .map(line -> new Row(IntStream.range(0, names.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> names[i], i -> Double.valueOf(line[i])))))
                    .toList();
        }
    }

    private static List<Row> rows(Integer... cases) throws IOException {
        return rows().stream().filter(row -> List.of(cases).contains((int) row.get("case"))).toList();
    }

    private static ItemEvaluator evaluator(Item.Builder item) {
        return new PeriodicModel().prepare(item.build(), ModelSettings.builder(TimeUnit.YEAR).build());
    }

    private static double leastCost(Item.Builder item) {
        ItemEvaluator evaluator = evaluator(item);
        return evaluator.report(Fixtures.best(evaluator, Prices.none()).policy()).cost();
    }

    @Test
    void costsServiceAndOptimaAgreeWithALongSimulation() throws IOException {
        assertThat(rows()).hasSize(42).allSatisfy(row -> {
            Policy printed = Policy.minMax(row.get("orderUpTo") - row.get("lot"), row.get("orderUpTo"));
            Performance ours = evaluator(row.item()).report(printed);
            assertThat(ours.cost() / row.get("longCost")).isCloseTo(1, within(0.02));
            assertThat(ours.service().meanWait() / row.get("longWaitYears")).isCloseTo(1, within(0.04));
            assertThat(ours.service().servedAtOnce()).isCloseTo(row.get("longServedAtOnce"), within(0.01));
            assertThat(ours.orderRate() * row.get("reviewDays") / 365).isCloseTo(row.get("paperOrderShare"), within(0.065));
            assertThat(leastCost(row.item()) / row.get("longBestCost")).isCloseTo(1, within(0.025));
        });
    }

    @Test
    void minMaxIsNoDearerThanAFixedQuantityWhileTheMinimumLotIsSlack() throws IOException {
        for (Row row : rows(2, 9, 12)) {
            assertThat(leastCost(row.oneBatch())).isGreaterThan(leastCost(row.item()));
        }
    }

    @Test
    void aFixedQuantityCatchesUpUnderALargeMinimumLot() throws IOException {
        for (Row row : rows(9)) {
            assertThat(leastCost(row.oneBatch().minOrder(3600))).isLessThan(1.02 * leastCost(row.item().minOrder(3600)));
        }
    }

    @Test
    void makingToOrderIsFarDearerEvenWithoutTargets() throws IOException {
        for (Row row : rows(9)) {
            Item.Builder toOrder = row.item()
                    .minOrder(3600)
                    .policies(List.of(Policy.Type.MAKE_TO_ORDER))
                    .service(Service.builder().build());
            assertThat(leastCost(toOrder)).isGreaterThan(10 * leastCost(row.item().minOrder(3600)));
        }
    }
}
