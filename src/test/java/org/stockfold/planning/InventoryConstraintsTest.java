package org.stockfold.planning;

import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;

class InventoryConstraintsTest {
    private static final long WHOLE = 1_000_000_000L;
    private static final ConstraintVerifier<InventoryConstraints, InventorySolution> VERIFIER =
            ConstraintVerifier.build(new InventoryConstraints(), InventorySolution.class, ItemChoice.class);

    private final ListedModel model = new ListedModel();
    private final Candidate lean = ListedModel.candidate(1, 1, 30, 2, 0.5, 3, 9);
    private final Candidate ample = ListedModel.candidate(2, 2, 10, 8, 1, 6, 16);

    private Item.Builder holding(String id, Candidate inUse) {
        return model.item(id, List.of(lean, ample)).current(inUse.policy());
    }

    /** Entities that each hold their policy in use. */
    private Object[] entities(Limits.Builder limits, Item.Builder... items) {
        Catalog catalog = Catalog.builder(TimeUnit.WEEK)
                .items(Stream.of(items).map(Item.Builder::build).toList())
                .limits(limits.build())
                .build();
        List<ItemChoice> choices = model.facade().build().prepare(catalog).choices();
        for (ItemChoice choice : choices) {
            for (int k = choice.options().size() - 1; !choice.keepsCurrent(); k--) {
                choice.choose(choice.options().get(k));
            }
        }
        return choices.toArray();
    }

    @Test
    void serviceTarget() {
        Service target = Service.builder().fillRate(0.75).build();
        VERIFIER.verifyThat(InventoryConstraints::serviceTarget)
                .given(entities(
                        Limits.builder(),
                        holding("short", lean).service(target),
                        holding("fine", ample).service(target)))
                .penalizesBy(WHOLE / 4);
    }

    @Test
    void orderingRules() {
        VERIFIER.verifyThat(InventoryConstraints::orderingRules)
                .given(entities(
                        Limits.builder(),
                        holding("too small", ample).minOrder(5),
                        holding("fine", ample).minOrder(1)))
                .penalizesBy(WHOLE);
    }

    @Test
    void budget() {
        VERIFIER.verifyThat(InventoryConstraints::budget)
                .given(entities(Limits.builder().budget(Budget.average(8)), holding("a", lean), holding("b", ample)))
                .penalizesBy(WHOLE / 4);
        VERIFIER.verifyThat(InventoryConstraints::budget)
                .given(entities(Limits.builder().budget(Budget.average(10)), holding("a", lean), holding("b", ample)))
                .penalizesBy(0);
    }

    @Test
    void peakBudgetPoolsVariances() {
        // 2 + 8 + 1.959964 sqrt(9 + 16) = 19.79982
        VERIFIER.verifyThat(InventoryConstraints::budget)
                .given(entities(
                        Limits.builder().budget(Budget.peak(19.7998, 0.975)), holding("a", lean), holding("b", ample)))
                .penalizes(1);
        VERIFIER.verifyThat(InventoryConstraints::budget)
                .given(entities(
                        Limits.builder().budget(Budget.peak(19.7999, 0.975)), holding("a", lean), holding("b", ample)))
                .penalizes(0);
    }

    @Test
    void capacity() {
        // Every week 3 + 1.96 x 3 fits; every second week 6 + 1.96 x 4 does not.
        VERIFIER.verifyThat(InventoryConstraints::capacity)
                .given(entities(
                        Limits.builder()
                                .capacity(Capacity.builder().amount(10.0).build()),
                        holding("fits", lean),
                        holding("too much", ample)))
                .penalizes(1);
    }

    @Test
    void pooledCapacityAddsVariancesAndNotDeviations() {
        // Apart 2 x (3 + 1.96 x 3) = 17.8; pooled 6 + 1.96 sqrt(18) = 14.3.
        for (boolean pooled : List.of(false, true)) {
            VERIFIER.verifyThat(InventoryConstraints::capacity)
                    .given(entities(
                            Limits.builder()
                                    .capacity(Capacity.builder()
                                            .amount(15.0)
                                            .pooled(pooled)
                                            .build()),
                            holding("a", lean),
                            holding("b", lean)))
                    .penalizes(pooled ? 0 : 1);
        }
    }

    @Test
    void calendarCapacityCountsOnlyTheSlotsOfEachOffset() {
        Limits.Builder limits = Limits.builder()
                .capacity(Capacity.builder()
                        .mode(Capacity.Mode.CALENDAR)
                        .amount(15.0)
                        .build());
        for (double offset : List.of(0.0, 1.0)) {
            VERIFIER.verifyThat(InventoryConstraints::capacity)
                    .given(entities(
                            limits,
                            holding("a", ample).current(ample.policy().withOffset(0.0)),
                            holding("b", ample).current(ample.policy().withOffset(offset))))
                    .penalizes(offset == 0 ? 1 : 0);
        }
    }

    @Test
    void catalogFillRate() {
        VERIFIER.verifyThat(InventoryConstraints::catalogFillRate)
                .given(entities(
                        Limits.builder().fillRate(FillRateLimit.of(0.875)), holding("a", lean), holding("b", ample)))
                .penalizesBy(WHOLE);
        VERIFIER.verifyThat(InventoryConstraints::catalogFillRate)
                .given(entities(
                        Limits.builder().fillRate(FillRateLimit.of(0.75)), holding("a", lean), holding("b", ample)))
                .penalizesBy(0);
    }

    @Test
    void namedLimit() {
        NamedLimit perItem = NamedLimit.builder("shelf", NamedLimit.Measure.STOCK)
                .per("id")
                .atMost(4)
                .build();
        VERIFIER.verifyThat(InventoryConstraints::namedLimit)
                .given(entities(
                        Limits.builder().named(List.of(perItem)),
                        holding("fits", lean),
                        holding("twice too much", ample)))
                .penalizesBy(WHOLE);
    }

    @Test
    void itemCost() {
        // A cost of 40 against a lower bound of 20, which scores 1e12.
        VERIFIER.verifyThat(InventoryConstraints::itemCost)
                .given(entities(Limits.builder(), holding("dear", lean), holding("cheapest", ample)))
                .penalizesBy(2_000_000_000_000L);
    }
}
