package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockfold.Sweep;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

class SharedLimitsTest {
    private final ListedModel model = new ListedModel();
    private final List<Candidate> steps = List.of(
            ListedModel.candidate(1, 1, 30, 2, 0.5, 1, 0),
            ListedModel.candidate(2, 1, 20, 4, 0.8, 1, 0),
            ListedModel.candidate(3, 1, 15, 8, 0.9, 1, 0));

    private Catalog catalog(Limits.Builder limits, Item.Builder... items) {
        return Catalog.builder(TimeUnit.WEEK)
                .items(Stream.of(items).map(Item.Builder::build).toList())
                .limits(limits.build())
                .build();
    }

    private Plan solve(Limits.Builder limits, Item.Builder... items) {
        return model.facade().build().solve(catalog(limits, items));
    }

    @Test
    void priceIsTheCostSavedByOneMoreUnitOfBudget() {
        Plan plan = solve(Limits.builder().budget(Budget.average(10)), model.item("a", steps), model.item("b", steps));

        assertThat(plan.cost()).isEqualTo(40);
        assertThat(plan.limits().get(0).price()).isCloseTo((20.0 - 15) / (8 - 4), within(1e-6));
        assertThat(plan.items().get(0).withoutLimits()).isEqualTo(steps.get(2));
    }

    @Test
    void impossibleBudgetGivesTheNearestPlanAndAmount() {
        Plan plan = solve(Limits.builder().budget(Budget.average(3)), model.item("a", steps), model.item("b", steps));

        assertThat(plan.status()).isEqualTo(Plan.Status.INFEASIBLE);
        assertThat(plan.lowerBound()).isNull();
        assertThat(plan.limits().get(0).used()).isEqualTo(4);
        assertThat(plan.limits().get(0).nearestReachable()).isEqualTo(4);
    }

    @Test
    void limitsThatClashEachGetTheValueThatFitsTheOther() {
        Plan plan = solve(
                Limits.builder().budget(Budget.average(6)).fillRate(FillRateLimit.of(0.85)),
                model.item("a", steps),
                model.item("b", steps));

        assertThat(plan.status()).isEqualTo(Plan.Status.INFEASIBLE);
        assertThat(plan.limits()).extracting(LimitUse::nearestReachable).containsExactly(12.0, 0.65);
    }

    @Test
    void impossibleCapacityGetsOneAmountForEveryCycle() {
        List<Candidate> cycles =
                List.of(ListedModel.candidate(1, 1, 1, 1, 1, 10, 0), ListedModel.candidate(2, 2, 1, 1, 1, 20, 0));
        Item.Builder[] items = IntStream.range(0, 90)
                .mapToObj(i -> model.item("item-" + i, cycles))
                .toArray(Item.Builder[]::new);

        Plan plan =
                solve(Limits.builder().capacity(Capacity.builder().amount(300.0).build()), items);

        // Sixty weekly items and thirty fortnightly ones need 600 each.
        assertThat(plan.status()).isEqualTo(Plan.Status.INFEASIBLE);
        assertThat(plan.limits())
                .allSatisfy(use -> assertThat(use.nearestReachable()).isBetween(600.0, 601.0));
        assertThat(plan.limits()).extracting(LimitUse::used).containsExactly(600.0, 600.0);
    }

    @Test
    void budgetJustBelowAPlanIsNotRoundedInItsFavour() {
        assertThat(solve(Limits.builder().budget(Budget.average(8 - 1e-9)), model.item("a", steps))
                        .cost())
                .isEqualTo(20);
        assertThat(solve(Limits.builder().budget(Budget.average(8)), model.item("a", steps))
                        .cost())
                .isEqualTo(15);
    }

    @Test
    void pinnedItemKeepsItsPolicyAndUsesTheBudget() {
        Plan plan = solve(
                Limits.builder().budget(Budget.average(10)),
                model.item("a", steps).current(steps.get(2).policy()).pinned(true),
                model.item("b", steps));

        assertThat(plan.items())
                .extracting(ItemPlan::policy)
                .containsExactly(steps.get(2).policy(), steps.get(0).policy());
    }

    @Test
    void pinnedItemThatMissesItsTargetIsNamed() {
        Plan plan = solve(
                Limits.builder(),
                model.item("a", steps)
                        .current(steps.get(0).policy())
                        .pinned(true)
                        .service(Service.builder().fillRate(0.8).build()));

        assertThat(plan.status()).isEqualTo(Plan.Status.INFEASIBLE);
        assertThat(plan.items().get(0).notes()).singleElement().asString().contains("50%", "80%", "policy in use");
    }

    @Test
    void fillRateWeightsByValueOrEquallyOnRequest() {
        Map<FillRateLimit.Weighting, Double> expected = Map.of(
                FillRateLimit.Weighting.UNITS,
                (3 * 0.5 + 0.9) / 4,
                FillRateLimit.Weighting.VALUE,
                (3 * 0.5 + 9 * 0.9) / 12,
                FillRateLimit.Weighting.EQUAL,
                0.7);
        expected.forEach((weighting, fillRate) -> {
            Plan plan = model.facade()
                    .build()
                    .evaluate(catalog(
                            Limits.builder().fillRate(FillRateLimit.of(0.95, weighting)),
                            model.item("a", steps)
                                    .demand(Demand.perPeriod(1, Distribution.constant(3)))
                                    .current(steps.get(0).policy()),
                            model.item("b", steps)
                                    .unitCost(9)
                                    .current(steps.get(2).policy()),
                            model.item("new", steps)));

            assertThat(plan.limits().get(0).used()).isCloseTo(fillRate, within(1e-12));
            assertThat(plan.notes()).singleElement().asString().contains("Skipped", "\"new\"");
        });
    }

    @Test
    void calendarStaggersItemsThatDoNotFitTogether() {
        List<Candidate> monthly = List.of(ListedModel.candidate(1, 4, 1, 1, 1, 10, 0));
        Item.Builder[] items = IntStream.range(0, 8)
                .mapToObj(i -> model.item("item-" + i, monthly))
                .toArray(Item.Builder[]::new);

        Plan plan = solve(
                Limits.builder()
                        .capacity(Capacity.builder()
                                .mode(Capacity.Mode.CALENDAR)
                                .slot(1)
                                .amount(20.0)
                                .build()),
                items);

        assertThat(plan.limits()).extracting(LimitUse::used).containsExactly(20.0, 20.0, 20.0, 20.0);
        assertThat(plan.items()).extracting(item -> item.policy().offset()).containsOnly(0.0, 1.0, 2.0, 3.0);
    }

    @Test
    void slotThatDividesNoCycleIsRefused() {
        assertThatThrownBy(() -> solve(
                        Limits.builder()
                                .capacity(Capacity.builder()
                                        .mode(Capacity.Mode.CALENDAR)
                                        .slot(3)
                                        .amount(20.0)
                                        .build()),
                        model.item("a", steps)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("limits.capacity.slot", "3 weeks", "1 week");
    }

    @Test
    void manyIdenticalItemsAreSplitBetweenTwoPolicies() {
        Item.Builder[] items = IntStream.range(0, 3000)
                .mapToObj(i -> model.item("item-" + i, steps))
                .toArray(Item.Builder[]::new);

        Plan plan = solve(Limits.builder().budget(Budget.average(4 * 2000 + 8 * 1000)), items);

        assertThat(plan.cost()).isEqualTo(20 * 2000 + 15 * 1000);
    }

    @Test
    void sweepEvaluatesEachItemOnceAndMatchesSingleSolves() {
        Catalog catalog = catalog(Limits.builder(), model.item("a", steps), model.item("b", steps));
        Sweep sweep = model.facade().build().sweep(catalog);

        List<Plan> plans = DoubleStream.of(16, 12, 8, 6, 3)
                .mapToObj(amount -> sweep.solve(
                        Limits.builder().budget(Budget.average(amount)).build()))
                .toList();

        assertThat(plans).extracting(Plan::cost).containsExactly(30.0, 35.0, 40.0, 50.0, 60.0);
        assertThat(plans.get(4).status()).isEqualTo(Plan.Status.INFEASIBLE);
        assertThat(model.prepared).containsExactlyInAnyOrder("a", "b");
    }
}
