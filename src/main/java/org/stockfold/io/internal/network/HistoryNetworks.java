package org.stockfold.io.internal.network;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.stockfold.catalog.InvalidInputException;
import org.stockfold.history.internal.DemandSeries;
import org.stockfold.history.internal.History;
import org.stockfold.io.internal.JsonValue;
import org.stockfold.io.internal.table.TableContents;
import org.stockfold.network.internal.simulation.RecordedDemand;
import org.stockfold.network.internal.simulation.RetailDemand;
import org.stockfold.support.internal.Words;

/** Sorts the rows of a history into networks: one for each item with its stores, or else one of all the rows. */
final class HistoryNetworks {
    private static final List<String> ROW_FIELDS_USED =
            List.of("id", "description", "attributes", "leadTime", "unitCost", "costs");
    private static final String SEPARATOR = " / ";
    private static final int LONGEST_WARM_UP = 50;
    private static final double USUAL_TUNING_DAYS = 730;
    private static final int USUAL_TUNING_PERIODS = 100;

    /**
     * One retailer's row.
     *
     * @param opens the period of its first sale, or the length of the history if it has none
     */
    record Store(String id, TableContents.Row row, double[] demand, int opens) {}

    private final History history;
    private final Map<String, List<Store>> networks = new TreeMap<>();
    private final Set<String> unusedFields = new TreeSet<>();
    private int partlySeen;
    private int withoutStore;

    HistoryNetworks(List<TableContents.Row> rows, History history, String soleName) {
        this.history = history;
        for (TableContents.Row row : rows) {
            String id = row.fields().path("id").asText();
            DemandSeries series = Objects.requireNonNull(history.series().get(id));
            String item = row.fields().path("attributes").path("item").asText("");
            boolean inStores = !item.isEmpty() && id.startsWith(item + SEPARATOR);
            double[] demand = series.quantities();
            int opens = IntStream.range(0, demand.length)
                    .filter(t -> demand[t] > 0)
                    .findFirst()
                    .orElse(demand.length);
            withoutStore += item.isEmpty() ? 1 : 0;
            partlySeen +=
                    Arrays.stream(series.exposures(), opens, demand.length).anyMatch(share -> share < 1) ? 1 : 0;
            networks.computeIfAbsent(item.isEmpty() ? soleName : item, name -> new ArrayList<>())
                    .add(new Store(
                            inStores ? id.substring(item.length() + SEPARATOR.length()) : id, row, demand, opens));
            addUnused(row.fields(), "", ROW_FIELDS_USED);
            addUnused(row.fields().path("costs"), "costs.", SiteReader.RETAILER_COSTS);
        }
        networks.values().forEach(stores -> stores.sort(Comparator.comparing(Store::id)));
    }

    private void addUnused(JsonNode fields, String prefix, List<String> used) {
        fields.properties().stream()
                .map(Map.Entry::getKey)
                .filter(key -> !used.contains(key))
                .forEach(key -> unusedFields.add(prefix + key));
    }

    /** The stores of each network, by its name. */
    Map<String, List<Store>> networks() {
        return networks;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!unusedFields.isEmpty()) {
            warnings.add("A network has no use for the table's " + String.join(", ", unusedFields) + ".");
        }
        if (withoutStore > 1) {
            warnings.add("The rows' ids have one part, so all rows count as retailers of one product. If they are"
                    + " several products, name the item and store columns with --id-columns.");
        }
        if (partlySeen > 0) {
            warnings.add("Some periods were out of stock or unfinished in " + Words.count(partlySeen, "row")
                    + ". They are replayed as recorded, which understates demand.");
        }
        return warnings;
    }

    /** The periods to tune on: as given, or else two years or 100 periods if that is more, but at most half. */
    int split(JsonValue given, Periods periods) {
        int length = history.labels().size();
        int usual = Math.max(USUAL_TUNING_PERIODS, (int) Math.round(USUAL_TUNING_DAYS / periods.days()));
        int split = given.or(Math.min(usual, length / 2), duration -> periods.whole(duration, 0));
        if (split < 2 || length - split < RecordedDemand.BATCHES) {
            throw new InvalidInputException("the history has " + Words.count(length, "period") + ", of which " + split
                    + " would be tuned on. At least 2 must be, and " + RecordedDemand.BATCHES
                    + " must be left to judge on."
                    + " Give a longer history, or change --tune-on.");
        }
        return split;
    }

    static int warmUp(JsonValue given, Periods periods, int split) {
        int warmUp = given.or(Math.min(LONGEST_WARM_UP, split / 4), duration -> periods.whole(duration, 0));
        if (warmUp >= split) {
            throw given.wanted("fewer than the " + Words.count(split, "period") + " that are tuned on");
        }
        return warmUp;
    }

    static RecordedDemand demand(List<Store> stores, int split, int warmUp) {
        return new RecordedDemand(
                new RetailDemand(
                        stores.stream().map(Store::demand).toArray(double[][]::new),
                        stores.stream().mapToInt(Store::opens).toArray(),
                        warmUp),
                split);
    }

    /** The demand of these stores from their first sales up to the split; a single 0 if there is none. */
    static SummaryStatistics before(int split, List<Store> stores) {
        SummaryStatistics demand = new SummaryStatistics();
        for (Store store : stores) {
            Arrays.stream(store.demand(), Math.min(split, store.opens()), split).forEach(demand::addValue);
        }
        if (demand.getN() == 0) {
            demand.addValue(0);
        }
        return demand;
    }
}
