package org.stockfold.planning;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sumLong;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.FillRateLimit;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.model.InventoryModel;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.Proposal;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.plan.Plan;

/** Constraint streams against the proved bound of the equal named limit, or against a search of each item. */
public class OwnConstraintsTest {
    private static final int SEED = Integer.getInteger("seed", 1);
    private static final Catalog SHOP = MadeUpCatalogs.shop(Integer.getInteger("items", 150), 4, SEED);
    private static final Plan FREE = Stockfold.create().solve(SHOP);
    private static List<Function<ConstraintFactory, Constraint>> own;

    /** Stockfold's constraints and those of the running test. */
    public static final class Provider implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return Stream.concat(
                            Stream.of(new InventoryConstraints().defineConstraints(factory)),
                            own.stream().map(each -> each.apply(factory)))
                    .toArray(Constraint[]::new);
        }
    }

    @SafeVarargs
    private static Stockfold with(Function<ConstraintFactory, Constraint>... constraints) {
        own = List.of(constraints);
        SolverConfig config = Stockfold.create().solverConfig().withConstraintProviderClass(Provider.class);
        ((LocalSearchPhaseConfig) config.getPhaseConfigList().get(2))
                .getTerminationConfig()
                .setStepCountLimit(20);
        return Stockfold.builder().solverConfig(config).build();
    }

    private static double litres(Item item) {
        return Double.parseDouble(item.attributes().get("litres"));
    }

    private static double total(Plan plan, ToDoubleBiFunction<Item, Candidate> figure) {
        return IntStream.range(0, plan.items().size())
                .mapToDouble(i -> figure.applyAsDouble(
                        SHOP.items().get(i),
                        Candidate.of(
                                plan.items().get(i).policy(),
                                plan.items().get(i).performance())))
                .sum();
    }

    /** A cap on a sum at a share of the free plan's, as a named limit and as a constraint stream. */
    private record Cap(NamedLimit.Measure measure, boolean inLitres, boolean perSupplier, double share) {
        String group(Item item) {
            return perSupplier ? item.attributes().get("supplier") : "";
        }

        double use(Item item, Candidate candidate) {
            double figure = BruteForce.figure(measure, item, candidate);
            return (inLitres ? litres(item) : 1)
                    * (measure == NamedLimit.Measure.FILL_RATE ? item.demand().mean() - figure : figure);
        }

        double used(Plan plan, String group) {
            return total(plan, (item, candidate) -> group(item).equals(group) ? use(item, candidate) : 0);
        }

        Map<String, Double> amounts() {
            return SHOP.items().stream()
                    .map(this::group)
                    .distinct()
                    .collect(Collectors.toMap(group -> group, group -> share * used(FREE, group)));
        }

        NamedLimit named() {
            Map<String, Double> amounts = amounts();
            if (measure == NamedLimit.Measure.FILL_RATE) {
                amounts.replaceAll((group, unfilled) -> 1
                        - unfilled
                                / total(
                                        FREE,
                                        (item, any) -> group(item).equals(group)
                                                ? item.demand().mean()
                                                : 0));
            }
            return NamedLimit.builder(toString(), measure)
                    .times(inLitres ? "litres" : null)
                    .per(perSupplier ? "supplier" : null)
                    .amount(amounts.get(""))
                    .groupAmounts(perSupplier ? amounts : Map.of())
                    .build();
        }

        Function<ConstraintFactory, Constraint> stream(HardSoftLongScore weight, DoubleUnaryOperator penalty) {
            Map<String, Double> amounts = amounts();
            return factory -> factory.forEach(ItemChoice.class)
                    .groupBy(choice -> group(choice.item()), sumLong(choice -> (long)
                            Math.ceil(1e6 * use(choice.item(), Candidate.of(choice.policy(), choice.performance())))))
                    .filter((group, used) -> used > 1e6 * amounts.get(group))
                    .penalizeLong(weight, (group, used) ->
                            (long) Math.ceil(penalty.applyAsDouble(used - 1e6 * amounts.get(group))))
                    .asConstraint(toString());
        }

        Function<ConstraintFactory, Constraint> stream() {
            return stream(ONE_HARD, excess -> excess);
        }
    }

    private static Plan asNamed(Catalog catalog, Cap... caps) {
        Limits limits = catalog.limits().toBuilder()
                .named(Stream.of(caps).map(Cap::named).toList())
                .build();
        return Stockfold.create().sweep(catalog).solve(limits);
    }

    private static void assertNearBound(Plan plan, Plan named, double percent, Cap... caps) {
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        for (Cap cap : caps) {
            cap.amounts()
                    .forEach(
                            (group, amount) -> assertThat(cap.used(plan, group)).isLessThanOrEqualTo(amount));
        }
        assertThat(plan.cost()).isBetween(named.lowerBound(), named.cost() * (1 + percent / 100));
    }

    @ParameterizedTest
    @CsvSource({
        "STOCK, true, false, 0.999",
        "STOCK, true, false, 0.5",
        "STOCK, true, false, 0.05",
        "STOCK_VALUE, false, true, 0.7",
        "ORDER_RATE, false, true, 0.6",
        "TOP_STOCK, true, false, 0.7",
        "FILL_RATE, false, true, 0.3",
        "CHANGES, false, true, 0.2"
    })
    void hardCapOnASumMatchesTheNamedLimit(
            NamedLimit.Measure measure, boolean inLitres, boolean perSupplier, double share) {
        Cap cap = new Cap(measure, inLitres, perSupplier, share);
        assertNearBound(with(cap.stream()).solve(SHOP), asNamed(SHOP, cap), 0.05, cap);
    }

    @Test
    void capsThatOverlapOrBreakOnlyLaterAreKeptTogetherWithABudget() {
        Catalog catalog = SHOP.toBuilder()
                .limits(Limits.builder()
                        .budget(Budget.average(0.8 * FREE.stockValue()))
                        .build())
                .build();
        Cap volume = new Cap(NamedLimit.Measure.STOCK, true, false, 0.6);
        Cap workload = new Cap(NamedLimit.Measure.ORDER_RATE, false, true, 1.2);
        Plan named = asNamed(catalog, volume, workload);
        assertThat(named.limits().stream().filter(use -> use.price() > 0)).hasSizeGreaterThan(2);
        assertNearBound(with(volume.stream(), workload.stream()).solve(catalog), named, 0.05, volume, workload);
    }

    @Test
    void squaredExcessIsRemovedToo() {
        Cap cap = new Cap(NamedLimit.Measure.STOCK, true, false, 0.6);
        Plan plan =
                with(cap.stream(ONE_HARD, excess -> Math.pow(excess / 1e4, 2))).solve(SHOP);
        assertNearBound(plan, asNamed(SHOP, cap), 0.5, cap);
    }

    @Test
    void flatPenaltyStillGetsAPlanWithinTheCap() {
        Cap cap = new Cap(NamedLimit.Measure.STOCK, true, false, 0.6);
        Plan plan = with(cap.stream(ONE_HARD, excess -> 1)).solve(SHOP);
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(cap.used(plan, "")).isLessThanOrEqualTo(cap.amounts().get(""));
    }

    private static double softWeightOfOne() {
        return Stockfold.create().prepare(SHOP).choices().get(0).softWeight(1);
    }

    @Test
    void dearRentAboveACapActsAsTheCap() {
        Cap cap = new Cap(NamedLimit.Measure.STOCK, true, true, 0.7);
        double rent = softWeightOfOne() / 1e6;
        Plan plan = with(cap.stream(ONE_SOFT, excess -> rent * excess)).solve(SHOP);
        double excess = cap.amounts().entrySet().stream()
                .mapToDouble(group -> Math.max(0, cap.used(plan, group.getKey()) - group.getValue()))
                .sum();
        assertThat(plan.cost() + excess).isLessThanOrEqualTo(asNamed(SHOP, cap).cost() * 1.0005);
    }

    @Test
    void squaredRentStopsWhereItsSlopeMeetsTheShadowPrice() {
        Cap all = new Cap(NamedLimit.Measure.STOCK, true, false, 0);
        double rate = 0.3 * FREE.cost() / Math.pow(all.used(FREE, ""), 2);
        double weight = rate * softWeightOfOne();
        ToDoubleFunction<Plan> objective = plan -> plan.cost() + rate * Math.pow(all.used(plan, ""), 2);
        double best = DoubleStream.of(0.5, 0.55, 0.6, 0.65, 0.7)
                .map(share -> objective.applyAsDouble(asNamed(SHOP, new Cap(all.measure(), true, false, share))))
                .min()
                .orElseThrow();
        Plan plan = with(all.stream(ONE_SOFT, used -> weight * Math.pow(used / 1e6, 2)))
                .solve(SHOP);
        assertThat(objective.applyAsDouble(plan)).isLessThanOrEqualTo(best * 1.0005);
    }

    /** The least of a function over a wide box of each item's policies. */
    private static double leastByItem(Catalog catalog, ToDoubleBiFunction<Item, Candidate> objective) {
        double sum = 0;
        for (Item item : catalog.items()) {
            ItemEvaluator evaluator = new PeriodicModel()
                    .prepare(item, ModelSettings.builder(TimeUnit.WEEK).build());
            double least = Double.POSITIVE_INFINITY;
            for (int top = 0; top <= 120; top++) {
                for (int low = -Math.max(1, Math.min(top, 12)); low < Math.min(top, 32); low++) {
                    least = Math.min(least, objective.applyAsDouble(item, evaluator.evaluate(Policy.minMax(low, top))));
                }
            }
            sum += least;
        }
        return sum;
    }

    @Test
    void shelvesRentInWholePalletsAndAChangeFeeAreEachItemsOwnMatter() {
        Catalog few = SHOP.toBuilder()
                .items(SHOP.items().stream()
                        .limit(24)
                        .map(item -> litres(item) > 25
                                ? item.toBuilder()
                                        .service(Service.builder().fillRate(0.9).build())
                                        .build()
                                : item)
                        .toList())
                .build();
        ToDoubleFunction<Item> shelf =
                item -> 3 + Math.ceil(item.demand().mean() * (item.leadTime().mean() + 4));
        ToDoubleBiFunction<Item, Policy> fees =
                (item, policy) -> 0.2 * Math.ceil(litres(item) * policy.orderUpTo() / 200)
                        + (policy.withReviewCycle(0).equals(item.current()) ? 0 : 0.3);
        Plan plan = with(
                        factory -> factory.forEach(ItemChoice.class)
                                .filter(choice -> choice.policy().orderUpTo() > shelf.applyAsDouble(choice.item()))
                                .penalize(ONE_HARD)
                                .asConstraint("Shelf"),
                        factory -> factory.forEach(ItemChoice.class)
                                .penalizeLong(
                                        ONE_SOFT,
                                        choice -> choice.softWeight(fees.applyAsDouble(choice.item(), choice.policy())))
                                .asConstraint("Fees"))
                .solve(few);
        ToDoubleBiFunction<Item, Candidate> objective =
                (item, each) -> each.performance().cost() + fees.applyAsDouble(item, each.policy());
        double best = leastByItem(
                few,
                (item, each) -> each.policy().orderUpTo() > shelf.applyAsDouble(item)
                                || each.performance().service().shortfall(item.service()) > 0
                        ? Double.POSITIVE_INFINITY
                        : objective.applyAsDouble(item, each));
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(total(plan, objective)).isCloseTo(best, withinPercentage(0.1));
    }

    @Test
    void itemsOfASupplierCanBeMadeToShareAReviewCycle() {
        Catalog cycles = SHOP.toBuilder()
                .items(SHOP.items().stream()
                        .limit(30)
                        .map(item -> item.toBuilder()
                                .current(null)
                                .reviewCycles(
                                        litres(item) > 35
                                                ? List.of(
                                                        item.attributes()
                                                                                .get("supplier")
                                                                                .compareTo("S2")
                                                                        < 0
                                                                ? 1.0
                                                                : 2.0)
                                                : List.of(1.0, 2.0))
                                .build())
                        .toList())
                .build();
        Plan plan = with(factory -> factory.forEachUniquePair(
                                ItemChoice.class,
                                Joiners.equal(
                                        choice -> choice.item().attributes().get("supplier")))
                        .filter((one, other) ->
                                one.policy().reviewCycle() != other.policy().reviewCycle())
                        .penalize(ONE_HARD)
                        .asConstraint("One cycle a supplier"))
                .solve(cycles);
        assertThat(Stockfold.create().solve(cycles).cost()).isLessThan(plan.cost());
        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
    }

    @Test
    void shiftedPoliciesPassTimefoldsFullAssert() {
        Catalog few = SHOP.toBuilder().items(SHOP.items().subList(0, 6)).build();
        SolverConfig config = with(factory -> factory.forEach(ItemChoice.class)
                        .filter(choice -> choice.policy().orderUpTo() % 5 != 0)
                        .penalize(ONE_HARD)
                        .asConstraint("Round levels"))
                .solverConfig()
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        // Without the repair phase, only the moves can reach these policies.
        config.setPhaseConfigList(List.of(
                config.getPhaseConfigList().get(0), config.getPhaseConfigList().get(2)));
        ((LocalSearchPhaseConfig) config.getPhaseConfigList().get(1))
                .getTerminationConfig()
                .setStepCountLimit(150);
        Plan plan = Stockfold.builder().solverConfig(config).build().solve(few);
        assertThat(plan.items()).allMatch(item -> item.policy().orderUpTo() % 5 == 0);
    }

    @Test
    void modelThatListsAllItsPoliciesIsNotShiftedOffThem() {
        InventoryModel inTens = new InventoryModel() {
            @Override
            public String name() {
                return "periodic";
            }

            @Override
            public ItemEvaluator prepare(Item item, ModelSettings settings) {
                ItemEvaluator any = new PeriodicModel().prepare(item, settings);
                return new ItemEvaluator() {
                    @Override
                    public Candidate evaluate(Policy policy) {
                        return any.evaluate(policy);
                    }

                    @Override
                    public Proposal propose(Prices prices, int count) {
                        return Proposal.of(
                                IntStream.rangeClosed(1, 6)
                                        .mapToObj(tens -> evaluate(Policy.minMax(3, 10 * tens)))
                                        .toList(),
                                Proposal.Claim.COMPLETE);
                    }
                };
            }
        };
        Catalog few = SHOP.toBuilder()
                .items(SHOP.items().stream()
                        .limit(6)
                        .map(item -> item.toBuilder().current(null).build())
                        .toList())
                .build();
        SolverConfig config = with(factory -> factory.forEach(ItemChoice.class)
                        .filter(choice -> choice.policy().orderUpTo() > 15)
                        .penalize(ONE_HARD)
                        .asConstraint("Shelf"))
                .solverConfig();
        Plan plan =
                Stockfold.builder().solverConfig(config).model(inTens).build().solve(few);
        assertThat(plan.items()).allMatch(item -> item.policy().orderUpTo() == 10);
    }

    @Test
    void applicationCanHandInPoliciesThatNothingElseWouldReach() {
        Catalog few = SHOP.toBuilder().items(SHOP.items().subList(0, 3)).build();
        SolverConfig config = with(factory -> factory.forEach(ItemChoice.class)
                        .filter(choice -> choice.policy().orderUpTo() != 777)
                        .penalize(ONE_HARD)
                        .asConstraint("Contract level"))
                .solverConfig();
        Stockfold.Builder builder = Stockfold.builder().solverConfig(config);
        assertThat(builder.build().solve(few).status()).isEqualTo(Plan.Status.UNRESOLVED);

        Plan plan = builder.candidates(item -> List.of(Policy.minMax(5, 777)))
                .build()
                .solve(few);

        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThatThrownBy(() -> builder.candidates(item -> List.of(Policy.fixedQuantity(5, 9)))
                        .build()
                        .solve(few))
                .hasMessageContainingAll("item \"item-0\"", "breaks the item's own rules");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 0.01})
    void solverManagerEndsWithThePlanOfTheFacade(double budget) throws Exception {
        Catalog catalog = SHOP.toBuilder()
                .items(SHOP.items().subList(0, 4))
                .limits(Limits.builder()
                        .budget(Budget.average(
                                budget * FREE.stockValue() * 4 / SHOP.items().size()))
                        .fillRate(FillRateLimit.of(0.9))
                        .build())
                .build();
        Stockfold stockfold = with(new Cap(
                        NamedLimit.Measure.ORDER_RATE,
                        false,
                        false,
                        0.9 * 4 / SHOP.items().size())
                .stream());
        try (SolverManager<InventorySolution, Integer> manager = SolverManager.create(stockfold.solverConfig())) {
            Plan plan = manager.solve(1, stockfold.prepare(catalog))
                    .getFinalBestSolution()
                    .toPlan();
            assertThat(plan).isEqualTo(stockfold.solve(catalog));
            assertThat(plan.limits().stream().anyMatch(use -> use.nearestReachable() != null))
                    .isEqualTo(budget < 0.1);
        }
    }
}
