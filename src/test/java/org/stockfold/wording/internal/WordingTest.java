package org.stockfold.wording.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockfold.analysis.internal.Saving;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.Fixtures;
import org.stockfold.io.PlanFiles;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

class WordingTest {
    private static String rule(String model, Policy policy) {
        return rule(model, policy, 0, 0);
    }

    private static String rule(String model, Policy policy, double minOrder, double packSize) {
        return RuleWords.of(
                item(model).policy(policy).minOrder(minOrder).packSize(packSize).build(), TimeUnit.WEEK);
    }

    private static ItemPlan.Builder item(String model) {
        return ItemPlan.builder(Item.builder("a", Demand.perPeriod(1, Distribution.poisson(1)))
                        .model(model)
                        .build())
                .performance(Performance.builder(Method.EXACT).build());
    }

    @Test
    void rulesNameThePackAndTheMinimum() {
        Policy upTo = Policy.minMax(41, 342);
        assertThat(rule("continuous", upTo, 0, 100)).endsWith("order up to 342, rounded up to packs of 100");
        assertThat(rule("continuous", upTo, 100, 100)).endsWith("order up to 342, rounded up to packs of 100");
        assertThat(rule("continuous", upTo, 250, 0)).endsWith("order up to 342 (the minimum order is 250)");
        assertThat(rule("continuous", upTo, 450, 100))
                .endsWith("342, rounded up to the minimum order of 450 and to packs of 100");
        assertThat(rule("continuous", Policy.minMax(-1, 0), 0, 0)).startsWith("Hold no stock.");
        assertThat(rule("continuous", Policy.minMax(-1, 0), 0, 6))
                .startsWith("Buy on demand.")
                .endsWith("packs of 6");
        assertThat(rule("continuous", Policy.fixedQuantity(3, 60), 40, 20))
                .endsWith("in lots of 60 (3 packs of 20; the minimum order is 40)");
        assertThat(rule("continuous", Policy.fixedQuantity(3, 50), 0, 20))
                .endsWith("in lots of 50, rounded up to packs of 20");
        assertThat(rule("periodic", Policy.capped(20, 60, 30), 0, 12))
                .endsWith("order up to 60, rounded up to packs of 12, but never more than 24 at a time");
    }

    private static LimitWords words(TimeUnit unit) {
        return new LimitWords(Limits.builder().build(), unit);
    }

    private static LimitUse.Builder use(LimitUse.Kind kind, double used, double limit) {
        return LimitUse.builder(kind, "limit").used(used).limit(limit);
    }

    @Test
    void rulesReadAsInstructions() {
        assertThat(rule("periodic", Policy.minMax(14, 40).withReviewCycle(2)))
                .isEqualTo("Every 2 weeks, if on hand plus on order is 14 or less, order up to 40");
        assertThat(rule("continuous", Policy.fixedQuantity(3, 20)))
                .isEqualTo("Whenever on hand plus on order is 3 or less, order in lots of 20");
        assertThat(rule("periodic", Policy.makeToOrder(300).withReviewCycle(4).withOffset(1.0)))
                .isEqualTo(
                        "Hold no stock. Every 4 weeks, starting 1 week into the calendar, if backorders not yet on order come to 300 or more, order what is owed");
        assertThat(rule("safetyFactor", Policy.orderUpTo(1.5828, 418.797).withReviewCycle(1)))
                .isEqualTo("Every week, order up to 418.8 (safety factor 1.58)");
        assertThat(rule("production", Policy.none())).isEqualTo("Do not produce");
    }

    @Test
    void queueSpeaksOfCustomers() {
        Performance figures = Performance.builder(Method.EXACT)
                .details(Map.of("threshold", 8.0, "room", 22.0, "meanWait", 2.0, "shareTurnedAway", 0.005))
                .build();
        assertThat(RuleWords.of(
                        item("queue")
                                .policy(Policy.minMax(14, 22))
                                .performance(figures)
                                .build(),
                        TimeUnit.DAY))
                .isEqualTo(
                        "Start serving once 8 customers are waiting, serve until none is left, and keep room for 22 (mean wait 2 days, 0.5% turned away)");
    }

    @Test
    void priceIsForAStepThatIsSmallBesideTheLimit() {
        assertThat(words(TimeUnit.YEAR)
                        .price(use(LimitUse.Kind.BUDGET, 2e4, 2e4).price(0.086).build()))
                .isEqualTo("1,000 more budget saves about 86 a year");
        assertThat(words(TimeUnit.YEAR)
                        .price(use(LimitUse.Kind.FILL_RATE, 0.95, 0.95)
                                .price(4200)
                                .build()))
                .isEqualTo("A target 1 point lower saves about 42 a year");
        assertThat(words(TimeUnit.DAY)
                        .price(use(LimitUse.Kind.FILL_RATE, 0.995, 0.995)
                                .price(4200)
                                .build()))
                .isEqualTo("A target 0.1 points lower saves about 4.2 a day");
    }

    @ParameterizedTest
    @CsvSource({"litres, 90 of 100 litres used", "Volume (m3), 90 of 100 m3 used", "Weight, 90 of 100 in Weight used"})
    void weightOfANamedLimitGivesItsUnit(String times, String expected) {
        NamedLimit limit = NamedLimit.builder("limit", NamedLimit.Measure.STOCK)
                .times(times)
                .atMost(100)
                .build();

        assertThat(new LimitWords(Limits.builder().named(List.of(limit)).build(), TimeUnit.YEAR)
                        .use(use(LimitUse.Kind.NAMED, 90, 100).build()))
                .isEqualTo(expected);
    }

    @Test
    void leastChangeOfNamedLimitsNamesEachLimitAndItsGroup() {
        LimitUse row =
                use(LimitUse.Kind.NAMED, 2, 1).group("A").nearestReachable(2.0).build();
        LimitUse fill = LimitUse.builder(LimitUse.Kind.NAMED, "fill")
                .measure(NamedLimit.Measure.FILL_RATE)
                .used(0.8)
                .limit(0.9)
                .nearestReachable(0.8)
                .build();

        assertThat(words(TimeUnit.YEAR).leastChanges(List.of(row, fill)))
                .containsExactly("raise the limit \"limit\" for group \"A\" to 2", "lower the limit \"fill\" to 80%");
        assertThat(words(TimeUnit.YEAR)
                        .leastChanges(List.of(row, row.toBuilder().group("B").build())))
                .containsExactly("raise the limit \"limit\" to its nearest reachable value in 2 groups");
    }

    @Test
    void stockBasisFollowsTheModelAndTheItem() {
        Item closing =
                Item.builder("a", Demand.perPeriod(1, Distribution.poisson(1))).build();
        Item averaged = closing.toBuilder()
                .id("b")
                .stockBasis(Item.StockBasis.TIME_AVERAGE)
                .build();
        Item orders =
                Item.builder("c", Demand.orders(1, Distribution.constant(1))).build();
        Item factor = closing.toBuilder().id("d").model("safetyFactor").build();

        assertThat(Stream.of(List.of(closing), List.of(averaged, orders, factor), List.of(closing, orders))
                        .map(items -> PlanWords.stockBasis(
                                Catalog.builder(TimeUnit.DAY).items(items).build())))
                .containsExactly(
                        "closing stock", "time average", "closing stock for 1 item, time average for the rest");
    }

    @Test
    void roundingNeverHidesAMiss() {
        assertThat(words(TimeUnit.YEAR)
                        .use(use(LimitUse.Kind.BUDGET, 1000.02, 1000).build()))
                .isEqualTo("1,000.02 against a limit of 1,000, over by 0.02");
        assertThat(words(TimeUnit.YEAR)
                        .nearest(use(LimitUse.Kind.BUDGET, 2, 1)
                                .nearestReachable(1234567.1)
                                .build()))
                .endsWith("1,234,568");
        assertThat(words(TimeUnit.YEAR)
                        .nearest(use(LimitUse.Kind.FILL_RATE, 0.9, 1)
                                .nearestReachable(0.99999999)
                                .build()))
                .endsWith("99.9999%");
        assertThat(Phrases.share(0.999999)).isEqualTo("99.9999%");
    }

    @Test
    void gapReadsTheSameInTheSummaryAndAsAFigure() {
        Plan saved = PlanFiles.read(Fixtures.PLAN);
        Plan near = saved.toBuilder()
                .lowerBound(saved.cost() * 0.999)
                .boundScope(Plan.BoundScope.ALL_POLICIES)
                .build();
        assertThat(PlanWords.gap(near)).startsWith("≤ 0.1");
        assertThat(PlanWords.gapBasis(near)).isEqualTo("over all policies that the items allow");
        assertThat(PlanWords.distance(near)).startsWith("at most 0.1").endsWith("%, " + PlanWords.gapBasis(near));
        Plan best = near.toBuilder().lowerBound(saved.cost()).build();
        assertThat(PlanWords.gap(best)).isEqualTo("None");
        assertThat(PlanWords.distance(best)).isEqualTo("none; it is the best over all policies that the items allow");
    }

    @Test
    void missedTargetsComeFromTheFiguresWhateverTheNotesSay() {
        Service reached = Service.builder()
                .fillRate(0.949999)
                .cycleService(0.8)
                .meanWait(1.0)
                .build();
        ItemPlan item = PlanFiles.read(Fixtures.PLAN).items().get(0).toBuilder()
                .targets(Service.builder()
                        .fillRate(0.95)
                        .cycleService(0.9)
                        .meanWait(2.0)
                        .build())
                .performance(Performance.builder(Method.EXACT).service(reached).build())
                .notes(List.of("Another matter."))
                .build();
        assertThat(PlanWords.misses(item, TimeUnit.DAY))
                .isEqualTo(
                        "the fill rate is just under 95% against a target of 95%; the cycle service is 80% against a target of 90%");
    }

    @Test
    void leastChangeNamesTheNearestValueOfEachKindOfLimit() {
        assertThat(words(TimeUnit.YEAR)
                        .leastChanges(List.of(
                                use(LimitUse.Kind.BUDGET, 2, 1)
                                        .nearestReachable(1234567.1)
                                        .build(),
                                use(LimitUse.Kind.FILL_RATE, 0.9, 1)
                                        .nearestReachable(0.925)
                                        .build(),
                                use(LimitUse.Kind.CAPACITY, 1, 2).build())))
                .containsExactly("raise the budget to 1,234,568", "lower the catalogue's fill rate to 92.5%");
    }

    @Test
    void savingCountsOnlyItemsWithAPolicyInUse() {
        assertThat(SavingWords.sentences(Saving.of(PlanFiles.read(Fixtures.PLAN))))
                .containsExactly(
                        "The plan changes 1 of 1 rule in use and saves 5 a week, +/- 0.1 (33.33%).",
                                "Stock value goes from 80 to 50.",
                        "The fill rate goes from 50% to 95%.",
                                "The policies in use miss the service target of 1 item.");
    }
}
