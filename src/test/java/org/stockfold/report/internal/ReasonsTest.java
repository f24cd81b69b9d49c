package org.stockfold.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.stockfold.analysis.internal.Neighbours;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

class ReasonsTest {
    private static final Item ITEM = Item.builder("a", Demand.perPeriod(1, Distribution.poisson(4)))
            .attributes(Map.of("site", "North"))
            .minOrder(5)
            .build();
    private static final Candidate OWN = rule(2, 100, 5, Method.EXACT);
    private static final Limits LIMITS = Limits.builder()
            .named(List.of(
                    NamedLimit.builder("room", NamedLimit.Measure.STOCK)
                            .per("site")
                            .atMost(9)
                            .build(),
                    NamedLimit.builder("work", NamedLimit.Measure.ORDER_RATE)
                            .atMost(9)
                            .build()))
            .build();

    private static Candidate rule(double reorderPoint, double cost, double stock, Method method) {
        return Candidate.of(
                Policy.minMax(reorderPoint, 10).withReviewCycle(1),
                Performance.builder(method)
                        .holdingCost(cost)
                        .meanStock(stock)
                        .orderRate(1 / stock)
                        .build());
    }

    private static LimitUse row(String name, NamedLimit.Measure measure, String group) {
        return LimitUse.builder(LimitUse.Kind.NAMED, name)
                .measure(measure)
                .group(group)
                .limit(9)
                .used(9)
                .price(1)
                .build();
    }

    private static String reasons(UnaryOperator<ItemPlan.Builder> change, Neighbours neighbours) {
        ItemPlan item = change.apply(ItemPlan.builder(ITEM).policy(OWN.policy()).performance(OWN.performance()))
                .build();
        Plan plan = Plan.builder(TimeUnit.WEEK)
                .status(Plan.Status.FEASIBLE)
                .items(List.of(item))
                .limits(List.of(
                        row("room", NamedLimit.Measure.STOCK, "North"),
                        row("room", NamedLimit.Measure.STOCK, "South"),
                        row("work", NamedLimit.Measure.ORDER_RATE, null)))
                .build();
        return String.join(" ", new Reasons(plan, LIMITS, true).of(item, ITEM, neighbours));
    }

    @Test
    void cheapestIsClaimedWhereEveryRuleShownCostsMore() {
        assertThat(reasons(item -> item.nextBest(rule(3, 101, 6, Method.EXACT)), null))
                .contains("no rule found costs less", "The next best rule costs 1 a week more.");
    }

    @Test
    void onlyTheLimitAndGroupThatPressOnTheItemAreNamed() {
        Candidate larger = rule(4, 90, 7, Method.EXACT);

        assertThat(reasons(item -> item.withoutLimits(larger).nextBest(larger), null))
                .contains(
                        "The limit \"room\" for site \"North\" binds.",
                        "saves 10 a week, but does worse on the limit \"room\" for site \"North\".")
                .doesNotContain("South", "work", "costs less");
        assertThat(reasons(item -> item.withoutLimits(rule(1, 90, 4, Method.EXACT)), null))
                .contains("The limit \"work\" binds.");
    }

    @Test
    void savingOnOtherRandomNumbersIsCalledNoise() {
        assertThat(reasons(item -> item.nextBest(rule(3, 99, 6, Method.SIMULATED)), null))
                .contains("may be simulation noise")
                .doesNotContain("costs less", "does worse");
        assertThat(reasons(item -> item.withoutLimits(rule(4, 101, 7, Method.SIMULATED)), null))
                .contains("was cheaper on the search's random numbers")
                .doesNotContain("a week more");
    }

    @Test
    void cheaperRuleInUseThatBreaksTheMinimumSaysSo() {
        assertThat(reasons(item -> item.current(rule(8, 80, 9, Method.EXACT)), null))
                .contains("it costs 20 a week more", "do not allow it")
                .doesNotContain("costs less");
    }

    @Test
    void cheaperPointOnTheCurveIsOwnedUpTo() {
        Neighbours curve = new Neighbours(OWN, List.of(OWN, rule(3, 97, 6, Method.EXACT)), List.of(OWN));

        assertThat(reasons(item -> item, curve))
                .contains("the cost curve shows a saving of 3 a week")
                .doesNotContain("costs less");
    }
}
