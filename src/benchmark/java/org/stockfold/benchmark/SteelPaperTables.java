package org.stockfold.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.stockfold.catalog.Candidate;
import org.stockfold.catalog.Item;
import org.stockfold.catalog.Performance;
import org.stockfold.catalog.Policy;
import org.stockfold.catalog.Service;
import org.stockfold.catalog.TimeUnit;
import org.stockfold.io.ProblemFiles;
import org.stockfold.model.ItemEvaluator;
import org.stockfold.model.ModelSettings;
import org.stockfold.model.Prices;
import org.stockfold.model.periodic.PeriodicModel;

/** Prints the tables of docs/steel-mill.md. Run it from the root of the project. */
public final class SteelPaperTables {
    private static final String PRINTED =
            "src/test/resources/org/stockfold/model/periodic/internal/orders/steel-products.csv";

    private SteelPaperTables() {}

    public static void main(String[] arguments) throws IOException {
        List<Item> items =
                ProblemFiles.read(Path.of("examples/steel-paper.json")).items();
        Map<String, String[]> printed = Files.readAllLines(Path.of(PRINTED)).stream()
                .filter(line -> line.startsWith("case"))
                .map(line -> line.split(","))
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells));
        System.out.println("| Product | Cycle (days) | S, lot | Cost: paper | ours | Wait (days): paper | ours"
                + " | Reviews that order: paper | ours | Our best S, lot | Its cost | Q / S: paper | ours |");
        System.out.println("|---".repeat(13) + "|");
        items.forEach(item -> printTableThree(item, printed.get(item.id())));
        System.out.println("\n| Cycle (days) | Minimum lot | S | Q, one batch | Q, as needed | O |");
        System.out.println("|---".repeat(6) + "|");
        for (double minOrder : new double[] {300, 1800, 3600}) {
            items.stream()
                    .filter(item -> item.id().startsWith("case-9-"))
                    .forEach(item ->
                            printFamilies(item.toBuilder().minOrder(minOrder).build()));
        }
    }

    private static void printTableThree(Item item, String[] printed) {
        Performance given = evaluator(item.toBuilder()).report(item.current());
        Candidate best = best(item.toBuilder());
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %s | %,.0f | %,.0f | %.2f | %.2f | %.2f | %.2f | %s | %,.0f | %.2f | %.2f |%n",
                item.id().split("-")[1],
                365 * item.reviewCycles().get(0),
                levels(item.current()),
                Double.parseDouble(printed[5]) / 1000,
                given.cost() / 1000,
                Double.parseDouble(printed[6]),
                365 * given.service().meanWait(),
                Double.parseDouble(printed[7]),
                given.orderRate() * item.reviewCycles().get(0),
                levels(best.policy()),
                best.performance().cost() / 1000,
                Double.parseDouble(printed[8]),
                cost(fixed(item).batches(Item.Batches.ONE)) / best.performance().cost());
    }

    private static void printFamilies(Item item) {
        double minMax = cost(item.toBuilder());
        Item.Builder toOrder = item.toBuilder()
                .policies(List.of(Policy.Type.MAKE_TO_ORDER))
                .service(Service.builder().build());
        System.out.printf(
                Locale.ROOT,
                "| %.0f | %,.0f | %,.0f | %.2f | %.2f | %.1f |%n",
                365 * item.reviewCycles().get(0),
                item.minOrder(),
                minMax / 1000,
                cost(fixed(item).batches(Item.Batches.ONE)) / minMax,
                cost(fixed(item)) / minMax,
                cost(toOrder) / minMax);
    }

    private static String levels(Policy policy) {
        return Math.round(policy.orderUpTo()) + ", " + Math.round(policy.orderUpTo() - policy.reorderPoint());
    }

    private static Item.Builder fixed(Item item) {
        return item.toBuilder().policies(List.of(Policy.Type.FIXED_QUANTITY));
    }

    private static double cost(Item.Builder item) {
        return best(item).performance().cost();
    }

    private static Candidate best(Item.Builder item) {
        ItemEvaluator evaluator = evaluator(item);
        Policy policy = evaluator.propose(Prices.none(), 1).candidates().get(0).policy();
        return Candidate.of(policy, evaluator.report(policy));
    }

    private static ItemEvaluator evaluator(Item.Builder item) {
        return new PeriodicModel()
                .prepare(item.build(), ModelSettings.builder(TimeUnit.YEAR).build());
    }
}
