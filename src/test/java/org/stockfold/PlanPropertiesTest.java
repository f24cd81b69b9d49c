package org.stockfold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Costs;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.probability.Distribution;

/** What must hold of any plan, with the real models mixed in one catalogue. {@code -Dseeds=50} tries more. */
class PlanPropertiesTest {
    private static final Stockfold STOCKFOLD = Stockfold.builder().threads(1).build();

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 4));
    }

    private Catalog mixed(long seed) throws IOException {
        return MixedProblems.read(folder, MixedProblems.json(seed, "day", 1));
    }

    private static Catalog limited(Catalog catalog, double budget, double fillRate) {
        return catalog.toBuilder()
                .limits(Limits.builder()
                        .budget(Budget.average(budget))
                        .fillRate(FillRateLimit.of(fillRate))
                        .build())
                .build();
    }

    private static Plan solve(Catalog catalog) {
        Plan plan = STOCKFOLD.solve(catalog);
        assertThat(plan.toString()).doesNotContain("NaN");
        assertThat(plan.cost()).isFinite().isNotNegative();
        return plan;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLooserLimitRaisesTheCostByNoMoreThanTheGap(long seed) throws IOException {
        Catalog catalog = mixed(seed);
        double value = solve(catalog).stockValue();
        Plan tight = solve(limited(catalog, 0.7 * value, 0.9));
        assertThat(tight.status()).isEqualTo(Plan.Status.FEASIBLE);

        for (Catalog looser : List.of(limited(catalog, 0.75 * value, 0.9), limited(catalog, 0.7 * value, 0.85))) {
            Plan loose = solve(looser);
            assertThat(loose.limits()).allMatch(LimitUse::isKept);
            assertThat(loose.cost() * (1 - loose.gap()))
                    .isLessThanOrEqualTo(tight.cost() * (1 + 1e-9) + tight.halfWidth() + loose.halfWidth());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void timeUnitAndCurrencyChangeNoPolicy(long seed) throws IOException {
        double budget = 0.8 * solve(mixed(seed)).stockValue();
        Plan daily = solve(limited(mixed(seed), budget, 0.9));
        Catalog other = MixedProblems.read(folder, MixedProblems.json(seed, "year", 137));
        Plan yearly = solve(limited(other, 137 * budget, 0.9));

        for (int i = 0; i < daily.items().size(); i++) {
            Policy policy = yearly.items().get(i).policy();
            assertThat(policy.withReviewCycle(365 * policy.reviewCycle()))
                    .as(daily.items().get(i).id())
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-5 * (1 + Math.abs(a)), Double.class)
                    .isEqualTo(daily.items().get(i).policy());
        }
        assertThat(yearly.cost() / 137 / 365).isCloseTo(daily.cost(), within(1e-6 * daily.cost()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void threadsAndRowOrderChangeNothingAndThePoliciesEvaluateToTheSameCost(long seed) throws IOException {
        Catalog catalog = limited(mixed(seed), 0.8 * solve(mixed(seed)).stockValue(), 0.9);
        Plan plan = solve(catalog);
        List<Item> shuffled = new ArrayList<>(catalog.items());
        Collections.shuffle(shuffled, new Random(seed));

        Plan again = Stockfold.builder()
                .threads(2)
                .build()
                .solve(catalog.toBuilder().items(shuffled).build());
        assertThat(again.items()).containsExactlyInAnyOrderElementsOf(plan.items());

        List<Item> inUse = IntStream.range(0, shuffled.size())
                .mapToObj(i -> catalog.items().get(i).toBuilder()
                        .current(plan.items().get(i).policy())
                        .build())
                .toList();
        assertThat(STOCKFOLD.evaluate(catalog.toBuilder().items(inUse).build()).cost())
                .isCloseTo(plan.cost(), within(1e-9 * plan.cost()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theNearestReachableLimitGivesAFeasiblePlan(long seed) throws IOException {
        Catalog catalog = mixed(seed);
        double budget = 0.25 * solve(catalog).stockValue();
        Plan plan = solve(limited(catalog, budget, 0.98));
        assertThat(plan.status()).isNotEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.limits()).anyMatch(limit -> limit.nearestReachable() != null);

        for (LimitUse limit : plan.limits()) {
            Double nearest = limit.nearestReachable();
            if (nearest != null) {
                Plan eased = solve(
                        limit.kind() == LimitUse.Kind.BUDGET
                                ? limited(catalog, nearest, 0.98)
                                : limited(catalog, budget, nearest));
                assertThat(eased.status()).as(limit.toString()).isEqualTo(Plan.Status.FEASIBLE);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aMutatedFileGivesAPlanOrAClearError(long seed) throws IOException {
        Random random = new Random(seed);
        String json = MixedProblems.json(seed, "day", 1);
        List<MatchResult> numbers =
                Pattern.compile("[0-9][0-9.]*").matcher(json).results().toList();
        List<String> odd = List.of("0", "-1", "1e-9", "1e12", "0.999999", "1", "1e400", "null", "[]", "10000");
        for (int trial = 0; trial < 8; trial++) {
            MatchResult number = numbers.get(random.nextInt(numbers.size()));
            String mutated = json.substring(0, number.start())
                    + odd.get(random.nextInt(odd.size()))
                    + json.substring(number.end());
            try {
                assertThat(solve(MixedProblems.read(folder, mutated)).items()).hasSize(8);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage())
                        .containsAnyOf("item \"", "line ")
                        .doesNotContain("NaN");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBestOfAllPoliciesLiesBetweenTheBoundAndThePlan(long seed) {
        Random random = new Random(seed * 7919);
        List<Item> items =
                IntStream.range(0, 3).mapToObj(i -> small("i" + i, random)).toList();
        Catalog free = Catalog.builder(TimeUnit.DAY).items(items).build();
        Plan unlimited = solve(free);
        double budget = (0.75 + 0.3 * random.nextDouble()) * unlimited.stockValue();
        double fillRate = unlimited.fillRate() - 0.08 + 0.09 * random.nextDouble();
        fillRate = Math.min(0.99, fillRate);
        double demand = items.stream().mapToDouble(item -> item.demand().mean()).sum();

        double best =
                cheapest(items.stream().map(PlanPropertiesTest::allPolicies).toList(), budget, (1 - fillRate) * demand);
        Plan plan = solve(limited(free, budget, fillRate));

        assertThat(plan.status() == Plan.Status.FEASIBLE).isEqualTo(Double.isFinite(best));
        if (Double.isFinite(best)) {
            assertThat(plan.limits()).allMatch(LimitUse::isKept);
            assertThat(best).isBetween(plan.lowerBound() * (1 - 1e-9), plan.cost() * (1 + 1e-9));
        }
    }

    private static Item small(String id, Random random) {
        return Item.builder(id, Demand.perPeriod(1, Distribution.poisson(0.3 + random.nextDouble())))
                .unitCost(1 + 9 * random.nextDouble())
                .leadTime(random.nextInt(3))
                .reviewCycles(List.of(1.0))
                .policies(List.of(Policy.Type.MIN_MAX, Policy.Type.FIXED_QUANTITY))
                .costs(Costs.builder()
                        .order(1 + 6 * random.nextDouble())
                        .holding(1)
                        .backorder(3 + 10 * random.nextDouble())
                        .build())
                .build();
    }

    /** The cost, stock value and unfilled demand of each (s, S) and (s, Q), cheapest first. */
    private static List<double[]> allPolicies(Item item) {
        List<Item> copies = new ArrayList<>();
        for (int point = -5; point <= 10; point++) {
            for (int lot = Math.max(1, -point); lot <= 12; lot++) {
                for (Policy policy : List.of(Policy.minMax(point, point + lot), Policy.fixedQuantity(point, lot))) {
                    copies.add(item.toBuilder()
                            .id("p" + copies.size())
                            .current(policy)
                            .build());
                }
            }
        }
        return STOCKFOLD.evaluate(Catalog.builder(TimeUnit.DAY).items(copies).build()).items().stream()
                .map(ItemPlan::performance)
                .map(figures -> new double[] {
                    figures.cost(),
                    item.unitCost() * figures.meanStock(),
                    item.demand().mean() * (1 - figures.service().fillRate())
                })
                .sorted(Comparator.comparingDouble(figures -> figures[0]))
                .toList();
    }

    private static double cheapest(List<List<double[]>> menus, double budget, double unfilled) {
        if (menus.isEmpty()) {
            return 0;
        }
        double best = Double.POSITIVE_INFINITY;
        for (double[] figures : menus.get(0)) {
            if (figures[0] < best && figures[1] <= budget && figures[2] <= unfilled) {
                List<List<double[]>> rest = menus.subList(1, menus.size());
                best = Math.min(best, figures[0] + cheapest(rest, budget - figures[1], unfilled - figures[2]));
            }
        }
        return best;
    }
}
