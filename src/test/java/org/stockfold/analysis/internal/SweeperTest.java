package org.stockfold.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Method;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.planning.SolveMonitor;

/** Sweeps of a made-up solver whose curve is known: plans exist from a budget of 400, and 1,000 is all that they use. */
class SweeperTest {
    private static final Limits NONE = Limits.builder().build();
    private static final SolveMonitor SILENT = new SolveMonitor() {};

    private final List<Double> asked = new ArrayList<>();

    /** The cost is 1,000 + (1,000 - used)^2 / 200, a parabola, whose knee is halfway along any stretch. */
    private Plan solve(Limits limits) {
        double amount = limits.budget().amount();
        asked.add(amount);
        double used = Math.max(400, Math.min(1000, amount));
        return plan(
                LimitUse.builder(LimitUse.Kind.BUDGET, "budget")
                        .limit(amount)
                        .used(used)
                        .price((1000 - used) / 100)
                        .build(),
                1000 + Math.pow(1000 - used, 2) / 200);
    }

    private static Plan plan(LimitUse use, double cost) {
        ItemPlan item = ItemPlan.builder()
                .id("a")
                .model("periodic")
                .demandMean(1)
                .demandSd(1)
                .demandDistribution("poisson")
                .policy(Policy.minMax(1, 2))
                .performance(Performance.builder(Method.EXACT).holdingCost(cost).build())
                .build();
        return Plan.builder(TimeUnit.YEAR)
                .status(use.isKept() ? Plan.Status.FEASIBLE : Plan.Status.INFEASIBLE)
                .limits(List.of(use))
                .items(List.of(item))
                .build();
    }

    private SweepResult sweep(Double from, Double to, int points, SolveMonitor monitor) {
        return new Sweeper(new SweptLimit(LimitUse.Kind.BUDGET, NONE), from, to, points)
                .run(this::solve, TimeUnit.YEAR, monitor);
    }

    @Test
    void defaultRangeFindsTheLastPlanTheKneeAndTheFreeUseWithTwoProbes() {
        SweepResult result = sweep(null, null, 20, SILENT);

        assertThat(result.points()).hasSize(20);
        assertThat(asked).hasSize(22).doesNotHaveDuplicates();
        assertThat(result.free().used()).isEqualTo(1000);
        assertThat(result.plans().get(result.plans().size() - 1).price()).isZero();
        assertThat(result.plans().get(0).value()).isBetween(400.0, 410.0);
        assertThat(result.firstWithoutPlan().value()).isBetween(390.0, 400.0);
        assertThat(result.knee().value()).isCloseTo(700, within(50.0));
    }

    @Test
    void givenRangeIsEvenAndRunsFromLooseToTight() {
        sweep(200.0, 1000.0, 5, SILENT);

        assertThat(asked).containsExactly(1000.0, 800.0, 600.0, 400.0, 200.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {123, 654.3, 5000})
    void oneGivenEndIsKept(double end) {
        assertThat(sweep(null, end, 8, SILENT).points())
                .extracting(SweepPoint::value)
                .contains(end)
                .allMatch(value -> value <= end);
        assertThat(sweep(end, null, 8, SILENT).points())
                .extracting(SweepPoint::value)
                .contains(end)
                .allMatch(value -> value >= end);
    }

    @Test
    void levelCurveHasNoKnee() {
        assertThat(sweep(2000.0, 3000.0, 5, SILENT).knee()).isNull();
    }

    @Test
    void interruptDropsThePointThatWasCutShort() {
        SweepResult result = sweep(200.0, 1000.0, 5, new SolveMonitor() {
            @Override
            public boolean shouldStop() {
                return asked.size() == 3;
            }
        });

        assertThat(result.points()).extracting(SweepPoint::value).containsExactly(800.0, 1000.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8, 0.9995, 1})
    void fillRatesRunFromBelowTheFreePlansToNearlyAll(double free) {
        SweepResult result = new Sweeper(new SweptLimit(LimitUse.Kind.FILL_RATE, NONE), null, null, 10)
                .run(
                        limits -> {
                            double target = limits.fillRate().target();
                            return plan(
                                    LimitUse.builder(LimitUse.Kind.FILL_RATE, "fillRate")
                                            .limit(target)
                                            .used(Math.max(free, target))
                                            .price(target > free ? 1 : 0)
                                            .build(),
                                    Math.max(free, target));
                        },
                        TimeUnit.YEAR,
                        SILENT);

        assertThat(result.points()).hasSize(10);
        assertThat(result.rising().get(0).value()).isLessThanOrEqualTo(Math.max(0.5, free));
        assertThat(result.rising().get(9).value()).isBetween(Math.max(0.999, Math.min(free, 0.9999)), 1.0);
    }

    private static SweptLimit grouped(NamedLimit.Measure measure, double first, double others) {
        NamedLimit limit = NamedLimit.builder("n", measure)
                .per("k")
                .groupAmounts(Map.of("A", first))
                .amount(others)
                .build();
        return new SweptLimit(limit, Limits.builder().named(List.of(limit)).build());
    }

    @ParameterizedTest
    @CsvSource({
        "STOCK, 100, 25, 60, 15",
        "STOCK, 0, 0, 60, 60",
        "CHANGES, 10, 5, 7, 3",
        "FILL_RATE, 0.99, 0.9, 0.98, 0.8",
        "FILL_RATE, 0.99, 0.9, 0.5, 0",
        "FILL_RATE, 1, 0.9, 0.95, 0.9",
        "FILL_RATE, 1, 0.9, 0.8, 0.8"
    })
    void groupsKeepTheirProportions(
            NamedLimit.Measure measure, double first, double others, double value, double expected) {
        NamedLimit swept = grouped(measure, first, others).at(value).named().get(0);

        assertThat(swept.groupAmounts()).containsEntry("A", value);
        assertThat(swept.amount()).isCloseTo(expected, within(1e-12));
    }

    /** The rest go unfilled ten times as often as A, so their 85% is A's 98.5%, and their price counts tenfold. */
    @Test
    void useAndPriceOfGroupedFillRatesAreOnTheScaleOfTheHighestTarget() {
        LimitUse first = LimitUse.builder(LimitUse.Kind.NAMED, "n")
                .measure(NamedLimit.Measure.FILL_RATE)
                .group("A")
                .limit(0.98)
                .used(0.995)
                .price(3)
                .build();
        LimitUse rest =
                first.toBuilder().group("B").limit(0.8).used(0.85).price(5).build();
        LimitUse other = LimitUse.builder(LimitUse.Kind.NAMED, "m")
                .limit(9)
                .used(9)
                .price(1000)
                .build();

        SweptLimit.Use use = grouped(NamedLimit.Measure.FILL_RATE, 0.99, 0.9)
                .use(
                        plan(first, 1).toBuilder()
                                .limits(List.of(first, rest, other))
                                .build(),
                        0.98);

        assertThat(use.tightest()).isCloseTo(0.985, within(1e-12));
        assertThat(use.price()).isCloseTo(53, within(1e-9));
        assertThat(grouped(NamedLimit.Measure.FILL_RATE, 0.99, 0.9).halfServed())
                .isCloseTo(0.95, within(1e-12));
    }

    @Test
    void capacityKeepsItsProportionsAndItsSettings() {
        Capacity given = Capacity.builder()
                .mode(Capacity.Mode.CALENDAR)
                .slotAmounts(List.of(100.0, 50.0, 0.0))
                .confidence(0.9)
                .build();

        Limits limits = new SweptLimit(
                        LimitUse.Kind.CAPACITY, NONE.toBuilder().capacity(given).build())
                .at(300);

        assertThat(limits.capacity())
                .isEqualTo(given.toBuilder()
                        .slotAmounts(List.of(300.0, 150.0, 0.0))
                        .build());
    }
}
