package org.stockfold.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Line;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.probability.Distribution;

class ProblemFilesTest {
    private static final String DEMAND =
            "'demand': {'type': 'perPeriod', 'period': 1, 'quantity': {'type': 'poisson', 'mean': 4}}";

    @TempDir
    Path folder;

    private Catalog read(String fields) throws IOException {
        return ProblemFiles.read(Fixtures.json(folder.resolve("p.json"), "{'timeUnit': 'week', " + fields + "}"));
    }

    private Limits limits(String limits) throws IOException {
        Catalog catalog = read("'limits': " + limits + ", 'items': [{'id': 'a', " + DEMAND + "}]");
        ProblemFiles.write(catalog, folder.resolve("again.json"));
        assertThat(ProblemFiles.read(folder.resolve("again.json"))).isEqualTo(catalog);
        return catalog.limits();
    }

    @Test
    void formatOneOpensWithEveryFieldConverted() {
        Catalog catalog = ProblemFiles.read(Fixtures.PROBLEM);
        List<Item> items = catalog.items();

        assertThat(items)
                .extracting(Item::id)
                .containsExactly("007", "periodic", "steel", "continuous", "safety", "line", "queue");
        assertThat(catalog.limits())
                .isEqualTo(Limits.builder()
                        .budget(Budget.peak(5000, 0.9))
                        .capacity(Capacity.builder()
                                .mode(Capacity.Mode.CALENDAR)
                                .slotAmounts(List.of(900.0, 700.0))
                                .confidence(0.99)
                                .pooled(true)
                                .slot(1)
                                .build())
                        .fillRate(FillRateLimit.of(0.95, FillRateLimit.Weighting.VALUE))
                        .build());
        assertThat(items.get(0).leadTime().mean()).isEqualTo(3);
        assertThat(items.get(0).service().fillRate()).isEqualTo(0.9);
        assertThat(items.get(0).holdingCost()).isCloseTo(4.5 * 0.007, within(1e-12));
        assertThat(items.get(0).demand().mean()).isCloseTo(10 * 7 * 12 / 365.0, withinPercentage(15));
        assertThat(items.get(1))
                .isEqualTo(Item.builder(
                                "periodic",
                                Demand.perPeriod(
                                        1, Distribution.intermittent(0.3, Distribution.negativeBinomial(4, 5))))
                        .description("Schraube, größer")
                        .unitCost(12.5)
                        .leadTime(2)
                        .costs(Costs.builder()
                                .order(20)
                                .holding(14)
                                .backorder(3)
                                .perUnitShort(4)
                                .lostSale(5)
                                .build())
                        .service(Service.builder()
                                .fillRate(0.95)
                                .cycleService(0.9)
                                .build())
                        .reviewCycles(List.of(1.0, 4.0))
                        .policies(List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY))
                        .batches(Item.Batches.ONE)
                        .shortage(Item.Shortage.LOST_SALES)
                        .minOrder(10)
                        .packSize(5)
                        .step(5)
                        .current(Policy.fixedQuantity(15, 20).withReviewCycle(4).withOffset(1.0))
                        .pinned(true)
                        .attributes(Map.of("site", "North", "bin", "A-4"))
                        .notes(List.of("Checked in May."))
                        .build());
    }

    @Test
    void formatOneOpensWithTheFieldsOfTheOtherModels() {
        List<Item> items = ProblemFiles.read(Fixtures.PROBLEM).items();

        assertThat(((Demand.Orders) items.get(2).demand()).monthlyCounts())
                .isEqualTo(Distribution.discrete(List.of(3.0, 5.0, 8.0), List.of(0.25, 0.5, 0.25)));
        assertThat(items.get(2).costs().late()).isEqualTo(112);
        assertThat(items.get(2).costs().lateAfter()).isEqualTo(1);
        assertThat(items.get(2).service())
                .isEqualTo(Service.builder().servedAtOnce(0.7).meanWait(0.5).build());
        assertThat(items.get(3).leadTime()).isEqualTo(Distribution.gamma(4, 0.5));
        assertThat(items.get(3).demand())
                .isEqualTo(Demand.renewalOrders(Distribution.lognormal(2, 1), Distribution.exponential(2)));
        assertThat(items.get(3).costTiming()).isEqualTo(Item.CostTiming.AFTER_DEMAND);
        assertThat(items.get(4).current()).isEqualTo(Policy.orderUpTo(1.6, 420).withReviewCycle(2));
        assertThat(items.get(5).demand().mean()).isEqualTo(21 * 1.25);
        assertThat(items.get(5).line())
                .isEqualTo(Line.builder()
                        .inspectionInterval(Distribution.exponential(1))
                        .setupTime(Distribution.constant(0.25))
                        .processingTime(Distribution.uniform(0.01, 0.02))
                        .build());
    }

    @Test
    void writtenProblemReadsBackEqual() throws IOException {
        Catalog catalog = ProblemFiles.read(Fixtures.PROBLEM);
        ProblemFiles.write(catalog, folder.resolve("new/p.json"));
        assertThat(ProblemFiles.read(folder.resolve("new/p.json"))).isEqualTo(catalog);
    }

    @Test
    void defaultsMergeFieldByFieldWhereverTheyStand() throws IOException {
        List<Item> items = read("""
                'items': [
                  {'id': 'a', 'demand': {'size': {'mean': 9}}, 'costs': {'holdingRate': 0.1}, 'service': {'fillRate': null}},
                  {'id': 'b', 'demand': {'size': {'type': 'poisson', 'mean': 2}, 'interarrival': 2}},
                  {'id': 3, 'demand': {'type': 'perPeriod', 'period': 1, 'quantity': 5}}],
                'defaults': {'costs': {'order': 7, 'holding': 1}, 'service': {'fillRate': 0.9},
                  'demand': {'type': 'orders', 'rate': 3, 'size': {'type': 'normal', 'sd': 1}}}""").items();

        assertThat(items)
                .extracting(Item::demand)
                .containsExactly(
                        Demand.orders(3, Distribution.normal(9, 1)),
                        Demand.renewalOrders(Distribution.constant(2), Distribution.poisson(2)),
                        Demand.perPeriod(1, Distribution.constant(5)));
        assertThat(items.get(0).costs())
                .isEqualTo(Costs.builder().order(7).holdingRate(0.1).build());
        assertThat(items.get(0).service().isEmpty()).isTrue();
        assertThat(items.get(1).service().fillRate()).isEqualTo(0.9);
    }

    @Test
    void limitsHaveShortAndLongForms() throws IOException {
        assertThat(limits("{'budget': 5000, 'fillRate': '95%', 'capacity': 70}"))
                .isEqualTo(Limits.builder()
                        .budget(Budget.average(5000))
                        .fillRate(FillRateLimit.of(0.95))
                        .capacity(Capacity.builder().amount(70.0).build())
                        .build());
        assertThat(limits("{'budget': {'amount': 9, 'basis': 'peak'}}").budget())
                .isEqualTo(Budget.peak(9, 0.95));
        assertThat(limits("{'capacity': {'amount': {'1': 50, '14 days': 80}, 'otherAmount': 60}}")
                        .capacity())
                .isEqualTo(Capacity.builder()
                        .cycleAmounts(Map.of(1.0, 50.0, 2.0, 80.0))
                        .amount(60.0)
                        .build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'leadtime': 2 | "leadtime" is not a known key. Did you mean "leadTime"?
            'costs': {'holdnig': 1} | "holdnig" is not a known key of costs. Did you mean "holding"?
            'leadTime': '12' | leadTime is "12", which has no unit of time. Add one, as in "12 days".
            'leadTime': '2 weks' | leadTime is "2 weks", whose unit is not known. Did you mean "weeks"?
            'leadTime': {'type': 'poisson', 'mean': '9 days'} | leadTime.mean is not in weeks
            'leadTime': {'type': 'gamma', 'shape': 0, 'scale': 1} | leadTime: shape is 0
            'costs': {'holdingRate': '25%'} | costs.holdingRate is "25%", which has no unit of time
            'costs': {'holding': '25%/year'} | costs.holding is "25%/year". Give an amount of money
            'costs': {'holding': 1, 'holdingRate': 1} | costs.holding and costs.holdingRate are both given
            'service': {'fillRate': 95} | service.fillRate is 95. Give a share from 0 to 1
            'unitCost': -1 | unitCost is -1. Give a number of 0 or more.
            'leadTime': null | leadTime is null. Give a value
            'unitCost': 1e999 | unitCost is too large
            'policies': ['minmax'] | policies[0] is "minmax", which is not known. Did you mean "minMax"?
            'current': {'type': 'minMax', 'reorderPoint': 5} | current.orderUpTo is missing
            'current': {'type': 'none', 'lot': 5} | "lot" is not a known key of current
            'pinned': true | pinned is set but there is no policy in use
            """)
    void badFieldNamesFileLineItemFieldAndFix(String field, String message) {
        assertThatThrownBy(() -> read("'items': [\n{'id': 'a', " + DEMAND + ", " + field + "}]"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(folder.resolve("p.json") + ", line 2, item \"a\": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'formatVersion': 2, 'novelty': 1 | formatVersion is 2, and this release reads format 1
            'limit': {} | Did you mean "limits"?
            'items': [] | items is empty
            'items': [{'id': 'a', 'id': 'b'}] | the key "id" is given twice
            'items': [{'id': 'a'},] | Remove the comma
            'items': [{'id': 'a'}, {'id': 'a'}] | id is used more than once, first on line 1
            'items': [ // none | JSON has no comments
            'items': [{'id': 'a | the file ends too early
            'items': []} { | there is more after the closing brace
            'items': [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[ | nested more than 32 deep
            'defaults': {'costs': {'ordr': 1}} | in defaults: "ordr" is not a known key of costs
            'limits': {'budget': {'amount': 1, 'confidence': 0.9}} | set basis to peak
            'itemTable': 'absent.csv' | absent.csv: there is no such file
            """)
    void badFileIsExplained(String fields, String message) {
        assertThatThrownBy(() -> read(fields))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(folder.toString())
                .hasMessageContaining(message);
    }

    @Test
    void allBadItemsAreReportedAndASharedFaultIsCounted() {
        String alike =
                IntStream.range(0, 500).mapToObj(i -> "{'id': 'n" + i + "'}").collect(Collectors.joining(","));
        assertThatThrownBy(
                        () -> read("'items': [" + alike + ", {'id': 'z', " + DEMAND + ", 'step': 'x', 'pinned': 1}]"))
                .hasMessageContainingAll(
                        "item \"n9\": demand is missing",
                        "490 more items: demand is missing",
                        "item \"z\": step",
                        "item \"z\": pinned");
    }

    @Test
    void tooManyItemsAreRefusedBeforeAnyIsRead() {
        assertThatThrownBy(() -> read("'items': [" + "0,".repeat(2_000_000) + "0]"))
                .hasMessageContaining("more than 2,000,000 items");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void byteOrderMarksAreRead(String encoding) throws IOException {
        String text = "\uFEFF{'timeUnit': 'day', 'items': [{'id': '부품', " + DEMAND + "}]}";
        Path file =
                Files.writeString(folder.resolve("problem.txt"), text.replace('\'', '"'), Charset.forName(encoding));
        assertThat(ProblemFiles.read(file).items().get(0).id()).isEqualTo("부품");
    }

    @Test
    void guessedCodePageIsWarnedOf() throws IOException {
        String text = "{'timeUnit': 'day', 'items': [{'id': 'größe', " + DEMAND + "}]}";
        Path file = Files.writeString(folder.resolve("p.json"), text.replace('\'', '"'), Charset.forName("cp1252"));
        List<String> warnings = new ArrayList<>();

        assertThat(ProblemFiles.read(file, warnings::add).items().get(0).id()).isEqualTo("größe");
        assertThat(warnings).singleElement().asString().contains("is not valid UTF-8");
    }

    @Test
    void historyFeedsOnlyItemsWithoutADemandAndMismatchesAreWarnedOf() throws IOException {
        Files.writeString(
                folder.resolve("h.csv"), "Item,2025-01,2025-02,2025-03,2025-04\nfit,30,31,29,30\nown,90,90,90,90\n");
        Path file = Fixtures.json(
                folder.resolve("p.json"),
                "{'timeUnit': 'month', 'history': 'h.csv', 'defaults': {'leadTime': 1}, 'items': [{'id': 'typo'}, {'id': 'own', "
                        + DEMAND + "}]}");
        List<String> warnings = new ArrayList<>();

        List<Item> items = ProblemFiles.read(file, warnings::add).items();

        assertThat(items).extracting(Item::id).containsExactly("fit", "own", "typo");
        assertThat(items).extracting(item -> Math.round(item.demand().mean())).containsExactly(30L, 4L, 0L);
        assertThat(String.join("\n", warnings)).contains("does not mention item \"typo\"", "not used for item \"own\"");
    }
}
