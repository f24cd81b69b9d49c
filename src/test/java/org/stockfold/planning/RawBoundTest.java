package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.Plan;
import org.stockfold.planning.internal.limits.Option;
import org.stockfold.planning.internal.result.PlanBound;
import org.stockfold.planning.internal.result.Study;
import org.stockfold.planning.internal.search.Assignment;

/** The bound as the search leaves it, before a plan has seen it, against optima by dynamic programming. */
class RawBoundTest {
    private final ListedModel model = new ListedModel();

    /** Items whose stock is a whole number, in groups. */
    private List<Item> items(Random random, int count, int groups) {
        return IntStream.range(0, count)
                .mapToObj(i -> model.item(
                                "item-" + i,
                                IntStream.rangeClosed(1, 12)
                                        .mapToObj(k -> ListedModel.candidate(
                                                k,
                                                1,
                                                random.nextDouble(30, 60) / k + k / 4.0,
                                                k + random.nextInt(3),
                                                1,
                                                0,
                                                0))
                                        .toList())
                        .attributes(Map.of("group", "G" + i % groups))
                        .build())
                .toList();
    }

    private double optimum(List<Item> items, int room) {
        double[] least = new double[room + 1];
        for (Item item : items) {
            double[] before = least.clone();
            Arrays.setAll(
                    least,
                    left -> model.policies.get(item.id()).stream()
                            .map(Candidate::performance)
                            .filter(each -> each.meanStock() <= left)
                            .mapToDouble(each -> each.cost() + before[left - (int) each.meanStock()])
                            .min()
                            .orElse(Double.POSITIVE_INFINITY));
        }
        return least[room];
    }

    /** The Lagrangian bound, which is concave in the price. */
    private double relaxed(List<Item> items, int room) {
        DoubleUnaryOperator at = price -> items.stream()
                        .mapToDouble(item -> model.policies.get(item.id()).stream()
                                .mapToDouble(each -> each.performance().cost()
                                        + price * each.performance().meanStock())
                                .min()
                                .orElseThrow())
                        .sum()
                - price * room;
        double low = 0;
        double high = 100;
        while (high - low > 1e-9) {
            double third = (high - low) / 3;
            boolean rising = at.applyAsDouble(low + third) < at.applyAsDouble(high - third);
            low += rising ? third : 0;
            high -= rising ? 0 : third;
        }
        return at.applyAsDouble(low);
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "12, 1", "30, 2", "50, 1", "51, 1", "54, 9", "120, 3", "300, 1", "300, 10"})
    void boundLiesBetweenTheRelaxationAndTheOptimum(int count, int groups) {
        Random random = new Random(count + groups);
        List<Item> items = items(random, count, groups);
        int room = (int) (count / groups * random.nextDouble(4, 7));
        Collection<List<Item>> parts =
                items.stream().collect(Collectors.groupingBy(Item::attributes)).values();
        double optimum =
                parts.stream().mapToDouble(group -> optimum(group, room)).sum();
        double relaxed =
                parts.stream().mapToDouble(group -> relaxed(group, room)).sum();
        NamedLimit limit = NamedLimit.builder("room", NamedLimit.Measure.STOCK)
                .per("group")
                .atMost(room)
                .build();
        Catalog catalog = Catalog.builder(TimeUnit.WEEK)
                .items(items)
                .limits(Limits.builder().named(List.of(limit)).build())
                .build();

        double raw = model.facade().build().prepare(catalog).study().assignment().bound;
        Plan plan = model.facade().build().solve(catalog);

        assertThat(raw).isBetween(relaxed * (1 - 1e-5), optimum * (1 + 1e-11));
        assertThat(plan.cost()).isBetween(optimum * (1 - 1e-11), optimum * 1.0002);
        assertThat(plan.lowerBound()).isCloseTo(raw, withinPercentage(1e-7));
    }

    @Test
    void boundAboveTheCostIsReportedAsAFaultAndNotClamped() {
        Candidate cheap = ListedModel.candidate(1, 1, 10, 5, 1, 0, 0);
        Candidate dear = ListedModel.candidate(2, 1, 30, 1, 1, 0, 0);
        Catalog catalog = Catalog.builder(TimeUnit.WEEK)
                .items(List.of(model.item("a", List.of(cheap, dear)).build()))
                .build();
        Study study = model.facade().build().prepare(catalog).study();
        Assignment sound = study.assignment();
        Assignment wrong =
                new Assignment(sound.pools, sound.limits, sound.scales, sound.relaxation, sound.certificate, 10.001);
        Plan plan = model.facade().build().solve(catalog).toBuilder()
                .lowerBound(null)
                .build();

        Plan checked = PlanBound.addTo(plan, wrong, new Option[] {sound.menus[0][0]});

        assertThat(checked.lowerBound()).isNull();
        assertThat(checked.notes()).singleElement().asString().contains("10.001", "fault of Stockfold");
    }

    @Test
    void planThatIsOnlyVeryDearIsNotRuledOut() {
        for (double cost : new double[] {1e5, 1e8, 1e11}) {
            List<Candidate> two =
                    List.of(ListedModel.candidate(1, 1, 1, 5, 1, 0, 0), ListedModel.candidate(2, 1, cost, 1, 1, 0, 0));
            Function<Double, Plan> within = amount -> model.brief()
                    .solve(Catalog.builder(TimeUnit.WEEK)
                            .items(List.of(model.item("a", two).build()))
                            .limits(Limits.builder()
                                    .budget(Budget.average(amount))
                                    .build())
                            .build());
            assertThat(within.apply(1.0).status()).isEqualTo(Plan.Status.FEASIBLE);
            assertThat(within.apply(1.0).lowerBound()).isLessThanOrEqualTo(cost);
            assertThat(within.apply(0.5).status()).isNotEqualTo(Plan.Status.FEASIBLE);
        }
    }
}
