package org.stockfold.model.periodic.internal.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.ProblemFiles;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.periodic.PeriodicModel;

/** The fourteen products of the steel paper, against a long independent simulation and the paper's findings. */
class SteelPaperTest {
    private static final List<Item> PRODUCTS =
            ProblemFiles.read(Path.of("examples/steel-paper.json")).items();

    private static List<Item> products(String prefix) {
        return PRODUCTS.stream().filter(item -> item.id().startsWith(prefix)).toList();
    }

    private static Item.Builder oneBatch(Item item) {
        return item.toBuilder().policies(List.of(Policy.Type.FIXED_QUANTITY)).batches(Item.Batches.ONE);
    }

    private static ItemEvaluator evaluator(Item.Builder item) {
        return new PeriodicModel()
                .prepare(item.build(), ModelSettings.builder(TimeUnit.YEAR).build());
    }

    private static double leastCost(Item.Builder item) {
        ItemEvaluator evaluator = evaluator(item);
        return evaluator
                .report(OrderFixtures.best(evaluator, Prices.none()).policy())
                .cost();
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "steel-products.csv", numLinesToSkip = 1)
    void costsServiceAndOptimaAgreeWithALongSimulation(
            String id, double cost, double wait, double servedAtOnce, double leastCost) {
        Item item = products(id).get(0);
        Performance ours = evaluator(item.toBuilder()).report(item.current());
        assertThat(ours.cost() / cost).isCloseTo(1, within(0.02));
        assertThat(ours.service().meanWait() / wait).isCloseTo(1, within(0.04));
        assertThat(ours.service().servedAtOnce()).isCloseTo(servedAtOnce, within(0.01));
        assertThat(leastCost(item.toBuilder()) / leastCost).isCloseTo(1, within(0.025));
    }

    @Test
    void minMaxIsNoDearerThanAFixedQuantityWhileTheMinimumLotIsSlack() {
        assertThat(products("case-9-"))
                .hasSize(3)
                .allSatisfy(item -> assertThat(leastCost(oneBatch(item))).isGreaterThan(leastCost(item.toBuilder())));
    }

    @Test
    void aFixedQuantityCatchesUpUnderALargeMinimumLot() {
        assertThat(products("case-9-"))
                .hasSize(3)
                .allSatisfy(item -> assertThat(leastCost(oneBatch(item).minOrder(3600)))
                        .isLessThan(leastCost(item.toBuilder().minOrder(3600))));
    }

    @Test
    void makingToOrderIsFarDearerEvenWithoutTargets() {
        assertThat(products("case-9-")).hasSize(3).allSatisfy(item -> {
            Item.Builder toOrder = item.toBuilder()
                    .minOrder(3600)
                    .policies(List.of(Policy.Type.MAKE_TO_ORDER))
                    .service(Service.builder().build());
            assertThat(leastCost(toOrder))
                    .isGreaterThan(10 * leastCost(item.toBuilder().minOrder(3600)));
        });
    }
}
