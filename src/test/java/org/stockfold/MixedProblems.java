package org.stockfold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.stockfold.catalog.Catalog;
import org.stockfold.io.ProblemFiles;

/** Made-up problem files with one item of every model, kind of demand and kind of shortage. */
final class MixedProblems {
    private MixedProblems() {}

    /** Every duration and rate names its unit, so that {@code timeUnit} changes no meaning. */
    static String json(long seed, String timeUnit, double currency) {
        Random random = new Random(seed * 7919);
        List<String> items = new ArrayList<>();
        for (String kind : List.of(
                "periods",
                "periodsLost",
                "orders",
                "ordersLost",
                "continuous",
                "safetyFactor",
                "production",
                "queue")) {
            items.add(item(kind, random, currency));
        }
        return "{'timeUnit': '" + timeUnit + "', 'items': [" + String.join(",\n", items) + "]}";
    }

    private static String item(String kind, Random random, double currency) {
        double rate = 0.3 + 2 * random.nextDouble();
        int days = 1 + random.nextInt(4);
        boolean line = kind.equals("production") || kind.equals("queue");
        boolean lost = kind.endsWith("Lost");
        String demand = kind.startsWith("periods") || kind.equals("safetyFactor")
                ? "'perPeriod', 'period': '1 day', 'quantity': {'type': 'poisson', 'mean': " + 2 * rate + "}"
                : "'orders', 'rate': '" + rate + "/day', 'size': {'type': 'discrete', 'values': [1, 3],"
                        + " 'probabilities': [0.5, 0.5]}";
        String supply = line
                ? "'line': {'setupTime': '" + days + " days', 'processingTime': '" + 0.3 / rate + " days'}"
                : "'leadTime': '" + days + " days'";
        String model = kind.startsWith("periods") || kind.startsWith("orders")
                ? "'reviewCycles': ['2 days'], 'shortage': '" + (lost ? "lostSales" : "backorders") + "'"
                : "'model': '" + kind + "'";
        return "{'id': '%s', %s, %s, 'unitCost': %s, 'demand': {'type': %s}, 'costs': {'order': %s, 'holding': '%s/day', '%s': %s}%s}"
                .formatted(
                        kind,
                        model,
                        supply,
                        currency * (2 + 20 * random.nextDouble()),
                        demand,
                        currency * (5 + 20 * random.nextDouble()),
                        currency * (0.1 + 0.3 * random.nextDouble()),
                        lost || line ? "lostSale" : "perUnitShort",
                        currency * (4 + 10 * random.nextDouble()),
                        random.nextInt(3) == 0 ? ", 'service': {'fillRate': 0.8}" : "");
    }

    static Path write(Path folder, String json) throws IOException {
        return Files.writeString(folder.resolve("problem.json"), json.replace('\'', '"'));
    }

    static Catalog read(Path folder, String json) throws IOException {
        return ProblemFiles.read(write(folder, json));
    }
}
