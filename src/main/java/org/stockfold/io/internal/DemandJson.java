package org.stockfold.io.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stockfold.catalog.Demand;
import org.stockfold.probability.Distribution;

/** An item's demand as a problem file spells it. */
public final class DemandJson {
    /** The forms of arrivals, of which customer orders have one. */
    static final List<String> ARRIVALS = List.of("rate", "interarrival", "monthlyCounts");

    private DemandJson() {}

    /** Reads demand per period, or as customer orders. */
    public static Demand read(JsonValue json) {
        if (!json.node().isObject()) {
            throw json.wanted(
                    "an object such as {\"type\": \"perPeriod\", \"period\": \"1 week\", \"quantity\": {\"type\": \"poisson\", \"mean\": 4}}");
        }
        if (!json.has("type")) {
            json.object("type", "period", "quantity", "size", "rate", "interarrival", "monthlyCounts");
        }
        if (json.get("type").choice(List.of("perPeriod", "orders")).equals("perPeriod")) {
            json.object("type", "period", "quantity");
            return Demand.perPeriod(json.get("period").duration(), DistributionJson.quantity(json.get("quantity")));
        }
        json.object("type", "size", "rate", "interarrival", "monthlyCounts");
        List<String> given = ARRIVALS.stream().filter(json::has).toList();
        if (given.size() > 1) {
            throw json.problem("has " + String.join(" and ", given) + ". Keep one of them.");
        }
        if (given.isEmpty()) {
            throw json.get("rate").wanted("one of rate, interarrival and monthlyCounts");
        }
        Distribution size = DistributionJson.quantity(json.get("size"));
        JsonValue arrivals = json.get(given.get(0));
        return switch (given.get(0)) {
            case "rate" -> Demand.orders(arrivals.rate(), size);
            case "interarrival" -> Demand.renewalOrders(DistributionJson.duration(arrivals), size);
            default -> Demand.monthlyOrders(counts(arrivals), size, json.unit());
        };
    }

    /** A distribution, or recorded counts of which each is equally likely. */
    private static Distribution counts(JsonValue json) {
        if (!json.node().isArray()) {
            return DistributionJson.quantity(json);
        }
        List<Double> recorded = json.list(JsonValue::number);
        if (recorded.isEmpty()) {
            throw json.problem("is empty. List the number of orders in each month.");
        }
        Map<Double, Integer> months = new TreeMap<>();
        recorded.forEach(count -> months.merge(count, 1, Integer::sum));
        List<Double> shares = months.values().stream()
                .map(times -> (double) times / recorded.size())
                .toList();
        return json.build(() -> Distribution.discrete(List.copyOf(months.keySet()), shares));
    }

    static JsonObject write(Demand demand) {
        if (demand instanceof Demand.PerPeriod each) {
            return new JsonObject()
                    .put("type", "perPeriod")
                    .put("period", each.period())
                    .put("quantity", DistributionJson.write(each.quantity()));
        }
        Demand.Orders orders = (Demand.Orders) demand;
        JsonObject json = new JsonObject().put("type", "orders");
        Distribution gaps = orders.interarrival();
        Distribution counts = orders.monthlyCounts();
        if (gaps != null) {
            json.put("interarrival", DistributionJson.write(gaps));
        } else if (counts != null) {
            json.put("monthlyCounts", DistributionJson.write(counts));
        } else {
            json.put("rate", orders.rate());
        }
        return json.put("size", DistributionJson.write(orders.size()));
    }
}
