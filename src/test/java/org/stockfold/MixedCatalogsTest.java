package org.stockfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.io.ProblemFiles;
import org.stockfold.plan.ItemPlan;

/** Fields that suit only some of a catalogue's models, and shortages too rare to simulate. */
class MixedCatalogsTest {
    private static final Stockfold STOCKFOLD = Stockfold.builder().threads(1).build();
    private static final String PLAIN = MixedProblems.json(1, "day", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'costs': {'backorder': 1, 'late': {'cost': 1, 'after': 1}, 'running': 1, 'idle': 1, 'lostSale': 9}",
                "'reviewCycles': [1], 'leadTime': 2, 'minOrder': 4, 'packSize': 2, 'step': 2, 'shortage': 'lostSales'",
                "'service': {'cycleService': 0.8, 'servedAtOnce': 0.8, 'meanWait': 30}, 'costTiming': 'afterDemand'",
                "'policies': ['fixedQuantity', 'makeToOrder', 'orderUpTo'], 'batches': 'one', 'line': {'setupTime': 1}"
            })
    void defaultsApplyOnlyWhereTheyHaveAMeaning(String defaults) throws IOException {
        List<String> warnings = new ArrayList<>();
        String json = PLAIN.replace("'items'", "'defaults': {" + defaults + "}, 'items'");
        Catalog catalog = ProblemFiles.read(MixedProblems.write(folder, json), warnings::add);

        assertThat(warnings).singleElement().asString().contains("do not apply to");
        assertThat(STOCKFOLD.solve(catalog).items()).hasSize(8);
    }

    @Test
    void aDefaultThatOneItemDropsStillReachesTheOthers() throws IOException {
        List<String> warnings = new ArrayList<>();
        String json = PLAIN.replace("'items'", "'defaults': {'costs': {'backorder': 1}}, 'items'");
        Catalog catalog = ProblemFiles.read(MixedProblems.write(folder, json), warnings::add);

        assertThat(catalog.items())
                .filteredOn(item -> item.costs().backorder() == 1)
                .extracting(Item::id)
                .containsExactly("periods", "orders", "continuous");
        assertThat(warnings).singleElement().asString().endsWith("costs.backorder (5 items).");
    }

    @Test
    void whatAnItemSetsItselfIsStillRefused() throws IOException {
        Catalog catalog =
                MixedProblems.read(folder, PLAIN.replace("'id': 'continuous'", "'id': 'c', 'reviewCycles': [1]"));

        assertThatThrownBy(() -> STOCKFOLD.solve(catalog)).hasMessageContainingAll("\"c\"", "reviewCycles");
    }

    @Test
    void aCostThatCannotAriseIsNotedAndChangesNothing() throws IOException {
        Catalog plain = MixedProblems.read(folder, PLAIN);
        List<Item> items = plain.items().stream()
                .map(item -> item.toBuilder()
                        .costs((item.costs().lostSale() > 0
                                        ? item.costs().toBuilder().backorder(50)
                                        : item.costs().toBuilder().lostSale(50))
                                .build())
                        .build())
                .toList();

        var plan = STOCKFOLD.solve(plain.toBuilder().items(items).build());
        assertThat(plan.cost()).isEqualTo(STOCKFOLD.solve(plain).cost());
        assertThat(plan.items())
                .extracting(ItemPlan::performance)
                .allSatisfy(figures -> assertThat(figures.notes()).anyMatch(note -> note.contains("is not charged")));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.999999", "1e7, 0.5"})
    void aSimulatedItemIsStockedAgainstShortagesThatItsSearchNeverSaw(double lostSale, double fillRate)
            throws IOException {
        String json = """
                {'timeUnit': 'day', 'items': [{'id': 'a', 'leadTime': 3, 'reviewCycles': [1], 'shortage': '%s',
                 'demand': {'type': 'orders', 'rate': 2,
                            'size': {'type': 'discrete', 'values': [1, 3], 'probabilities': [0.5, 0.5]}},
                 'costs': {'order': 50, 'holding': 0.1, 'perUnitShort': %s}, 'service': {'fillRate': %s}}]}""";
        Performance exact = only(json.formatted("backorders", lostSale, fillRate));
        Performance simulated = only(json.formatted("lostSales", lostSale, fillRate));

        // With so few shortages it hardly matters whether they wait, and with backorders the optimum is exact.
        assertThat(simulated.meanStock() / exact.meanStock()).isBetween(0.9, 1.35);
        assertThat(simulated.service().fillRate()).isGreaterThan(0.99999);
    }

    private Performance only(String json) throws IOException {
        return STOCKFOLD.solve(MixedProblems.read(folder, json)).items().get(0).performance();
    }
}
