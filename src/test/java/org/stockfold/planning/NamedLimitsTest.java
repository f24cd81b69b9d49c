package org.stockfold.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Capacity;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.plan.LimitUse;
import org.stockfold.plan.Plan;
import org.stockfold.plan.internal.LimitId;

class NamedLimitsTest {
    private final ListedModel model = new ListedModel();

    private List<Item> items(Random random, int count, int choices) {
        List<Item> items = new ArrayList<>();
        for (Item item : model.randomItems(random, count, choices, 1)) {
            items.add(item.toBuilder()
                    .current(
                            items.size() == 2
                                    ? null
                                    : model.policies.get(item.id()).get(0).policy())
                    .attributes(Map.of("litres", "" + random.nextInt(10), "buyer", "B" + items.size() % 2))
                    .build());
        }
        return items;
    }

    /** A limit of any shape whose amounts a plan uses, times a factor. */
    private NamedLimit limit(Random random, String name, List<Item> items, List<Candidate> plan, double factor) {
        NamedLimit.Measure measure = NamedLimit.Measure.values()[random.nextInt(6)];
        boolean weighted = random.nextBoolean();
        int scope = random.nextInt(5);
        String per = scope == 3 ? "buyer" : scope == 4 ? "code" : null;
        Map<String, double[]> sums = new TreeMap<>();
        for (int i = 0; i < items.size(); i++) {
            Map<String, String> has = items.get(i).attributes();
            if ((scope != 1 && scope != 2) || has.get("buyer").equals(scope == 1 ? "B0" : "B1")) {
                double times = weighted ? Double.parseDouble(has.get("litres")) : 1;
                double[] sum = sums.computeIfAbsent(per == null ? "" : has.get(per), group -> new double[2]);
                sum[0] += times * BruteForce.figure(measure, items.get(i), plan.get(i));
                sum[1] += times * items.get(i).demand().mean();
            }
        }
        Map<String, Double> amounts = new TreeMap<>();
        sums.forEach((group, sum) -> amounts.put(
                group,
                measure == NamedLimit.Measure.FILL_RATE
                        ? Math.min(1, sum[0] / (sum[1] + 1e-9) / factor)
                        : sum[0] * factor));
        return NamedLimit.builder(name, measure)
                .times(weighted ? "litres" : null)
                .where(scope == 1 ? Map.of("buyer", List.of("B0")) : Map.of())
                .whereNot(scope == 2 ? Map.of("buyer", List.of("B0")) : Map.of())
                .per(per)
                .amount(amounts.get(""))
                .groupAmounts(per == null ? Map.of() : amounts)
                .build();
    }

    private Catalog catalog(long seed, int count, int limitCount, double factor) {
        Random random = new Random(seed);
        List<Item> items = new ArrayList<>();
        for (Item item : items(random, count, 6)) {
            Map<String, String> attributes = new TreeMap<>(item.attributes());
            attributes.put("code", "C" + items.size() % Math.max(5, count / 6));
            items.add(item.toBuilder().attributes(attributes).build());
        }
        List<Candidate> plan = items.stream()
                .map(item -> model.policies.get(item.id()).get(random.nextInt(6)))
                .toList();
        Limits.Builder limits = Limits.builder()
                .named(IntStream.range(0, limitCount)
                        .mapToObj(k -> limit(random, "limit " + k, items, plan, factor))
                        .toList());
        if (random.nextBoolean()) {
            double units =
                    items.stream().mapToDouble(item -> item.demand().mean()).sum();
            limits.capacity(Capacity.builder()
                    .amount(4 * units)
                    .pooled(random.nextBoolean())
                    .build());
        }
        return Catalog.builder(TimeUnit.WEEK)
                .items(items)
                .limits(limits.build())
                .build();
    }

    private double optimum(Catalog catalog) {
        return BruteForce.optimum(catalog, item -> model.policies.get(item.id()));
    }

    @Test
    void limitsOfEveryShapeMatchBruteForce() {
        int binding = 0;
        int manyRows = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
            Catalog catalog = catalog(seed, 5, 1 + seed % 5, 1.05);
            double optimum = optimum(catalog);
            InventorySolution problem = model.brief().prepare(catalog);
            Plan plan = model.brief().solve(catalog);
            if (Double.isInfinite(optimum)) {
                assertThat(plan.status()).isNotEqualTo(Plan.Status.FEASIBLE);
                continue;
            }
            assertThat(BruteForce.keeps(catalog, plan)).as("seed %d", seed).isTrue();
            assertThat(plan.cost()).as("seed %d", seed).isCloseTo(optimum, withinPercentage(0.01));
            assertThat(problem.study().assignment().bound).isLessThanOrEqualTo(optimum * (1 + 1e-11));
            binding += plan.limits().stream().anyMatch(use -> use.price() > 0) ? 1 : 0;
            manyRows += problem.study().assignment().limits.hasManyGroups() ? 1 : 0;
        }
        assertThat(binding).isGreaterThan(15);
        assertThat(manyRows).isGreaterThan(3);
    }

    @Test
    void crossedGroupsOfALargerCatalogueAreKept() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
            Catalog catalog = catalog(seed, 300, 6, 1.02);
            Plan plan = model.brief().solve(catalog);
            assertThat(plan.status()).as("seed %d", seed).isEqualTo(Plan.Status.FEASIBLE);
            assertThat(BruteForce.keeps(catalog, plan)).isTrue();
            assertThat(plan.lowerBound()).isLessThanOrEqualTo(plan.cost());
        }
    }

    @Test
    void nearestValueCanBeKeptAndNoNearerOneCan() {
        int named = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 30); seed++) {
            Catalog catalog = catalog(seed, 4, 2, 0.6);
            Plan plan = model.brief().solve(catalog);
            assertThat(plan.status() == Plan.Status.FEASIBLE).isEqualTo(Double.isFinite(optimum(catalog)));
            for (LimitUse use : plan.limits()) {
                if (use.nearestReachable() != null && use.kind() == LimitUse.Kind.NAMED && use.group() == null) {
                    double value = use.nearestReachable();
                    DoubleUnaryOperator best = amount -> optimum(catalog.toBuilder()
                            .limits(LimitId.of(use).withValues(catalog.limits(), Map.of(use, amount)))
                            .build());
                    double nearer = use.isFillRate() ? 1 - 0.999 * (1 - value) : 0.999 * value;
                    assertThat(best.applyAsDouble(nearer)).as("seed %d", seed).isInfinite();
                    if (Double.isFinite(best.applyAsDouble(use.isFillRate() ? 0 : 1e9))) {
                        assertThat(best.applyAsDouble(value))
                                .as("seed %d", seed)
                                .isFinite();
                        named++;
                    }
                }
            }
        }
        assertThat(named).isGreaterThan(2);
    }

    @Test
    void manyGroupsAndABudgetEachGetNearestValuesThatCanBeTypedBack() {
        Catalog shop = MadeUpCatalogs.shop(220, 10, 1);
        NamedLimit service = NamedLimit.builder("service", NamedLimit.Measure.FILL_RATE)
                .per("supplier")
                .atLeast(0.99)
                .build();
        Limits limits = Limits.builder()
                .budget(Budget.average(15_000))
                .named(List.of(service))
                .build();
        Plan plan = model.brief().solve(shop.toBuilder().limits(limits).build());
        assertThat(plan.status()).isEqualTo(Plan.Status.INFEASIBLE);

        Map<LimitId, Map<LimitUse, Double>> nearest = plan.limits().stream()
                .filter(use -> use.nearestReachable() != null)
                .collect(Collectors.groupingBy(LimitId::of, Collectors.toMap(use -> use, LimitUse::nearestReachable)));
        assertThat(nearest)
                .hasSize(2)
                .allSatisfy((limit, values) -> assertThat(model.brief()
                                .solve(shop.toBuilder()
                                        .limits(limit.withValues(limits, values))
                                        .build())
                                .status())
                        .isEqualTo(Plan.Status.FEASIBLE));
    }

    private Catalog shop(NamedLimit.Builder limit, UnaryOperator<Item> change) {
        Catalog shop = MadeUpCatalogs.shop(6, 2, 1);
        return shop.toBuilder()
                .items(shop.items().stream().map(change).toList())
                .limits(Limits.builder().named(List.of(limit.build())).build())
                .build();
    }

    private static NamedLimit.Builder racking() {
        return NamedLimit.builder("racking", NamedLimit.Measure.STOCK).atMost(1e6);
    }

    @ParameterizedTest
    @CsvSource({"'', is missing", "big, is \"big\"", "-1, is \"-1\"", "NaN, is \"NaN\"", "1e999, is \"1e999\""})
    void badWeightNamesItsItem(String litres, String words) {
        Catalog catalog = shop(
                racking().times("litres"),
                item -> item.id().equals("item-3")
                        ? item.toBuilder().attributes(Map.of("litres", litres)).build()
                        : item);
        assertThatThrownBy(() -> Stockfold.create().solve(catalog))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("item \"item-3\": attribute \"litres\" " + words)
                .hasMessageContaining("racking");
    }

    @Test
    void mistypedNamesAndValuesAreRefusedWithTheRightOnes() {
        assertThatThrownBy(() -> Stockfold.create().solve(shop(racking().per("vendor"), item -> item)))
                .hasMessageContainingAll("item \"item-0\"", "\"vendor\" is unknown", "\"supplier\"");
        assertThatThrownBy(() -> Stockfold.create().solve(shop(racking().where("supplier", "s1"), item -> item)))
                .hasMessageContainingAll("no item has \"s1\"", "\"S1\"");
    }

    @Test
    void groupWithoutAnAmountIsFreeAndNoted() {
        Plan plan = Stockfold.create()
                .solve(shop(racking().amount(null).per("supplier").groupAmounts(Map.of("S0", 1e6)), item -> item));
        assertThat(plan.limits()).extracting(LimitUse::group).containsExactly("S0");
        assertThat(plan.notes()).anyMatch(note -> note.contains("no amount for \"S1\""));
    }
}
