package org.stockfold.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.stockfold.catalog.Demand;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.ProblemFiles;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.periodic.PeriodicModel;
import org.stockfold.probability.Distribution;

/** Times the steel products, one at a time on one thread, with each way of scoring them. Run it from the project's root. */
public final class CustomerOrdersBenchmark {
    private static final ModelSettings SETTINGS =
            ModelSettings.builder(TimeUnit.YEAR).build();

    private CustomerOrdersBenchmark() {}

    public static void main(String[] arguments) {
        List<Item> items = ProblemFiles.read(Path.of("examples/steel-paper.json")).items().stream()
                .filter(item -> item.id().endsWith("-7"))
                .map(item -> item.toBuilder()
                        .reviewCycles(List.of(7 / 365.0, 14 / 365.0, 28 / 365.0))
                        .build())
                .toList();
        System.out.println("Median milliseconds for one product and three review cycles");
        time("min-max by formula", items, item -> item.toBuilder());
        time(
                "min-max, monthly counts, simulated",
                items,
                item -> item.toBuilder()
                        .demand(Demand.monthlyOrders(
                                Distribution.poisson(6.25), ((Demand.Orders) item.demand()).size(), TimeUnit.YEAR)));
        time(
                "one batch a review, simulated",
                items,
                item -> item.toBuilder()
                        .policies(List.of(Policy.Type.FIXED_QUANTITY))
                        .batches(Item.Batches.ONE));
        time(
                "lost sales, simulated",
                items,
                item -> item.toBuilder()
                        .shortage(Item.Shortage.LOST_SALES)
                        .costs(item.costs().toBuilder().late(0).lostSale(200).build())
                        .service(item.service().toBuilder().meanWait(null).build()));
    }

    private static void time(String name, List<Item> items, Function<Item, Item.Builder> variant) {
        double[] first = new double[items.size()];
        double[] again = new double[items.size()];
        for (int i = 0; i < 2 * items.size(); i++) { // The first round warms up, and is overwritten.
            int index = i % items.size();
            long start = System.nanoTime();
            ItemEvaluator evaluator =
                    new PeriodicModel().prepare(variant.apply(items.get(index)).build(), SETTINGS);
            evaluator.propose(Prices.none(), 32);
            long middle = System.nanoTime();
            for (int price = 1; price <= 20; price++) {
                evaluator.propose(
                        Prices.builder()
                                .orders(List.of(Prices.OrderPrices.of(7 / 365.0, price, price, 0)))
                                .build(),
                        32);
            }
            first[index] = (middle - start) / 1e6;
            again[index] = (System.nanoTime() - middle) / 20e6;
        }
        Arrays.sort(first);
        Arrays.sort(again);
        System.out.printf(
                Locale.ROOT,
                "%-36s first search %7.1f, at new prices %6.2f%n",
                name,
                first[first.length / 2],
                again[again.length / 2]);
    }
}
