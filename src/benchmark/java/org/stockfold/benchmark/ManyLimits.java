package org.stockfold.benchmark;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockfold.Stockfold;
import org.stockfold.catalog.Budget;
import org.stockfold.catalog.Catalog;
import org.stockfold.catalog.Limits;
import org.stockfold.catalog.NamedLimit;
import org.stockfold.catalog.internal.MadeUpCatalogs;
import org.stockfold.plan.ItemPlan;
import org.stockfold.plan.Plan;
import org.stockfold.planning.InventoryConstraints;
import org.stockfold.planning.ItemChoice;

/**
 * Plans a made-up shop under limits for each supplier, and under a volume limit that is given once as a named limit and
 * once as a constraint stream. The arguments are the numbers of items and of suppliers, and optionally the cases to run.
 */
public final class ManyLimits {
    private static volatile long mostMillilitres;

    private ManyLimits() {}

    /** The volume limit as an application would write it. */
    public static final class Volume implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            Constraint volume = factory.forEach(ItemChoice.class)
                    .groupBy(ConstraintCollectors.sumLong(choice -> Math.round(1000
                            * litres(choice.item().attributes())
                            * choice.performance().meanStock())))
                    .filter(used -> used > mostMillilitres)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, used -> used - mostMillilitres)
                    .asConstraint("Volume");
            return Stream.concat(Stream.of(new InventoryConstraints().defineConstraints(factory)), Stream.of(volume))
                    .toArray(Constraint[]::new);
        }
    }

    private static double litres(Map<String, String> attributes) {
        return Double.parseDouble(attributes.get("litres"));
    }

    public static void main(String[] arguments) {
        Catalog shop = MadeUpCatalogs.shop(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]), 1);
        List<String> cases = arguments.length > 2
                ? List.of(arguments).subList(2, arguments.length)
                : List.of("volume", "orders", "fill", "named", "own", "named", "own");
        Plan free = Stockfold.create().solve(shop);
        ToDoubleFunction<ItemPlan> volume =
                item -> litres(item.attributes()) * item.performance().meanStock();
        double most = 0.7 * free.items().stream().mapToDouble(volume).sum();
        mostMillilitres = Math.round(1000 * most);
        NamedLimit.Builder inLitres =
                NamedLimit.builder("volume", NamedLimit.Measure.STOCK).times("litres");
        NamedLimit whole = inLitres.atMost(most).build();
        Limits budget = Limits.builder()
                .budget(Budget.average(0.75 * free.stockValue()))
                .build();
        for (String name : cases) {
            NamedLimit.Builder perSupplier = switch (name) {
                case "orders" ->
                    NamedLimit.builder(name, NamedLimit.Measure.ORDER_RATE)
                            .groupAmounts(
                                    bySupplier(free, item -> item.performance().orderRate(), 0.9));
                case "fill" ->
                    NamedLimit.builder(name, NamedLimit.Measure.FILL_RATE).atLeast(0.96);
                default -> inLitres.groupAmounts(bySupplier(free, volume, 0.6));
            };
            Limits limits = switch (name) {
                case "own" -> shop.limits();
                case "named" -> Limits.builder().named(List.of(whole)).build();
                default ->
                    budget.toBuilder()
                            .named(List.of(perSupplier.per("supplier").build()))
                            .build();
            };
            SolverConfig config = Stockfold.create().solverConfig();
            Stockfold stockfold = Stockfold.builder()
                    .solverConfig(name.equals("own") ? config.withConstraintProviderClass(Volume.class) : config)
                    .build();
            long start = System.nanoTime();
            Plan plan = stockfold.solve(shop.toBuilder().limits(limits).build());
            System.out.printf(
                    "%-7s %5.1f s  %s, cost %.2f, gap %s, %d of %d rows priced%n",
                    name,
                    (System.nanoTime() - start) / 1e9,
                    plan.status(),
                    plan.cost(),
                    plan.gap(),
                    plan.limits().stream().filter(use -> use.price() > 0).count(),
                    plan.limits().size());
        }
    }

    /** Each supplier's use in the free plan, times a share from {@code least} to 1. */
    private static Map<String, Double> bySupplier(Plan free, ToDoubleFunction<ItemPlan> use, double least) {
        Map<String, Double> amounts = new TreeMap<>();
        free.items()
                .forEach(
                        item -> amounts.merge(item.attributes().get("supplier"), use.applyAsDouble(item), Double::sum));
        Random random = new Random(1);
        amounts.replaceAll((supplier, amount) -> amount * random.nextDouble(least, 1));
        return amounts;
    }
}
